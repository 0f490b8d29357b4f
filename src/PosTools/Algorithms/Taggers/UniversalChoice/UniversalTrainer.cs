using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Linear;
using PosTools.Text.TagSets;

namespace PosTools.Algorithms.Taggers.UniversalChoice;

/// <summary>Learns the weights of a <see cref="UniversalChooser"/> with an averaged perceptron.</summary>
internal static class UniversalTrainer
{
    private const int Epochs = 8;
    private const int Seed = 1;

    /// <summary>The right tag must beat its best rival by this much, or the weights change.</summary>
    private const float Margin = 12;

    /// <summary>The log odds that a lead of one margin stands for in the finished model.</summary>
    private const float LogOddsOfMargin = 5;
    private const float SmallestWeight = 0.5f;

    public static FeatureWeights Train(IReadOnlyList<Sentence> corpus)
    {
        List<Example> examples = [.. corpus.SelectMany(ExamplesOf)];
        var learner = new AveragedPerceptron(UniversalTags.Names.Length);
        var random = new SeededRandom(Seed);
        for (int epoch = 0; epoch < Epochs; epoch++)
        {
            random.Shuffle(examples);
            foreach ((uint[] hashes, int[] possible, int gold) in examples)
            {
                float[] scores = learner.Score(hashes, hashes.Length);
                int rival = possible.Where(tag => tag != gold).OrderByDescending(tag => scores[tag]).First();
                bool isTooClose = scores[gold] - scores[rival] < Margin;
                learner.Learn(hashes, hashes.Length, gold, rival, isTooClose);
            }
        }

        return learner.Average(scale: LogOddsOfMargin / Margin, smallest: SmallestWeight);
    }

    /// <summary>The words whose Penn tag leaves a choice that includes their Universal tag.</summary>
    private static IEnumerable<Example> ExamplesOf(Sentence sentence)
    {
        string[] pennTags = Array.ConvertAll(sentence.Words, static token => token.Tag);
        var context = new UniversalFeatures(sentence.ToBuffer().Forms, pennTags);
        var features = new FeatureList();
        for (int i = 0; i < pennTags.Length; i++)
        {
            int gold = UniversalTags.IndexOf(sentence.Words[i].UniversalTag);
            int[]? possible = UniversalChooser.PossibleFor(pennTags[i]);
            if (possible is { Length: > 1 } && possible.Contains(gold))
            {
                context.Describe(i, features);
                yield return new Example(features.ToArray(), possible, gold);
            }
        }
    }

    private sealed record Example(uint[] Features, int[] Possible, int Gold);
}
