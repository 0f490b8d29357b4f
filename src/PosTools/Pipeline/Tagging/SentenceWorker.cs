using PosTools.Learning.Models;
using PosTools.Text.Splitting;

namespace PosTools.Pipeline.Tagging;

/// <summary>One thread's work, with the buffers that it reuses.</summary>
internal sealed class SentenceWorker(SentenceWork work)
{
    private readonly List<TaggedBuffer> everUsed = [];
    private readonly List<TaggedBuffer> batch = [];

    public BufferPool Buffers { get; } = new();

    /// <summary>Works on the sentences and empties the list.</summary>
    public Action? Run(List<SentenceBuffer> sentences)
    {
        batch.Clear();
        for (int i = 0; i < sentences.Count; i++)
        {
            if (i == everUsed.Count)
            {
                everUsed.Add(new TaggedBuffer(sentences[i]));
            }

            everUsed[i].Words = sentences[i];
            batch.Add(everUsed[i]);
        }

        try
        {
            return batch.Count > 0 ? work(batch) : null;
        }
        finally
        {
            Buffers.Recycle(sentences);
        }
    }
}
