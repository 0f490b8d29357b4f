using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Linear;
using PosTools.Learning.Training;

namespace PosTools.Algorithms.Taggers.Perceptron;

/// <summary>Trains <see cref="PerceptronTagger"/> on its own earlier guesses, as it will meet them in use.</summary>
internal sealed class PerceptronTrainer
{
    private const int DefaultEpochs = 8;

    /// <summary>A right tag that wins by less than this counts as a mistake too.</summary>
    private const float Margin = 40;

    /// <summary>
    /// One sentence in this many stays unseen for the first half of training, to calibrate confidence on.
    /// </summary>
    private const int HeldOutEvery = 20;
    private const int LeastHeldOutSentences = 10;
    private const int EnoughHeldOutWords = 20_000;

    /// <summary>For a corpus too small to calibrate on: a win by the margin is worth log odds of 3.</summary>
    private const float DefaultScale = 3 / Margin;

    /// <summary>Smaller weights, before scaling, are left out of a model trained on a large corpus.</summary>
    private const float SmallestWeight = 1.4f;

    private readonly TrainingSet data;
    private readonly FeatureCorpus corpus;
    private readonly AveragedPerceptron learner;
    private readonly FeatureList features = new();

    private PerceptronTrainer(TrainingSet data)
    {
        this.data = data;
        corpus = new FeatureCorpus(data);
        learner = new AveragedPerceptron(data.Header.Tags.Length);
    }

    public static PerceptronTagger Train(TrainingSet data) => new PerceptronTrainer(data).Run();

    private static bool IsNotHeldOut(int sentence) => sentence % HeldOutEvery != 0;

    private PerceptronTagger Run()
    {
        int epochs = data.Options.Iterations ?? DefaultEpochs;
        bool canCalibrate = data.Sentences.Count >= LeastHeldOutSentences * HeldOutEvery;
        int heldOutEpochs = canCalibrate ? epochs / 2 : 0;
        var random = new SeededRandom(data.Options.Seed);
        float scale = DefaultScale;
        for (int epoch = 0; epoch < epochs; epoch++)
        {
            data.Report(epoch, epochs);
            Func<int, bool>? includes = epoch < heldOutEpochs ? IsNotHeldOut : null;
            foreach (FeatureCorpus.Example sentence in corpus.Epoch(random, includes))
            {
                Learn(sentence);
            }

            if (epoch == heldOutEpochs - 1)
            {
                scale = Calibrate();
            }
        }

        FeatureWeights weights = learner.Average(scale, smallest: data.Pruning * SmallestWeight * scale);
        return new PerceptronTagger(data.Header, corpus.Lexicon, weights);
    }

    private void Learn(FeatureCorpus.Example sentence)
    {
        int[] guesses = new int[sentence.Tags.Length];
        for (int i = 0; i < guesses.Length; i++)
        {
            Describe(sentence, guesses, i);
            float[] scores = learner.Score(features.Hashes, features.Count);
            int gold = sentence.Tags[i];
            int rival = Scores.Best(scores, except: gold);
            guesses[i] = scores[rival] >= scores[gold] ? rival : gold;
            bool isMistake = scores[gold] - scores[rival] < Margin;
            learner.Learn(features.Hashes, features.Count, gold, rival, isMistake);
        }
    }

    /// <summary>Tags the held-out sentences with the model so far, and fits the scale of its scores to them.</summary>
    private float Calibrate()
    {
        FeatureWeights weights = learner.Average(scale: 1, smallest: 0);
        float[] scores = new float[data.Header.Tags.Length];
        var gaps = new List<float[]>();
        int correct = 0;
        for (int number = 0; number < data.Sentences.Count && gaps.Count < EnoughHeldOutWords; number += HeldOutEvery)
        {
            FeatureCorpus.Example sentence = corpus[number];
            int[] guesses = new int[sentence.Tags.Length];
            for (int i = 0; i < guesses.Length; i++)
            {
                Describe(sentence, guesses, i);
                weights.Score(features, scores);
                guesses[i] = Scores.Best(scores);
                if (guesses[i] == sentence.Tags[i])
                {
                    correct++;
                }

                float highest = scores[guesses[i]];
                gaps.Add(Array.ConvertAll(scores, score => score - highest));
            }
        }

        return ConfidenceScale.Fit(gaps, correct);
    }

    private void Describe(FeatureCorpus.Example sentence, int[] guesses, int i)
    {
        Atom twoBack = data.Header.AtomAt(guesses, i - 2);
        Atom previous = data.Header.AtomAt(guesses, i - 1);
        features.Load(sentence.Features[i]);
        sentence.Words.AddPreviousTwoTags(i, twoBack, previous, features);
    }
}
