namespace PosTools.Evaluation;

/// <summary>
/// The exact McNemar test: if two taggers were equally good, each word that only one gets right would be a coin toss.
/// </summary>
internal static class McNemar
{
    /// <summary>The two-sided p-value, given whether each tagger got each word right.</summary>
    public static double PValue(bool[] first, bool[] second)
    {
        int onlyFirst = first.Where((isRight, i) => isRight && !second[i]).Count();
        int onlySecond = second.Where((isRight, i) => isRight && !first[i]).Count();
        int tosses = onlyFirst + onlySecond;
        int fewerWins = Math.Min(onlyFirst, onlySecond);

        // The binomial chance of each number of heads follows from the one before. Logarithms keep it from
        // underflowing.
        double logChance = -tosses * Math.Log(2);
        double tail = 0;
        for (int heads = 0; heads <= fewerWins; heads++)
        {
            tail += Math.Exp(logChance);
            logChance += Math.Log((tosses - heads) / (heads + 1.0));
        }

        return Math.Min(1, 2 * tail);
    }
}
