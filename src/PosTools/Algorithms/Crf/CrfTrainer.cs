using PosTools.Ground.Numerics;
using PosTools.Parts.Decoding;
using PosTools.Parts.Linear;
using PosTools.Parts.Training;

namespace PosTools.Algorithms.Crf;

/// <summary>Maximises the L2-regularised likelihood of each right path. A weight's gradient is its expected count less its observed count.</summary>
internal sealed class CrfTrainer(int tagCount)
{
    /// <summary>Early on, when all tags score alike, only this many are kept for each word.</summary>
    private const int MostStates = 24;

    private readonly AdaGrad learner = new(rate: 0.1f, l2: 0.01f);
    private readonly float[] transitions = new float[(tagCount + 1) * tagCount];
    private readonly float[] transitionHistory = new float[(tagCount + 1) * tagCount];
    private readonly float[] scores = new float[tagCount];

    public static CrfTagger Train(TrainingSet data)
    {
        int epochs = data.Options.Iterations ?? 8;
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

        return new CrfTagger(
            data.Header,
            corpus.Lexicon,
            trainer.learner.Freeze(smallest: data.Pruning * 0.13f),
            trainer.transitions
        );
    }

    private void Learn(FeatureCorpus.Example sentence)
    {
        var lattice = new ChainLattice(
            [.. sentence.Features.Select((features, i) => Column(features, sentence.Tags[i]))],
            transitions,
            tagCount
        );
        var posteriors = new ForwardBackward(lattice);
        var gradients = new Dictionary<int, float>();
        for (int i = 0; i < sentence.Tags.Length; i++)
        {
            posteriors.TagPosteriors(i, scores);
            learner.Learn(sentence.Features[i], sentence.Features[i].Length, scores, sentence.Tags[i]);
            AddTransitionGradients(lattice, posteriors, i, gradients);
            int observed = ChainLattice.IndexOf(
                i == 0 ? Lattice.Start : sentence.Tags[i - 1],
                sentence.Tags[i],
                tagCount
            );
            gradients[observed] = gradients.GetValueOrDefault(observed) - 1;
        }

        foreach ((int step, float gradient) in gradients)
        {
            learner.Step(ref transitions[step], ref transitionHistory[step], gradient);
        }
    }

    private static void AddTransitionGradients(
        ChainLattice lattice,
        ForwardBackward posteriors,
        int position,
        Dictionary<int, float> gradients
    )
    {
        const double Negligible = 0.001;
        for (int to = 0; to < lattice.Columns[position].Tags.Length; to++)
        {
            for (
                (int from, int end) =
                    posteriors.Posterior(position, to) > Negligible ? lattice.Predecessors(position, to) : (0, 0);
                from < end;
                from++
            )
            {
                if (posteriors.Posterior(position, from, to) is > Negligible and double expected)
                {
                    int step = lattice.IndexOfStep(position, from, to);
                    gradients[step] = gradients.GetValueOrDefault(step) + (float)expected;
                }
            }
        }
    }

    /// <summary>The likely tags, and always the right one.</summary>
    private LatticeColumn Column(uint[] features, int gold)
    {
        learner.Score(features, features.Length, scores);
        var column = LatticeColumn.Within(scores, CrfTagger.Beam);
        if (column.Tags.Length <= MostStates && Array.IndexOf(column.Tags, gold) >= 0)
        {
            return column;
        }

        int[] tags = [.. column.Tags.OrderByDescending(tag => scores[tag]).Take(MostStates).Union([gold])];
        return new LatticeColumn(tags, Array.ConvertAll(tags, tag => (double)scores[tag]));
    }
}
