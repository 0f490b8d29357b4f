using PosTools.Learning.Decoding;

namespace PosTools.Algorithms.Taggers.Hmm;

/// <summary>
/// The lattice of a trigram HMM. A state is a pair (u, v) of the previous tag and this one, so the same first-order
/// decoders serve: (t, u) leads to (u, v) with P(v | t, u), and to no state that starts with another tag.
/// </summary>
internal sealed class TrigramLattice : Lattice
{
    private readonly double[] start;

    /// <summary>For each state of each word, the log probability of every tag after it.</summary>
    private readonly double[][][] rows;

    public TrigramLattice(LatticeColumn[] words, HmmParameters parameters)
        : base(new LatticeColumn[words.Length])
    {
        int[] TagsAt(int position) => position < 0 ? [Start] : words[position].Tags;

        start = parameters.LogTransitions(Start, Start);
        rows = new double[words.Length][][];
        for (int position = 0; position < words.Length; position++)
        {
            LatticeColumn word = words[position];
            int[] previousTags = TagsAt(position - 1);
            int twoBackCount = TagsAt(position - 2).Length;
            int stateCount = word.Tags.Length * previousTags.Length;
            int[] tags = new int[stateCount];
            double[] emissions = new double[stateCount];
            int[] firstPredecessors = new int[stateCount];
            rows[position] = new double[stateCount][];

            // States are ordered by v and then by u, which makes each state's predecessors consecutive.
            for (int v = 0; v < word.Tags.Length; v++)
            {
                for (int u = 0; u < previousTags.Length; u++)
                {
                    int state = (v * previousTags.Length) + u;
                    tags[state] = word.Tags[v];
                    emissions[state] = word.Emissions[v];
                    firstPredecessors[state] = u * twoBackCount;
                    rows[position][state] = parameters.LogTransitions(previousTags[u], word.Tags[v]);
                }
            }

            Columns[position] = new LatticeColumn(tags, emissions)
            {
                FirstPredecessors = firstPredecessors,
                PredecessorCount = twoBackCount,
            };
        }
    }

    public override double Transition(int position, int from, int to)
    {
        double[] row = position == 0 ? start : rows[position - 1][from];
        return row[Columns[position].Tags[to]];
    }
}
