namespace PosTools;

/// <summary>Takes a document's text in pieces, and passes on each sentence, tagged, as soon as it is complete.</summary>
/// <param name="annotator">Tags the sentences.</param>
/// <param name="receive">Must not keep the buffer, which is reused.</param>
internal sealed class DocumentTagger(Annotator annotator, Action<SentenceBuffer> receive)
{
    private const int BlockLength = 16_384;

    private readonly TextSplitter splitter = new(annotator.Options.LineBreak, annotator.Pins is { } pins ? pins.Contains : null);
    private char[] block = [];

    public void StartAtLine(int number) => splitter.StartAtLine(number);

    public void Write(string text)
    {
        if (block.Length < Math.Min(text.Length, BlockLength))
        {
            block = new char[Math.Min(2 * text.Length, BlockLength)];
        }

        for (int start = 0; start < text.Length; start += block.Length)
        {
            int count = Math.Min(block.Length, text.Length - start);
            text.CopyTo(start, block, 0, count);
            splitter.Write(block, 0, count);
            Deliver();
        }
    }

    /// <summary>Gives false, and ends the document, when the file has no more.</summary>
    public bool WriteNextBlock(TextFile file)
    {
        int count = file.Read();
        if (count < 0)
        {
            End();
            return false;
        }

        splitter.Write(file.Block, 0, count);
        Deliver();
        return true;
    }

    /// <summary>Ends the document. What is written next starts another.</summary>
    public void End()
    {
        splitter.EndDocument();
        Deliver();
    }

    private void Deliver()
    {
        List<SentenceBuffer> finished = splitter.Sentences.Finished;
        annotator.Annotate(finished);
        foreach (SentenceBuffer sentence in finished)
        {
            receive(sentence);
        }

        splitter.Sentences.Recycle(finished);
    }
}
