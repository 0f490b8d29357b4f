namespace PosTools;

/// <summary>How often a noun term occurs, and how it ranks.</summary>
public sealed class TermCount
{
    internal TermCount(
        string term,
        long count,
        long documents,
        double score,
        string example,
        long? referenceCount = null
    )
    {
        Term = term;
        Count = count;
        Documents = documents;
        Score = score;
        Example = example;
        ReferenceCount = referenceCount;
    }

    /// <summary>The term in lower case and in the singular, with no determiner.</summary>
    public string Term { get; }

    /// <summary>How often it occurs, alone or inside a longer term.</summary>
    public long Count { get; }

    /// <summary>The number of documents that hold it.</summary>
    public long Documents { get; }

    /// <summary>
    /// How well it stands for the text. Against a reference, the log-likelihood ratio: positive if the term has risen,
    /// and negative if it has fallen.
    /// </summary>
    public double Score { get; }

    /// <summary>The first sentence that holds it. A long one is cut down to the words round the term.</summary>
    public string Example { get; }

    /// <summary>How often it occurs in the reference; null without one.</summary>
    public long? ReferenceCount { get; }

    /// <summary>Gives the term and its count.</summary>
    public override string ToString() => Invariant($"{Term} {Count}");
}
