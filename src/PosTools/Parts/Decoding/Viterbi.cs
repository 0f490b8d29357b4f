namespace PosTools.Parts.Decoding;

/// <summary>For each state, the score of the best path that ends in it and the state that this path came from.</summary>
internal sealed record DecodedPath(double[][] Scores, int[][] Backpointers, int[] States)
{
    public double Score => Scores[Scores.Length - 1][States[States.Length - 1]];

    /// <summary>The first word that no path reaches, or -1.</summary>
    public int DeadEnd =>
        double.IsNegativeInfinity(Scores[Scores.Length - 1].DefaultIfEmpty(double.NegativeInfinity).Max())
            ? Array.FindIndex(Scores, static column => Array.TrueForAll(column, double.IsNegativeInfinity))
            : -1;
}

/// <summary>Finds the best path through a lattice. Ties go to the earlier state.</summary>
internal static class Viterbi
{
    /// <param name="lattice">At least one word.</param>
    /// <param name="isGreedy">Whether to commit to the best state at each word, and so extend only that one.</param>
    public static DecodedPath Decode(Lattice lattice, bool isGreedy = false)
    {
        int length = lattice.Columns.Length;
        double[][] scores = lattice.NewTable();
        int[][] backpointers = Array.ConvertAll(scores, static column => new int[column.Length]);
        for (int position = 0; position < length; position++)
        {
            int committed = isGreedy && position > 0 ? BestState(scores[position - 1]) : Lattice.Start;
            for (int state = 0; state < scores[position].Length; state++)
            {
                (int first, int end) = lattice.Predecessors(position, state);
                (double best, int bestFrom) = (double.NegativeInfinity, first);
                for (int from = first; from < end; from++)
                {
                    double score =
                        isGreedy && from != committed
                            ? double.NegativeInfinity
                            : (position == 0 ? 0 : scores[position - 1][from])
                                + lattice.Transition(position, from, state);
                    (best, bestFrom) = score > best ? (score, from) : (best, bestFrom);
                }

                scores[position][state] = best + lattice.Columns[position].Emissions[state];
                backpointers[position][state] = bestFrom;
            }
        }

        var path = new DecodedPath(scores, backpointers, new int[length]);
        if (path.DeadEnd < 0)
        {
            path.States[length - 1] = BestState(scores[length - 1]);
            for (int position = length - 1; position > 0; position--)
            {
                path.States[position - 1] = backpointers[position][path.States[position]];
            }
        }

        return path;
    }

    private static int BestState(double[] scores)
    {
        int best = 0;
        for (int state = 1; state < scores.Length; state++)
        {
            best = scores[state] > scores[best] ? state : best;
        }

        return best;
    }
}
