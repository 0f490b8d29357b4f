namespace PosTools.Analysis.Terms;

/// <summary>Dunning's log-likelihood ratio, G², for a term's share of two texts.</summary>
internal static class LogLikelihood
{
    /// <summary>Positive where the share is larger than in the reference, and negative where it is smaller.</summary>
    public static double Signed(long count, long total, long referenceCount, long referenceTotal)
    {
        // Cross-multiplying keeps equal shares at exactly zero, and needs no case for an empty text.
        int sign = Math.Sign(((double)count * referenceTotal) - ((double)referenceCount * total));
        if (sign == 0)
        {
            return 0;
        }

        double share = (double)(count + referenceCount) / (total + referenceTotal);
        double sum = OfText(count, total, share) + OfText(referenceCount, referenceTotal, share);
        return sign * 2 * Math.Abs(sum);
    }

    /// <summary>One text's two cells of the table: this term, and all others.</summary>
    private static double OfText(long count, long total, double share) =>
        OfCell(count, total * share) + OfCell(total - count, total * (1 - share));

    private static double OfCell(long observed, double expected) =>
        observed == 0 ? 0 : observed * Math.Log(observed / expected);
}
