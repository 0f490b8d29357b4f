namespace PosTools;

/// <summary>The chance that an HMM's tag emits a word.</summary>
public sealed class Emission
{
    internal Emission(string tag, string word, int? count, double probability) =>
        (Tag, Word, Count, Probability) = (tag, word, count, probability);

    /// <summary>The tag.</summary>
    public string Tag { get; }

    /// <summary>The word.</summary>
    public string Word { get; }

    /// <summary>How often the word had the tag in training; null for written tables.</summary>
    public int? Count { get; }

    /// <summary>P(word | tag), smoothed as the tagger uses it.</summary>
    public double Probability { get; }

    /// <inheritdoc/>
    public override string ToString() => Invariant($"P({Word} | {Tag}) = {Probability:G3}");
}

/// <summary>The chance that one tag follows another in an HMM.</summary>
public sealed class Transition
{
    internal Transition(string from, string to, int? count, double probability) =>
        (From, To, Count, Probability) = (from, to, count, probability);

    /// <summary>The earlier tag, or <c>&lt;s&gt;</c> for the start of a sentence.</summary>
    public string From { get; }

    /// <summary>The later tag.</summary>
    public string To { get; }

    /// <summary>How often that happened in training; null for written tables.</summary>
    public int? Count { get; }

    /// <summary>P(to | from), smoothed as the tagger uses it.</summary>
    public double Probability { get; }

    /// <inheritdoc/>
    public override string ToString() => Invariant($"P({To} | {From}) = {Probability:G3}");
}
