using PosTools.Ground.Numerics;
using PosTools.Parts.Linear;
using PosTools.Parts.Models;
using PosTools.Parts.Training;

namespace PosTools.Algorithms.Perceptron;

/// <summary>Trains <see cref="PerceptronTagger"/> on its own earlier guesses, as it will meet them in use.</summary>
internal static class PerceptronTrainer
{
    /// <summary>A right tag that wins by less than this counts as a mistake too.</summary>
    private const float Margin = 40;

    /// <summary>One sentence in this many stays unseen for the first half of training, to calibrate confidence on.</summary>
    private const int HeldOutEvery = 20;

    public static PerceptronTagger Train(TrainingSet data)
    {
        int epochs = data.Options.Iterations ?? 8;
        var corpus = new FeatureCorpus(data);
        var learner = new AveragedPerceptron(data.Header.Tags.Length);
        var random = new SeededRandom(data.Options.Seed);
        var features = new FeatureList();
        bool canCalibrate = data.Sentences.Count >= 10 * HeldOutEvery;
        float scale = 3 / Margin;
        for (int epoch = 0; epoch < epochs; epoch++)
        {
            data.Report(epoch, epochs);
            bool holdsOut = canCalibrate && epoch < epochs / 2;
            foreach (FeatureCorpus.Example sentence in corpus.Epoch(random, i => !holdsOut || i % HeldOutEvery != 0))
            {
                int[] guesses = new int[sentence.Tags.Length];
                for (int i = 0; i < guesses.Length; i++)
                {
                    Describe(sentence, guesses, i, data.Header, features);
                    float[] scores = learner.Score(features.Hashes, features.Count);
                    int gold = sentence.Tags[i];
                    int rival = Scores.Best(scores, except: gold);
                    guesses[i] = scores[rival] >= scores[gold] ? rival : gold;
                    learner.Learn(features.Hashes, features.Count, gold, rival, scores[gold] - scores[rival] < Margin);
                }
            }

            if (holdsOut && epoch == (epochs / 2) - 1)
            {
                scale = Calibrate(learner.Average(1, 0), corpus, data);
            }
        }

        return new PerceptronTagger(
            data.Header,
            corpus.Lexicon,
            learner.Average(scale, smallest: data.Pruning * 1.4f * scale)
        );
    }

    private static void Describe(
        FeatureCorpus.Example sentence,
        int[] guesses,
        int i,
        ModelHeader header,
        FeatureList features
    )
    {
        features.Load(sentence.Features[i]);
        sentence.Words.AddPreviousTwoTags(i, header.AtomAt(guesses, i - 2), header.AtomAt(guesses, i - 1), features);
    }

    /// <summary>The factor on the scores at which mean confidence equals accuracy on the held-out sentences.</summary>
    private static float Calibrate(FeatureWeights weights, FeatureCorpus corpus, TrainingSet data)
    {
        const int EnoughWords = 20_000;
        var features = new FeatureList();
        var gaps = new List<float[]>();
        int correct = 0;
        for (int number = 0; number < data.Sentences.Count && gaps.Count < EnoughWords; number += HeldOutEvery)
        {
            int[] guesses = new int[corpus[number].Tags.Length];
            for (int i = 0; i < guesses.Length; i++)
            {
                float[] scores = new float[data.Header.Tags.Length];
                Describe(corpus[number], guesses, i, data.Header, features);
                weights.Score(features, scores);
                float highest = scores[guesses[i] = Scores.Best(scores)];
                correct += guesses[i] == corpus[number].Tags[i] ? 1 : 0;
                gaps.Add(Array.ConvertAll(scores, score => score - highest));
            }
        }

        (double low, double high) = (0.001, 1);
        for (int step = 0; step < 12; step++)
        {
            double middle = Math.Sqrt(low * high);
            (low, high) =
                gaps.Sum(word => 1 / word.Sum(gap => Math.Exp(middle * gap))) < correct
                    ? (middle, high)
                    : (low, middle);
        }

        return (float)low;
    }
}
