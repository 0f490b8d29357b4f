namespace PosTools.Learning.Decoding;

/// <summary>A linear chain, in which a transition's score depends only on its two tags.</summary>
/// <param name="columns">The words' states.</param>
/// <param name="transitions">A row of scores for the start, then one for each previous tag.</param>
/// <param name="tagCount">The length of a row.</param>
internal sealed class ChainLattice(LatticeColumn[] columns, float[] transitions, int tagCount) : Lattice(columns)
{
    /// <summary>Where the score of a pair of tags is among the transitions.</summary>
    public static int IndexOf(int previousTag, int tag, int tagCount)
    {
        int row = previousTag - Start;
        return (row * tagCount) + tag;
    }

    /// <summary>Where the score of a step between two states is among the transitions.</summary>
    public int IndexOfStep(int position, int from, int to)
    {
        int previousTag = position == 0 ? Start : Columns[position - 1].Tags[from];
        return IndexOf(previousTag, Columns[position].Tags[to], tagCount);
    }

    public override double Transition(int position, int from, int to) => transitions[IndexOfStep(position, from, to)];
}
