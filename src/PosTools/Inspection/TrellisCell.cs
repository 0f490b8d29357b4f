namespace PosTools;

/// <summary>The best way to give one word one tag.</summary>
public sealed class TrellisCell
{
    private readonly Lazy<IReadOnlyList<TrellisCandidate>> candidates;

    internal TrellisCell(int index, string word, string tag, Func<IReadOnlyList<TrellisCandidate>> findCandidates)
    {
        // There are as many as the square of the tags for each word, so they are found only when asked for.
        candidates = new Lazy<IReadOnlyList<TrellisCandidate>>(findCandidates);
        Index = index;
        Word = word;
        Tag = tag;
    }

    /// <summary>The number of the word, from 1.</summary>
    public int Index { get; }

    /// <summary>The word.</summary>
    public string Word { get; }

    /// <summary>The tag.</summary>
    public string Tag { get; }

    /// <summary>The previous cell's score plus <see cref="Transition"/> and <see cref="Emission"/>.</summary>
    public double Score { get; internal set; }

    /// <summary>The previous word's tag on that path; null for the first word.</summary>
    public string? Backpointer { get; internal set; }

    /// <summary>The score of the step from the backpointer.</summary>
    public double Transition { get; internal set; }

    /// <summary>The score of the word under the tag.</summary>
    public double Emission { get; internal set; }

    /// <summary>The probability of the tag given the whole sentence, over all paths.</summary>
    public double Posterior { get; internal set; }

    /// <summary>Whether the chosen path goes through this cell.</summary>
    public bool IsOnBestPath { get; internal set; }

    /// <summary>
    /// The ways into the cell, one for each previous tag that can lead to it: the one that it keeps, then the others
    /// from best to worst. A greedy decoder tries only one.
    /// </summary>
    /// <remarks>
    /// A trigram model or a coarser tag set has several states in a cell. A cell on the chosen path keeps that path's
    /// way, even where another scores better so far.
    /// </remarks>
    public IReadOnlyList<TrellisCandidate> Candidates => candidates.Value;

    /// <inheritdoc/>
    public override string ToString()
    {
        string from = Backpointer is null ? string.Empty : $" ({Backpointer})";
        return Invariant($"{Word}/{Tag} {Score:0.##}{from}");
    }
}
