using PosTools.Infrastructure.Checks;
using PosTools.Infrastructure.Numerics;

namespace PosTools.Learning.Decoding;

/// <summary>The states that one word can be in.</summary>
/// <param name="Tags">Each state's tag. In a second-order model several states share one.</param>
/// <param name="Emissions">Each state's log score for the word.</param>
internal sealed record LatticeColumn(int[] Tags, double[] Emissions)
{
    /// <summary>For each state, the first of the consecutive states that can lead to it; null when all can.</summary>
    public int[]? FirstPredecessors { get; init; }

    /// <summary>How many states can lead to each, where <see cref="FirstPredecessors"/> is given.</summary>
    public int PredecessorCount { get; init; }

    /// <summary>Only the best states, for models whose cost grows steeply with the states of a word.</summary>
    public LatticeColumn Limited()
    {
        if (Tags.Length <= Limits.TagsForOneWord)
        {
            return this;
        }

        IEnumerable<int> bestFirst = Enumerable.Range(0, Tags.Length).OrderByDescending(state => Emissions[state]);
        int[] kept = [.. bestFirst.Take(Limits.TagsForOneWord)];
        Array.Sort(kept);
        return Only(kept);
    }

    /// <summary>A column of just the given states.</summary>
    public LatticeColumn Only(int[] states)
    {
        int[] tags = Array.ConvertAll(states, state => Tags[state]);
        double[] emissions = Array.ConvertAll(states, state => Emissions[state]);
        return new LatticeColumn(tags, emissions);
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
        int state = 0;
        for (int tag = 0; state < count; tag++)
        {
            if (scores[tag] >= least)
            {
                column.Tags[state] = tag;
                column.Emissions[state] = scores[tag];
                state++;
            }
        }

        return column;
    }
}
