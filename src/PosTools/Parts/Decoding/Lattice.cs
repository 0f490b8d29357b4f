using PosTools.Ground.Checks;
using PosTools.Ground.Numerics;

namespace PosTools.Parts.Decoding;

/// <summary>The states that one word can be in.</summary>
/// <param name="Tags">Each state's tag. In a second-order model several states share one.</param>
/// <param name="Emissions">Each state's log score for the word.</param>
internal sealed record LatticeColumn(int[] Tags, double[] Emissions)
{
    /// <summary>For each state, the first of the consecutive states that can lead to it; null when all can.</summary>
    public int[]? FirstPredecessors { get; init; }

    public int PredecessorCount { get; init; }

    /// <summary>For models whose cost grows steeply with the states of a word.</summary>
    public LatticeColumn Limited()
    {
        int[]? kept =
            Tags.Length <= Limits.TagsForOneWord
                ? null
                :
                [
                    .. Enumerable
                        .Range(0, Tags.Length)
                        .OrderByDescending(state => Emissions[state])
                        .Take(Limits.TagsForOneWord)
                        .OrderBy(static state => state),
                ];
        return kept is null
            ? this
            : new LatticeColumn(
                Array.ConvertAll(kept, state => Tags[state]),
                Array.ConvertAll(kept, state => Emissions[state])
            );
    }

    /// <summary>The tags whose score is within <paramref name="beam"/> of the best.</summary>
    public static LatticeColumn Within(float[] scores, float beam)
    {
        float least = scores[Scores.Best(scores)] - beam;
        int count = 0;
        foreach (float score in scores)
        {
            count += score >= least ? 1 : 0;
        }

        var column = new LatticeColumn(new int[count], new double[count]);
        for (int tag = 0, state = 0; state < count; tag++)
        {
            if (scores[tag] >= least)
            {
                (column.Tags[state], column.Emissions[state]) = (tag, scores[tag]);
                state++;
            }
        }

        return column;
    }
}

/// <summary>All the paths through a sentence. A path's log score is the sum of its emissions and transitions.</summary>
internal abstract class Lattice(LatticeColumn[] columns)
{
    /// <summary>The state before the first word.</summary>
    public const int Start = -1;

    public LatticeColumn[] Columns { get; } = columns;

    /// <summary>The log score of moving from a state of the previous word to a state of the word at <paramref name="position"/>.</summary>
    public abstract double Transition(int position, int from, int to);

    /// <summary>The range of states that can lead to this one.</summary>
    public (int First, int End) Predecessors(int position, int state) =>
        position == 0 ? (Start, Start + 1)
        : Columns[position].FirstPredecessors is { } first
            ? (first[state], first[state] + Columns[position].PredecessorCount)
        : (0, Columns[position - 1].Tags.Length);

    public double[][] NewTable() => Array.ConvertAll(Columns, static column => new double[column.Tags.Length]);
}
