using PosTools.Infrastructure.Numerics;

namespace PosTools.Learning.Linear;

/// <summary>
/// Learns to pick one of several candidates, each with features of its own: an averaged perceptron with one class.
/// </summary>
internal sealed class Ranker
{
    private const int Epochs = 10;

    private readonly List<(uint[][] Candidates, int Right)> choices = [];

    /// <summary>The sum of the features' weights.</summary>
    public static float Score(FeatureWeights weights, FeatureList features)
    {
        float[] score = new float[1];
        weights.AddTo(features, score);
        return score[0];
    }

    public void Add(uint[][] candidates, int right)
    {
        if (candidates.Length > 1)
        {
            choices.Add((candidates, right));
        }
    }

    /// <summary>A candidate with no features stands for "no", so "yes" is a score above 0.</summary>
    public void AddQuestion(FeatureList features, bool isYes) =>
        Add(
            [
                [],
                features.ToArray(),
            ],
            isYes ? 1 : 0
        );

    /// <param name="margin">A right candidate that wins by less counts as a mistake too.</param>
    /// <param name="seed">For the order of the choices.</param>
    /// <param name="cancellation">Stops the training.</param>
    public FeatureWeights Train(float margin, int seed, CancellationToken cancellation)
    {
        var learner = new AveragedPerceptron(classCount: 1);
        var random = new SeededRandom(seed);
        for (int epoch = 0; epoch < Epochs; epoch++)
        {
            cancellation.ThrowIfCancellationRequested();
            random.Shuffle(choices);
            foreach ((uint[][] candidates, int right) in choices)
            {
                float[] scores = Array.ConvertAll(candidates, features => learner.Score(features, features.Length)[0]);
                int rival = Scores.Best(scores, except: right);
                learner.Advance();
                if (scores[right] - scores[rival] < margin)
                {
                    learner.Update(candidates[right], candidates[right].Length, target: 0, +1);
                    learner.Update(candidates[rival], candidates[rival].Length, target: 0, -1);
                }
            }
        }

        return learner.Average(scale: 1, smallest: 0);
    }
}
