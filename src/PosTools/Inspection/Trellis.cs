using PosTools.Inspection;

namespace PosTools;

/// <summary>
/// The table that Viterbi fills in for one sentence. Scores are natural logarithms, or costs for a model written in
/// costs.
/// </summary>
public sealed class Trellis
{
    internal Trellis(
        IReadOnlyList<string> words,
        IReadOnlyList<TrellisCell> cells,
        double score,
        bool isCost,
        int tagCount
    )
    {
        Words = words;
        Cells = cells;
        Score = score;
        IsCost = isCost;
        TagCount = tagCount;
        BestPath = [.. cells.Where(static cell => cell.IsOnBestPath).Select(static cell => cell.Tag)];
    }

    /// <summary>The words.</summary>
    public IReadOnlyList<string> Words { get; }

    /// <summary>One cell for each word and each tag that a path can give it.</summary>
    public IReadOnlyList<TrellisCell> Cells { get; }

    /// <summary>The chosen tag of each word.</summary>
    public IReadOnlyList<string> BestPath { get; }

    /// <summary>The score of that path.</summary>
    public double Score { get; }

    /// <summary>Whether scores are costs, where the lowest wins.</summary>
    public bool IsCost { get; }

    /// <summary>How many tags the model has, including those with no cell.</summary>
    public int TagCount { get; }

    /// <summary>Whether each word's tag was settled before the next word was seen.</summary>
    internal bool IsGreedy { get; init; }

    /// <summary>Whether a cell may stand for several of the decoder's states.</summary>
    internal bool MergesStates { get; init; }

    /// <summary>
    /// The other decoder's path: the best one if this trellis is greedy, and else the greedy one, which is null where
    /// it meets a dead end.
    /// </summary>
    internal TrellisPath? Rival { get; init; }

    /// <summary>The numbers that it was filled from, if they were written by hand.</summary>
    internal TrellisTables? Tables { get; init; }

    /// <inheritdoc/>
    public override string ToString()
    {
        string taggedWords = string.Join(" ", Words.Zip(BestPath, static (word, tag) => $"{word}/{tag}"));
        return Invariant($"{taggedWords} ({Score:0.##})");
    }
}
