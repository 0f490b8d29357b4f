using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Decoding;
using PosTools.Learning.Linear;
using PosTools.Learning.Training;

namespace PosTools.Algorithms.Taggers.Crf;

/// <summary>Maximises the L2-regularised likelihood of each right path, a sentence at a time.</summary>
/// <remarks>
/// The loss of a sentence is <c>-log P(y | x) = log Z(x) - score(x, y)</c>, so a weight's gradient is its expected
/// count less its observed count:
/// <code>
/// feature f of word i, tag t:   P(y[i] = t | x)                              - 1 if t is the right tag
/// transition from s to t:       sum over i of P(y[i-1] = s, y[i] = t | x)    - the times the right path takes it
/// </code>
/// <see cref="ForwardBackward"/> gives these marginals, and <see cref="AdaGrad"/> takes the steps.
/// </remarks>
internal sealed class CrfTrainer(int tagCount)
{
    private const int DefaultEpochs = 8;
    private const float LearningRate = 0.1f;
    private const float L2 = 0.01f;

    /// <summary>Smaller weights are left out of a model trained on a large corpus.</summary>
    private const float SmallestWeight = 0.13f;

    /// <summary>Early on, when all tags score alike, only this many are kept for each word.</summary>
    private const int MostStates = 24;

    /// <summary>States and steps that are no likelier than this add nothing to the expected counts.</summary>
    private const double Negligible = 0.001;

    private readonly AdaGrad learner = new(LearningRate, L2);
    private readonly float[] transitions = new float[(tagCount + 1) * tagCount];
    private readonly float[] transitionHistory = new float[(tagCount + 1) * tagCount];
    private readonly float[] scores = new float[tagCount];
    private readonly float[] marginals = new float[tagCount];

    public static CrfTagger Train(TrainingSet data)
    {
        int epochs = data.Options.Iterations ?? DefaultEpochs;
        var corpus = new FeatureCorpus(data);
        var trainer = new CrfTrainer(data.Header.Tags.Length);
        var random = new SeededRandom(data.Options.Seed);
        for (int epoch = 0; epoch < epochs; epoch++)
        {
            data.Report(epoch, epochs);
            foreach (FeatureCorpus.Example sentence in corpus.Epoch(random))
            {
                trainer.Learn(sentence);
            }
        }

        FeatureWeights weights = trainer.learner.Freeze(smallest: data.Pruning * SmallestWeight);
        return new CrfTagger(data.Header, corpus.Lexicon, weights, trainer.transitions);
    }

    /// <summary>Adds the probability of each step into a word to the gradient of its transition.</summary>
    private static void AddExpectedTransitions(
        ChainLattice lattice,
        ForwardBackward posteriors,
        int position,
        Dictionary<int, float> gradients
    )
    {
        for (int to = 0; to < lattice.Columns[position].Tags.Length; to++)
        {
            if (posteriors.Posterior(position, to) <= Negligible)
            {
                continue;
            }

            (int first, int end) = lattice.Predecessors(position, to);
            for (int from = first; from < end; from++)
            {
                double expected = posteriors.Posterior(position, from, to);
                if (expected > Negligible)
                {
                    int step = lattice.IndexOfStep(position, from, to);
                    gradients[step] = gradients.GetValueOrDefault(step) + (float)expected;
                }
            }
        }
    }

    private void Learn(FeatureCorpus.Example sentence)
    {
        int[] gold = sentence.Tags;
        LatticeColumn[] columns = [.. sentence.Features.Select((features, i) => Column(features, gold[i]))];
        var lattice = new ChainLattice(columns, transitions, tagCount);
        var posteriors = new ForwardBackward(lattice);

        // The lattice reads the transitions, so their steps wait until the end of the sentence.
        var transitionGradients = new Dictionary<int, float>();
        for (int i = 0; i < gold.Length; i++)
        {
            uint[] features = sentence.Features[i];
            posteriors.TagPosteriors(i, marginals);
            learner.Learn(features, features.Length, marginals, gold[i]);

            AddExpectedTransitions(lattice, posteriors, i, transitionGradients);
            int observed = ChainLattice.IndexOf(Lattice.TagAt(gold, i - 1), gold[i], tagCount);
            transitionGradients[observed] = transitionGradients.GetValueOrDefault(observed) - 1;
        }

        foreach ((int step, float gradient) in transitionGradients)
        {
            learner.Step(ref transitions[step], ref transitionHistory[step], gradient);
        }
    }

    /// <summary>The likely tags, and always the right one.</summary>
    private LatticeColumn Column(uint[] features, int gold)
    {
        learner.Score(features, features.Length, scores);
        var likely = LatticeColumn.Within(scores, CrfTagger.Beam);
        bool hasGold = Array.IndexOf(likely.Tags, gold) >= 0;
        if (hasGold && likely.Tags.Length <= MostStates)
        {
            return likely;
        }

        IEnumerable<int> best = likely.Tags.OrderByDescending(tag => scores[tag]).Take(MostStates);
        int[] tags = [.. best.Union([gold])];
        double[] emissions = Array.ConvertAll(tags, tag => (double)scores[tag]);
        return new LatticeColumn(tags, emissions);
    }
}
