namespace PosTools.Learning.Linear;

/// <summary>
/// The perceptron rule: on a mistake, move the weights towards the right class and away from its rival. The final
/// model is the average of the weights over all steps (Collins 2002), which generalises far better than the last.
/// </summary>
internal sealed class AveragedPerceptron(int classCount)
{
    private readonly GrowingWeights weights = new();
    private readonly float[] scores = new float[classCount];
    private long step;

    /// <summary>The current scores, valid until the next call.</summary>
    public float[] Score(uint[] features, int count)
    {
        Array.Clear(scores, 0, scores.Length);
        weights.AddTo(features, count, scores);
        return scores;
    }

    /// <summary>Counts one step towards the average.</summary>
    public void Advance() => step++;

    /// <summary>Counts one step, and updates if it was a mistake.</summary>
    public void Learn(uint[] features, int count, int gold, int rival, bool isMistake)
    {
        Advance();
        if (isMistake && gold != rival)
        {
            Update(features, count, gold, +1);
            Update(features, count, rival, -1);
        }
    }

    public void Update(uint[] features, int count, int target, float change)
    {
        for (int i = 0; i < count; i++)
        {
            ref GrowingWeights.Entry entry = ref weights.At(features[i], target);
            entry.Weight += change;

            // A change at step s was absent for s steps; subtracting that share at the end gives the average.
            entry.History += change * step;
        }
    }

    /// <summary>The model of the average weights so far.</summary>
    /// <param name="scale">A factor on every weight.</param>
    /// <param name="smallest">Weights under this, once scaled, are left out.</param>
    public FeatureWeights Average(float scale, float smallest)
    {
        long steps = Math.Max(1, step);
        float AverageOf(GrowingWeights.Entry entry) => entry.Weight - (entry.History / steps);
        return weights.Freeze(entry => scale * AverageOf(entry), smallest);
    }
}
