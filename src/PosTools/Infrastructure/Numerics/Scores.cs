namespace PosTools.Infrastructure.Numerics;

/// <summary>Operations on one score for each tag. Ties go to the lower index.</summary>
internal static class Scores
{
    /// <summary>
    /// A score this far below the best has next to no probability, which saves taking its exponential.
    /// </summary>
    private const float Negligible = -12;

    /// <summary>The index of the highest score, other than <paramref name="except"/> if there is another.</summary>
    public static int Best(float[] scores, int except = -1)
    {
        int best = except == 0 && scores.Length > 1 ? 1 : 0;
        for (int i = best + 1; i < scores.Length; i++)
        {
            if (scores[i] > scores[best] && i != except)
            {
                best = i;
            }
        }

        return best;
    }

    /// <summary>Turns scores into log probabilities, in place.</summary>
    public static void LogSoftmax(float[] scores)
    {
        float highest = scores[Best(scores)];
        double sum = 0;
        foreach (float score in scores)
        {
            float relative = score - highest;
            if (relative > Negligible)
            {
                sum += Math.Exp(relative);
            }
        }

        float logTotal = highest + (float)Math.Log(sum);
        for (int i = 0; i < scores.Length; i++)
        {
            scores[i] -= logTotal;
        }
    }

    /// <summary>Turns scores into probabilities, in place.</summary>
    public static void Softmax(float[] scores)
    {
        float highest = scores[Best(scores)];
        float sum = 0;
        for (int i = 0; i < scores.Length; i++)
        {
            float relative = scores[i] - highest;
            float weight = relative > Negligible ? (float)Math.Exp(relative) : 0;
            scores[i] = weight;
            sum += weight;
        }

        for (int i = 0; i < scores.Length; i++)
        {
            scores[i] /= sum;
        }
    }
}
