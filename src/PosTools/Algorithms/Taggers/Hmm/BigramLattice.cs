using PosTools.Learning.Decoding;

namespace PosTools.Algorithms.Taggers.Hmm;

/// <summary>The lattice of a bigram HMM: a state is a tag, and a transition is P(tag | previous tag).</summary>
internal sealed class BigramLattice : Lattice
{
    private readonly double[] start;

    /// <summary>For each state of each word, the log probability of every tag after it.</summary>
    private readonly double[][][] rows;

    public BigramLattice(LatticeColumn[] words, HmmParameters parameters)
        : base(words)
    {
        double[] RowAfter(int tag) => parameters.LogTransitions(twoBack: null, tag);

        start = RowAfter(Start);
        rows = Array.ConvertAll(words, word => Array.ConvertAll(word.Tags, RowAfter));
    }

    public override double Transition(int position, int from, int to)
    {
        double[] row = position == 0 ? start : rows[position - 1][from];
        return row[Columns[position].Tags[to]];
    }
}
