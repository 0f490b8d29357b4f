namespace PosTools.Learning.Linear;

/// <summary>
/// Stochastic gradient descent on a log-linear model, where each weight's step shrinks with its own past gradients.
/// </summary>
/// <param name="rate">The size of a weight's first step.</param>
/// <param name="l2">How hard each update pulls its weights towards zero.</param>
internal sealed class AdaGrad(float rate, float l2)
{
    /// <summary>Smaller gradients are skipped, which keeps the model sparse and training fast.</summary>
    private const float Negligible = 0.01f;

    /// <summary>Keeps the first steps small where the gradient is.</summary>
    private const float Damping = 0.05f;

    private readonly GrowingWeights weights = new();

    public void Score(uint[] features, int count, float[] scores)
    {
        Array.Clear(scores, 0, scores.Length);
        weights.AddTo(features, count, scores);
    }

    /// <summary>The gradient of the log loss is the predicted probability, less 1 for the right class.</summary>
    public void Learn(uint[] features, int count, float[] probabilities, int gold)
    {
        for (int target = 0; target < probabilities.Length; target++)
        {
            float gradient = probabilities[target] - (target == gold ? 1 : 0);
            if (Math.Abs(gradient) <= Negligible)
            {
                continue;
            }

            for (int i = 0; i < count; i++)
            {
                ref GrowingWeights.Entry entry = ref weights.At(features[i], target);
                Step(ref entry.Weight, ref entry.History, gradient);
            }
        }
    }

    /// <summary><c>weight -= rate * gradient / sqrt(the sum of all its squared gradients)</c></summary>
    public void Step(ref float weight, ref float history, float gradient)
    {
        gradient += l2 * weight;
        history += gradient * gradient;
        weight -= rate * gradient / (float)Math.Sqrt(history + Damping);
    }

    /// <summary>The finished model, without the weights under <paramref name="smallest"/>.</summary>
    public FeatureWeights Freeze(float smallest) => weights.Freeze(static entry => entry.Weight, smallest);
}
