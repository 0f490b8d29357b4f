using PosTools.Learning.Models;

namespace PosTools.Analysis.Counts;

/// <summary>What one thread has counted. It keeps numbers or spellings, and names them only at the end.</summary>
internal abstract class Tally
{
    /// <summary>The files that its words came from: the first, and one other if there were more.</summary>
    public List<string?> Paths { get; } = [];

    public void Add(List<TaggedBuffer> sentences)
    {
        foreach (TaggedBuffer sentence in sentences)
        {
            if (Paths.Count == 0 || (Paths.Count == 1 && Paths[0] != sentence.Words.Path))
            {
                Paths.Add(sentence.Words.Path);
            }

            Add(sentence);
        }
    }

    /// <summary>Gives each name with a count. A name may come more than once.</summary>
    public abstract void Report(Action<string, long> receive);

    protected abstract void Add(TaggedBuffer sentence);
}
