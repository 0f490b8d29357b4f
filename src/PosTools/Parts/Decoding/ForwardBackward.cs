namespace PosTools.Parts.Decoding;

/// <summary>The probability of each state given the whole sentence, summed over all paths in log space.</summary>
internal sealed class ForwardBackward
{
    private readonly Lattice lattice;
    private readonly double[][] forward;
    private readonly double[][] backward;
    private readonly double logTotal;

    /// <param name="lattice">At least one word, and at least one possible path.</param>
    public ForwardBackward(Lattice lattice)
    {
        this.lattice = lattice;
        (forward, backward) = (lattice.NewTable(), lattice.NewTable());
        int last = forward.Length - 1;
        for (int position = 0; position <= last; position++)
        {
            for (int state = 0; state < forward[position].Length; state++)
            {
                double sum = double.NegativeInfinity;
                for ((int from, int end) = lattice.Predecessors(position, state); from < end; from++)
                {
                    sum = LogAdd(sum, Forward(position - 1, from) + lattice.Transition(position, from, state));
                }

                forward[position][state] = sum + lattice.Columns[position].Emissions[state];
                backward[position][state] = position == last ? 0 : double.NegativeInfinity;
            }
        }

        for (int position = last; position > 0; position--)
        {
            for (int state = 0; state < forward[position].Length; state++)
            {
                double rest = lattice.Columns[position].Emissions[state] + backward[position][state];
                for ((int from, int end) = lattice.Predecessors(position, state); from < end; from++)
                {
                    backward[position - 1][from] = LogAdd(
                        backward[position - 1][from],
                        lattice.Transition(position, from, state) + rest
                    );
                }
            }
        }

        logTotal = forward[last].Aggregate(double.NegativeInfinity, LogAdd);
    }

    public double Posterior(int position, int state) =>
        Math.Exp(forward[position][state] + backward[position][state] - logTotal);

    /// <summary>The probability that the path takes this one step.</summary>
    public double Posterior(int position, int from, int to) =>
        Math.Exp(
            Forward(position - 1, from)
                + lattice.Transition(position, from, to)
                + lattice.Columns[position].Emissions[to]
                + backward[position][to]
                - logTotal
        );

    /// <summary>Fills in each tag's probability at one word.</summary>
    public void TagPosteriors(int position, float[] probabilities)
    {
        Array.Clear(probabilities, 0, probabilities.Length);
        for (int state = 0; state < forward[position].Length; state++)
        {
            probabilities[lattice.Columns[position].Tags[state]] += (float)Posterior(position, state);
        }
    }

    private static double LogAdd(double a, double b)
    {
        const double Negligible = -23;
        (double high, double low) = a > b ? (a, b) : (b, a);
        return low - high > Negligible ? high + Math.Log(1 + Math.Exp(low - high)) : high;
    }

    private double Forward(int position, int state) => position < 0 ? 0 : forward[position][state];
}
