namespace PosTools;

/// <summary>The chance that an HMM's tag emits a word.</summary>
public sealed class Emission
{
    internal Emission(string tag, string word, int? count, double probability)
    {
        Tag = tag;
        Word = word;
        Count = count;
        Probability = probability;
    }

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
