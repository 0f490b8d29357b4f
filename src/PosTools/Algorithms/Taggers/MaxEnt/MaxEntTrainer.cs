using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Linear;
using PosTools.Learning.Training;

namespace PosTools.Algorithms.Taggers.MaxEnt;

/// <summary>Maximises the likelihood of each right tag given the right tag before it.</summary>
internal static class MaxEntTrainer
{
    private const int DefaultEpochs = 6;
    private const float LearningRate = 0.1f;
    private const float L2 = 0.01f;

    /// <summary>Smaller weights are left out of a model trained on a large corpus.</summary>
    private const float SmallestWeight = 0.13f;

    public static MaxEntTagger Train(TrainingSet data)
    {
        int epochs = data.Options.Iterations ?? DefaultEpochs;
        var corpus = new FeatureCorpus(data);
        var learner = new AdaGrad(LearningRate, L2);
        var random = new SeededRandom(data.Options.Seed);
        var features = new FeatureList();
        float[] probabilities = new float[data.Header.Tags.Length];
        for (int epoch = 0; epoch < epochs; epoch++)
        {
            data.Report(epoch, epochs);
            foreach (FeatureCorpus.Example sentence in corpus.Epoch(random))
            {
                for (int i = 0; i < sentence.Tags.Length; i++)
                {
                    features.Load(sentence.Features[i]);
                    sentence.Words.AddPreviousTag(i, data.Header.AtomAt(sentence.Tags, i - 1), features);
                    learner.Score(features.Hashes, features.Count, probabilities);
                    Scores.Softmax(probabilities);
                    learner.Learn(features.Hashes, features.Count, probabilities, sentence.Tags[i]);
                }
            }
        }

        FeatureWeights weights = learner.Freeze(smallest: data.Pruning * SmallestWeight);
        return new MaxEntTagger(data.Header, corpus.Lexicon, weights);
    }
}
