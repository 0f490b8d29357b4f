using System.Diagnostics;
using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Models;
using PosTools.Learning.Training;
using TorchSharp;
using TorchSharp.Modules;
using static TorchSharp.torch;

namespace PosTools.Neural.Training;

/// <summary>
/// AdamW with warm-up and linear decay. It keeps the epoch that does best on the dev set, and can stop and resume at
/// any step.
/// </summary>
internal sealed class TrainingLoop
{
    /// <summary>The share of the run over which the learning rate rises.</summary>
    private const double WarmUp = 0.05;
    private const double Beta2 = 0.98;
    private const double WeightDecay = 0.01;
    private const double LongestGradient = 1;

    // With no dev set, some sentences are held out. A corpus too small for that is its own dev set.
    private const int HeldOutEvery = 20;
    private const int LeastHeldOut = 10;

    private const int UsualBatches = 100;
    private const int LeastBatchWords = 40;
    private const int MostBatchWords = 600;
    private const int LeastSteps = 150;
    private const int MostEpochs = 40;

    private static readonly TimeSpan CheckpointInterval = TimeSpan.FromMinutes(3);

    private readonly Network network;
    private readonly TrainingSet data;
    private readonly int[] training;
    private readonly List<Sentence> dev;
    private readonly int batchWords;
    private readonly int epochs;

    public TrainingLoop(Network network, TrainingSet data)
    {
        this.network = network;
        this.data = data;
        bool holdsOut = data.Options.Dev is null && data.Source.Count >= LeastHeldOut * HeldOutEvery;
        training = [.. Enumerable.Range(0, data.Source.Count).Where(i => !holdsOut || i % HeldOutEvery != 0)];
        dev = [.. data.Options.Dev ?? data.Source.Where((_, i) => !holdsOut || i % HeldOutEvery == 0)];

        // A small corpus gets smaller batches and more passes, or it would hardly take a step.
        int words = training.Sum(i => data.Sentences[i].Words.Length);
        batchWords = Math.Clamp(words / UsualBatches, LeastBatchWords, MostBatchWords);
        epochs = data.Options.Iterations
            ?? Math.Clamp(LeastSteps * batchWords / words, network.UsualEpochs, MostEpochs);
    }

    public void Run()
    {
        Parameter[] trained = [.. network.Parameters.Values.Where(static parameter => parameter.requires_grad)];
        Dictionary<double, AdamW> optimizers = OptimizersByRate();
        using var state = new Checkpoint(data, epochs, trained, [.. optimizers.Values]);
        state.Resume();
        var sinceSave = Stopwatch.StartNew();
        while (state.Epoch < epochs && state.Epoch - state.BestEpoch <= network.Patience)
        {
            List<Func<Tensor>> batches = Batches(state.Epoch);
            while (state.Step < batches.Count)
            {
                double doneOfEpoch = (state.Step + 0.5) / batches.Count;
                double done = (state.Epoch + doneOfEpoch) / epochs;
                Report(done, state, sinceSave);
                network.Reseed((int)Atom.Mix(SeedOf(state.Epoch), (uint)state.Step));
                TakeStep(batches[state.Step], trained, optimizers, done);
                state.Step++;
            }

            state.FinishEpoch(ScoreOnDev());
            state.Save();
        }

        state.Finish();
    }

    private static void TakeStep(
        Func<Tensor> computeLoss,
        Parameter[] trained,
        Dictionary<double, AdamW> optimizers,
        double done
    )
    {
        using var scope = new TorchScope();
        computeLoss().backward();
        nn.utils.clip_grad_norm_(trained, LongestGradient);
        double rising = done / WarmUp;
        double falling = (1 - done) / (1 - WarmUp);
        foreach ((double rate, AdamW optimizer) in optimizers)
        {
            optimizer.ParamGroups.First().LearningRate = rate * Math.Min(rising, falling);
            optimizer.step();
            optimizer.zero_grad();
        }
    }

    private Dictionary<double, AdamW> OptimizersByRate() =>
        network
            .Parameters.Where(static entry => entry.Value.requires_grad)
            .GroupBy(entry => network.LearningRate(entry.Key), static entry => entry.Value)
            .ToDictionary(
                static group => group.Key,
                static group => optim.AdamW(group, group.Key, beta2: Beta2, weight_decay: WeightDecay)
            );

    private uint SeedOf(int epoch) => Atom.Mix((uint)data.Options.Seed, (uint)epoch);

    private List<Func<Tensor>> Batches(int epoch)
    {
        var random = new SeededRandom((int)SeedOf(epoch));
        int[] order = [.. training];
        random.Shuffle(order);
        List<Func<Tensor>> batches = network.Epoch(epoch, order, random, batchWords);
        random.Shuffle(batches);
        return batches;
    }

    /// <summary>
    /// Ctrl+C arrives as an exception from either the token or the progress callback; the run is saved first.
    /// </summary>
    private void Report(double done, Checkpoint state, Stopwatch sinceSave)
    {
        bool mustSave = true;
        try
        {
            data.Report(done, 1);
            mustSave = sinceSave.Elapsed > CheckpointInterval;
        }
        finally
        {
            if (mustSave)
            {
                state.Save();
                sinceSave.Restart();
            }
        }
    }

    private double ScoreOnDev()
    {
        Parser? parser = network.LiveParser is { } parsing ? new Parser("dev", parsing) : null;
        var options = new EvaluationOptions { Parser = parser };
        AccuracyReport report = Evaluator.Measure(dev, new Tagger("dev", network.Live), options);
        data.Options.DevReport?.Invoke(
            Invariant($"Penn {report.Accuracy:P2}, UAS {report.Uas:P2}, LAS {report.Las:P2}")
        );
        return (report.Accuracy ?? 0) + (report.Las ?? 0);
    }
}
