namespace PosTools;

/// <summary>Operations on one score for each tag. Ties go to the lower index.</summary>
internal static class Scores
{
    public static int Best(float[] scores, int except = -1)
    {
        int best = except == 0 && scores.Length > 1 ? 1 : 0;
        for (int i = best + 1; i < scores.Length; i++)
        {
            best = scores[i] > scores[best] && i != except ? i : best;
        }

        return best;
    }

    /// <summary>Turns scores into probabilities, in place.</summary>
    public static void Softmax(float[] scores)
    {
        const float Negligible = -12;
        float highest = scores[Best(scores)];
        float sum = 0;
        for (int i = 0; i < scores.Length; i++)
        {
            float relative = scores[i] - highest;
            sum += scores[i] = relative > Negligible ? (float)Math.Exp(relative) : 0;
        }

        for (int i = 0; i < scores.Length; i++)
        {
            scores[i] /= sum;
        }
    }
}
