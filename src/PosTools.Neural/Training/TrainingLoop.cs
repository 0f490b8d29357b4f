using System.Diagnostics;
using PosTools.Ground.Numerics;
using PosTools.Parts.Models;
using PosTools.Parts.Training;
using TorchSharp;
using TorchSharp.Modules;
using static TorchSharp.torch;

namespace PosTools.Neural;

/// <summary>AdamW with warm-up and linear decay. It keeps the epoch that does best on the dev set, and can stop and resume at any step.</summary>
internal sealed class TrainingLoop
{
    private const double WarmUp = 0.05;
    private const int HeldOutEvery = 20;
    private const int LeastSteps = 150;
    private static readonly TimeSpan CheckpointInterval = TimeSpan.FromMinutes(3);

    private readonly Network network;
    private readonly TrainingSet data;
    private readonly int[] training;
    private readonly List<Sentence> dev;
    private readonly int batchWords;
    private readonly int epochs;

    public TrainingLoop(Network network, TrainingSet data)
    {
        (this.network, this.data) = (network, data);
        bool holdsOut = data.Options.Dev is null && data.Source.Count >= 10 * HeldOutEvery;
        training = [.. Enumerable.Range(0, data.Source.Count).Where(i => !holdsOut || i % HeldOutEvery != 0)];
        dev = [.. data.Options.Dev ?? data.Source.Where((_, i) => !holdsOut || i % HeldOutEvery == 0)];

        // A small corpus gets smaller batches and more passes, or it would hardly take a step.
        int words = training.Sum(i => data.Sentences[i].Words.Length);
        batchWords = Math.Clamp(words / 100, 40, 600);
        epochs = data.Options.Iterations ?? Math.Clamp(LeastSteps * batchWords / words, network.UsualEpochs, 40);
    }

    public void Run()
    {
        Parameter[] trained = [.. network.Parameters.Values.Where(static parameter => parameter.requires_grad)];
        Dictionary<double, AdamW> optimizers = network
            .Parameters.Where(static entry => entry.Value.requires_grad)
            .GroupBy(entry => network.LearningRate(entry.Key), static entry => entry.Value)
            .ToDictionary(
                static group => group.Key,
                static group => optim.AdamW(group, group.Key, beta2: 0.98, weight_decay: 0.01)
            );
        using var state = new Checkpoint(data, epochs, trained, [.. optimizers.Values]);
        state.Resume();
        for (
            var clock = Stopwatch.StartNew();
            state.Epoch < epochs && state.Epoch - state.BestEpoch <= network.Patience;
            state.Save()
        )
        {
            List<Func<Tensor>> batches = Batches(state.Epoch);
            for (; state.Step < batches.Count; state.Step++)
            {
                double done = (state.Epoch + ((state.Step + 0.5) / batches.Count)) / epochs;
                Report(done, state, clock);
                using var scope = new TorchScope();
                network.Reseed((int)Atom.Mix(Atom.Mix((uint)data.Options.Seed, (uint)state.Epoch), (uint)state.Step));
                batches[state.Step]().backward();
                nn.utils.clip_grad_norm_(trained, 1);
                foreach ((double rate, AdamW optimizer) in optimizers)
                {
                    optimizer.ParamGroups.First().LearningRate =
                        rate * Math.Min(done / WarmUp, (1 - done) / (1 - WarmUp));
                    optimizer.step();
                    optimizer.zero_grad();
                }
            }

            state.FinishEpoch(ScoreOnDev());
        }

        state.Finish();
    }

    private List<Func<Tensor>> Batches(int epoch)
    {
        var random = new SeededRandom((int)Atom.Mix((uint)data.Options.Seed, (uint)epoch));
        int[] order = [.. training];
        random.Shuffle(order);
        List<Func<Tensor>> batches = network.Epoch(epoch, order, random, batchWords);
        random.Shuffle(batches);
        return batches;
    }

    /// <summary>Ctrl+C arrives as an exception from either the token or the progress callback; the run is saved first.</summary>
    private void Report(double done, Checkpoint state, Stopwatch clock)
    {
        bool mustSave = true;
        try
        {
            data.Report(done, 1);
            mustSave = clock.Elapsed > CheckpointInterval;
        }
        finally
        {
            if (mustSave)
            {
                state.Save();
                clock.Restart();
            }
        }
    }

    private double ScoreOnDev()
    {
        TaggingModel model = network.Live;
        var options = new EvaluationOptions { Parser = model.Parser is { } parser ? new Parser("dev", parser) : null };
        AccuracyReport report = Evaluator.Measure(dev, new Tagger("dev", model), options);
        data.Options.DevReport?.Invoke(
            Invariant($"Penn {report.Accuracy:P2}, UAS {report.Uas:P2}, LAS {report.Las:P2}")
        );
        return (report.Accuracy ?? 0) + (report.Las ?? 0);
    }
}
