namespace PosTools.Learning.Decoding;

/// <summary>All the paths through a sentence. A path's log score is the sum of its emissions and transitions.</summary>
internal abstract class Lattice(LatticeColumn[] columns)
{
    /// <summary>The state before the first word.</summary>
    public const int Start = -1;

    public LatticeColumn[] Columns { get; } = columns;

    /// <summary>The tag at a position of a path, or <see cref="Start"/> before the first word.</summary>
    public static int TagAt(int[] tags, int position) => position < 0 ? Start : tags[position];

    /// <summary>
    /// The log score of moving from a state of the previous word to a state of the word at <paramref name="position"/>.
    /// </summary>
    public abstract double Transition(int position, int from, int to);

    /// <summary>The range of states that can lead to this one.</summary>
    public (int First, int End) Predecessors(int position, int state)
    {
        if (position == 0)
        {
            return (Start, Start + 1);
        }

        LatticeColumn column = Columns[position];
        if (column.FirstPredecessors is { } first)
        {
            return (first[state], first[state] + column.PredecessorCount);
        }

        return (0, Columns[position - 1].Tags.Length);
    }

    /// <summary>A table of zeros with a cell for each state of each word.</summary>
    public double[][] NewTable() => Array.ConvertAll(Columns, static column => new double[column.Tags.Length]);
}
