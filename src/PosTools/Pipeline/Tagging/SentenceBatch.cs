using PosTools.Parts.Models;
using PosTools.Words.Splitting;

namespace PosTools.Pipeline.Tagging;

/// <summary>
/// Sentences that are tagged together, on one thread. Batches are reused, with their arrays of choices.
/// </summary>
internal sealed class SentenceBatch
{
    private readonly List<TaggedBuffer> everUsed = [];

    public List<SentenceBuffer> Words { get; } = [];

    /// <summary>One for each of <see cref="Words"/>.</summary>
    public List<TaggedBuffer> Tagged { get; } = [];

    /// <summary>
    /// The finished sentences, on their way from a worker to the caller's thread. Counting makes none.
    /// </summary>
    public List<Sentence> Results { get; } = [];

    /// <summary>Moves the sentences out of the list and into this batch, in place of those that it held.</summary>
    public void Take(List<SentenceBuffer> sentences)
    {
        Words.Clear();
        Tagged.Clear();
        Results.Clear();
        for (int i = 0; i < sentences.Count; i++)
        {
            if (i == everUsed.Count)
            {
                everUsed.Add(new TaggedBuffer(sentences[i]));
            }

            everUsed[i].Words = sentences[i];
            Tagged.Add(everUsed[i]);
            Words.Add(sentences[i]);
        }

        sentences.Clear();
    }
}
