namespace PosTools.Learning.Decoding;

/// <summary>Finds the best path through a lattice (Viterbi 1967). Ties go to the earlier state.</summary>
/// <remarks>
/// In log space, with transitions a and emissions b, the best path that ends in state j of word t scores
/// <code>
/// viterbi[t][j]     = max over i of (viterbi[t-1][i] + a(i, j)) + b(t, j)
/// backpointer[t][j] = the i that gives the maximum
/// </code>
/// where the start scores 0. The path is then read backwards from the best state of the last word.
/// </remarks>
internal static class Viterbi
{
    /// <summary>The best of all paths.</summary>
    /// <param name="lattice">At least one word.</param>
    public static DecodedPath Decode(Lattice lattice)
    {
        double[][] viterbi = lattice.NewTable();
        int[][] backpointers = NewBackpointers(lattice);
        for (int position = 0; position < viterbi.Length; position++)
        {
            double[] emissions = lattice.Columns[position].Emissions;
            for (int state = 0; state < viterbi[position].Length; state++)
            {
                (int first, int end) = lattice.Predecessors(position, state);
                double best = double.NegativeInfinity;
                int bestFrom = first;
                for (int from = first; from < end; from++)
                {
                    double before = position == 0 ? 0 : viterbi[position - 1][from];
                    double score = before + lattice.Transition(position, from, state);
                    if (score > best)
                    {
                        best = score;
                        bestFrom = from;
                    }
                }

                viterbi[position][state] = best + emissions[state];
                backpointers[position][state] = bestFrom;
            }
        }

        return Backtrace(viterbi, backpointers);
    }

    /// <summary>The path that commits to the best state at each word, and so extends only that one.</summary>
    /// <param name="lattice">At least one word.</param>
    public static DecodedPath DecodeGreedily(Lattice lattice)
    {
        double[][] scores = lattice.NewTable();
        int[][] backpointers = NewBackpointers(lattice);
        int committed = Lattice.Start;
        for (int position = 0; position < scores.Length; position++)
        {
            double[] emissions = lattice.Columns[position].Emissions;
            for (int state = 0; state < scores[position].Length; state++)
            {
                (int first, int end) = lattice.Predecessors(position, state);
                double score = double.NegativeInfinity;
                if (first <= committed && committed < end)
                {
                    double before = position == 0 ? 0 : scores[position - 1][committed];
                    score = before + lattice.Transition(position, committed, state);
                }

                bool isReached = score > double.NegativeInfinity;
                scores[position][state] = isReached ? score + emissions[state] : double.NegativeInfinity;
                backpointers[position][state] = isReached ? committed : first;
            }

            committed = BestState(scores[position]);
        }

        return Backtrace(scores, backpointers);
    }

    private static int[][] NewBackpointers(Lattice lattice) =>
        Array.ConvertAll(lattice.Columns, static column => new int[column.Tags.Length]);

    private static DecodedPath Backtrace(double[][] scores, int[][] backpointers)
    {
        int[] states = new int[scores.Length];
        var path = new DecodedPath(scores, backpointers, states);
        if (path.DeadEnd >= 0)
        {
            return path;
        }

        int last = states.Length - 1;
        states[last] = BestState(scores[last]);
        for (int position = last; position > 0; position--)
        {
            states[position - 1] = backpointers[position][states[position]];
        }

        return path;
    }

    private static int BestState(double[] scores)
    {
        int best = 0;
        for (int state = 1; state < scores.Length; state++)
        {
            if (scores[state] > scores[best])
            {
                best = state;
            }
        }

        return best;
    }
}
