using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Linear;

namespace PosTools.Algorithms.Splitters.Boundaries;

/// <summary>Questions about gaps with their right answers, and the logistic regression that fits them.</summary>
internal sealed class GapExamples
{
    private const int Epochs = 12;
    private const float Rate = 0.1f;
    private const float L2 = 1e-4f;

    /// <summary>Hiding features at random spreads the weight over all of them, and off the rare ones.</summary>
    private const double HiddenShare = 0.25;

    private readonly List<Example> examples = [];

    public void Add(GapFeatures features, bool isYes, float weight) =>
        examples.Add(new Example([.. features.Rows.Take(features.Count)], isYes, weight));

    public SplittingModel Fit(FlatTable traits)
    {
        float[] weights = new float[GapFeatures.RowCount];
        float[] history = new float[GapFeatures.RowCount];
        var descent = new AdaGrad(Rate, L2);
        var random = new SeededRandom(1);
        for (int epoch = 0; epoch < Epochs; epoch++)
        {
            random.Shuffle(examples);
            foreach (Example example in examples)
            {
                int[] rows = Array.FindAll(example.Rows, _ => random.NextFraction() >= HiddenShare);
                double logOdds = rows.Sum(row => weights[row]);
                double probability = 1 / (1 + Math.Exp(-logOdds));
                float gradient = example.Weight * (float)(probability - (example.IsYes ? 1 : 0));
                foreach (int row in rows)
                {
                    descent.Step(ref weights[row], ref history[row], gradient);
                }
            }
        }

        return new SplittingModel(traits, Array.ConvertAll(weights, Round));
    }

    /// <summary>In use no feature is hidden, so each weight shrinks to match.</summary>
    private static sbyte Round(float weight)
    {
        double units = Math.Round(weight * (1 - HiddenShare) * SplittingModel.WeightUnit);
        return (sbyte)Math.Max(-sbyte.MaxValue, Math.Min(sbyte.MaxValue, units));
    }

    private sealed record Example(int[] Rows, bool IsYes, float Weight);
}
