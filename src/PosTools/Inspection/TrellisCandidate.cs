namespace PosTools;

/// <summary>One way into a cell of a trellis.</summary>
public sealed class TrellisCandidate
{
    internal TrellisCandidate(string? from, double score, bool isBest)
    {
        From = from;
        Score = score;
        IsBest = isBest;
    }

    /// <summary>The previous word's tag; null for the start state.</summary>
    public string? From { get; }

    /// <summary>The score that the cell gets this way: the score so far, the transition and the emission.</summary>
    public double Score { get; }

    /// <summary>Whether this is the way that the cell keeps, and so its backpointer.</summary>
    public bool IsBest { get; }

    /// <summary>The score so far, which is 0 at the start.</summary>
    internal double Previous { get; init; }

    internal double Emission { get; init; }

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{From ?? "start"} {Score:0.##}{(IsBest ? " (best)" : "")}");
}
