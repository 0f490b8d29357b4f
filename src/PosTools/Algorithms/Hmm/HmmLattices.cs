using PosTools.Parts.Decoding;

namespace PosTools.Algorithms.Hmm;

/// <summary>A state is a tag.</summary>
internal sealed class BigramLattice(LatticeColumn[] words, HmmParameters parameters) : Lattice(words)
{
    private readonly double[] start = parameters.LogTransitions(null, Start);
    private readonly double[][][] rows = Array.ConvertAll(words, word =>
        Array.ConvertAll(word.Tags, tag => parameters.LogTransitions(null, tag))
    );

    public override double Transition(int position, int from, int to) =>
        (position == 0 ? start : rows[position - 1][from])[Columns[position].Tags[to]];
}

/// <summary>A state is a tag together with the one before it, so the same first-order decoders serve.</summary>
internal sealed class TrigramLattice : Lattice
{
    private readonly double[] start;
    private readonly double[][][] rows;

    public TrigramLattice(LatticeColumn[] words, HmmParameters parameters)
        : base(new LatticeColumn[words.Length])
    {
        start = parameters.LogTransitions(Start, Start);
        rows = new double[words.Length][][];
        int[] TagsAt(int position) => position < 0 ? [Start] : words[position].Tags;
        for (int position = 0; position < words.Length; position++)
        {
            // States are ordered by their own tag and then by the previous one, which makes each state's predecessors consecutive.
            (LatticeColumn word, int[] before, int twoBackCount) = (
                words[position],
                TagsAt(position - 1),
                TagsAt(position - 2).Length
            );
            int[] states = [.. Enumerable.Range(0, word.Tags.Length * before.Length)];
            Columns[position] = new LatticeColumn(
                Array.ConvertAll(states, state => word.Tags[state / before.Length]),
                Array.ConvertAll(states, state => word.Emissions[state / before.Length])
            )
            {
                FirstPredecessors = Array.ConvertAll(states, state => state % before.Length * twoBackCount),
                PredecessorCount = twoBackCount,
            };
            rows[position] = Array.ConvertAll(states, state =>
                parameters.LogTransitions(before[state % before.Length], word.Tags[state / before.Length])
            );
        }
    }

    public override double Transition(int position, int from, int to) =>
        (position == 0 ? start : rows[position - 1][from])[Columns[position].Tags[to]];
}
