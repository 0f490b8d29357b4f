using PosTools.Analysis.Counts;

namespace PosTools;

/// <summary>How many words have one tag, category, kind, lemma or spelling.</summary>
public sealed class TagCount
{
    internal TagCount(string name, long count, double fraction)
    {
        Name = name;
        Count = count;
        Fraction = fraction;
    }

    /// <summary>The tag, category, kind, lemma or word.</summary>
    public string Name { get; }

    /// <summary>The number of words.</summary>
    public long Count { get; }

    /// <summary>Their share of all words counted, from 0 to 1.</summary>
    public double Fraction { get; }

    internal CountOrigin? Origin { get; init; }

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{Name} {Count}");
}
