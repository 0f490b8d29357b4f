namespace PosTools.Text.Splitting;

/// <summary>One thread's spare sentence buffers.</summary>
internal sealed class BufferPool
{
    private const int LargestSpareCharacters = 4_096;

    private readonly List<SentenceBuffer> spare = [];

    public SentenceBuffer Take()
    {
        if (spare.Count == 0)
        {
            return new SentenceBuffer();
        }

        SentenceBuffer last = spare[spare.Count - 1];
        spare.RemoveAt(spare.Count - 1);
        return last;
    }

    public void Recycle(SentenceBuffer buffer)
    {
        // A huge buffer is left to the collector, or in time every spare one would be huge.
        if (buffer.Chars.Length <= LargestSpareCharacters)
        {
            buffer.Clear();
            spare.Add(buffer);
        }
    }

    /// <summary>Empties the list.</summary>
    public void Recycle(List<SentenceBuffer> used)
    {
        foreach (SentenceBuffer buffer in used)
        {
            Recycle(buffer);
        }

        used.Clear();
    }
}
