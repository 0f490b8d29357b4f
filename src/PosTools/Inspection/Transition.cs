namespace PosTools;

/// <summary>The chance that one tag follows another in an HMM.</summary>
public sealed class Transition
{
    internal Transition(string from, string to, int? count, double probability)
    {
        From = from;
        To = to;
        Count = count;
        Probability = probability;
    }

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
