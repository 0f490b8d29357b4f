namespace PosTools.Learning.Decoding;

/// <summary>The probability of each state given the whole sentence, summed over all paths in log space.</summary>
/// <remarks>
/// With transitions a and emissions b, for state j of word t and state i of the word before:
/// <code>
/// alpha[t][j]  = sum over i of alpha[t-1][i] * a(i, j) * b(t, j)      1 at the start
/// beta[t-1][i] = sum over j of a(i, j) * b(t, j) * beta[t][j]         1 at the last word
/// Z            = sum over j of alpha[last][j]
/// </code>
/// Every table here holds the logarithms, so a product is written + and a sum is <see cref="LogAdd"/>.
/// </remarks>
internal sealed class ForwardBackward
{
    private readonly Lattice lattice;
    private readonly double[][] alpha;
    private readonly double[][] beta;
    private readonly double logZ;

    /// <param name="lattice">At least one word, and at least one possible path.</param>
    public ForwardBackward(Lattice lattice)
    {
        this.lattice = lattice;
        alpha = lattice.NewTable();
        beta = lattice.NewTable();
        RunForward();
        RunBackward();
        logZ = alpha[alpha.Length - 1].Aggregate(double.NegativeInfinity, LogAdd);
    }

    /// <summary>The probability that the path is in this state: gamma = alpha * beta / Z.</summary>
    public double Posterior(int position, int state) => Math.Exp(alpha[position][state] + beta[position][state] - logZ);

    /// <summary>The probability that the path takes this one step: xi = alpha * a * b * beta / Z.</summary>
    public double Posterior(int position, int from, int to)
    {
        double transition = lattice.Transition(position, from, to);
        double emission = lattice.Columns[position].Emissions[to];
        return Math.Exp(AlphaBefore(position, from) + transition + emission + beta[position][to] - logZ);
    }

    /// <summary>Fills in each tag's probability at one word.</summary>
    public void TagPosteriors(int position, float[] probabilities)
    {
        Array.Clear(probabilities, 0, probabilities.Length);
        int[] tags = lattice.Columns[position].Tags;
        for (int state = 0; state < tags.Length; state++)
        {
            probabilities[tags[state]] += (float)Posterior(position, state);
        }
    }

    /// <summary>log(exp(a) + exp(b)), without underflow.</summary>
    private static double LogAdd(double a, double b)
    {
        // A term of e^-23, or 1e-10, times the other is not worth a logarithm.
        const double NegligibleGap = -23;
        double high = a > b ? a : b;
        double low = a > b ? b : a;
        double gap = low - high;
        return gap > NegligibleGap ? high + Math.Log(1 + Math.Exp(gap)) : high;
    }

    private void RunForward()
    {
        for (int position = 0; position < alpha.Length; position++)
        {
            double[] emissions = lattice.Columns[position].Emissions;
            for (int state = 0; state < alpha[position].Length; state++)
            {
                (int first, int end) = lattice.Predecessors(position, state);
                double sum = double.NegativeInfinity;
                for (int from = first; from < end; from++)
                {
                    sum = LogAdd(sum, AlphaBefore(position, from) + lattice.Transition(position, from, state));
                }

                alpha[position][state] = sum + emissions[state];
            }
        }
    }

    /// <summary>A lattice lists predecessors and not successors, so each state adds its term to their sums.</summary>
    private void RunBackward()
    {
        // The last word's column is log 1 already.
        for (int position = beta.Length - 1; position > 0; position--)
        {
            double[] sums = beta[position - 1];
            for (int from = 0; from < sums.Length; from++)
            {
                sums[from] = double.NegativeInfinity;
            }

            double[] emissions = lattice.Columns[position].Emissions;
            for (int state = 0; state < beta[position].Length; state++)
            {
                double rest = emissions[state] + beta[position][state];
                (int first, int end) = lattice.Predecessors(position, state);
                for (int from = first; from < end; from++)
                {
                    sums[from] = LogAdd(sums[from], lattice.Transition(position, from, state) + rest);
                }
            }
        }
    }

    private double AlphaBefore(int position, int from) => position == 0 ? 0 : alpha[position - 1][from];
}
