namespace PosTools.Algorithms.Taggers.Perceptron;

/// <summary>A perceptron's scores have no natural size. This finds the one at which their softmax is honest.</summary>
internal static class ConfidenceScale
{
    private const double LowestScale = 0.001;
    private const double HighestScale = 1;
    private const int Bisections = 12;

    /// <summary>The factor on the scores at which mean confidence equals accuracy.</summary>
    /// <param name="gaps">For each held-out word, every tag's score less the highest.</param>
    /// <param name="correct">How many of these words were tagged right.</param>
    public static float Fit(List<float[]> gaps, int correct)
    {
        double low = LowestScale;
        double high = HighestScale;
        for (int step = 0; step < Bisections; step++)
        {
            double middle = Math.Sqrt(low * high);
            double expectedCorrect = gaps.Sum(word => ConfidenceOfBest(word, middle));
            if (expectedCorrect < correct)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return (float)low;
    }

    private static double ConfidenceOfBest(float[] gaps, double scale) => 1 / gaps.Sum(gap => Math.Exp(scale * gap));
}
