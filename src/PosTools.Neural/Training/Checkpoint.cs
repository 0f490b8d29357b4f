using PosTools.Infrastructure.Numerics;
using PosTools.Infrastructure.Storage;
using PosTools.Learning.Training;
using TorchSharp.Modules;

namespace PosTools.Neural.Training;

/// <summary>
/// All that a run needs to carry on: its place, its weights, its optimizers and its best epoch so far.
/// </summary>
internal sealed class Checkpoint(TrainingSet data, int epochs, Parameter[] parameters, AdamW[] optimizers) : IDisposable
{
    private const string Kind = "checkpoint";

    private double bestScore = double.NegativeInfinity;
    private List<byte[]> bestWeights = [];

    public int Epoch { get; private set; }

    public int Step { get; set; }

    public int BestEpoch { get; private set; }

    private string? Path => data.Options.CheckpointPath;

    /// <summary>Tells this run from one with another corpus, network or schedule.</summary>
    private string Fingerprint => field ??= TakeFingerprint();

    public void Resume()
    {
        if (!File.Exists(Path))
        {
            // Saving now shows at once if the path cannot be written.
            Save();
            return;
        }

        ModelReader reader = ModelFile.Open(Path, Kind);
        if (reader.Text() != Fingerprint)
        {
            throw new PosToolsException(
                $"'{Path}' is the checkpoint of a run with another corpus or other options. "
                    + "Delete it, or give another path."
            );
        }

        Epoch = reader.Number();
        Step = reader.Number();
        BestEpoch = reader.Number();
        bestScore = reader.Real();
        bestWeights = Epoch > 0 ? ReadWeights(reader) : [];
        SetWeights(ReadWeights(reader));
        foreach (AdamW optimizer in optimizers)
        {
            using var stream = new MemoryStream(reader.Array<byte>());
            optimizer.load_state_dict(new BinaryReader(stream));
        }
    }

    public void Save()
    {
        if (Path is not null)
        {
            ModelFile.Save(Path, Kind, Write);
        }
    }

    public void FinishEpoch(double devScore)
    {
        // A tie keeps the later weights, but is no gain, so it does not put off an early stop.
        if (devScore > bestScore)
        {
            BestEpoch = Epoch;
        }

        if (devScore >= bestScore)
        {
            bestScore = devScore;
            bestWeights = CopyWeights();
        }

        Epoch++;
        Step = 0;
    }

    /// <summary>Goes back to the best epoch's weights, and removes the file.</summary>
    public void Finish()
    {
        SetWeights(bestWeights);
        if (Path is not null)
        {
            File.Delete(Path);
        }
    }

    public void Dispose() => Array.ForEach(optimizers, static optimizer => optimizer.Dispose());

    private List<byte[]> CopyWeights() => [.. parameters.Select(static parameter => parameter.bytes.ToArray())];

    private List<byte[]> ReadWeights(ModelReader reader) =>
        [.. parameters.Select(parameter => reader.Array<byte>(parameter.bytes.Length))];

    private void SetWeights(List<byte[]> weights)
    {
        foreach ((Parameter parameter, byte[] bytes) in parameters.Zip(weights))
        {
            bytes.CopyTo(parameter.bytes);
        }
    }

    private void Write(ModelWriter writer)
    {
        writer.Text(Fingerprint);
        writer.Number(Epoch);
        writer.Number(Step);
        writer.Number(BestEpoch);
        writer.Real(bestScore);
        foreach (byte[] weights in bestWeights.Concat(CopyWeights()))
        {
            writer.Array(weights);
        }

        foreach (AdamW optimizer in optimizers)
        {
            using var stream = new MemoryStream();
            optimizer.save_state_dict(new BinaryWriter(stream));
            writer.Array(stream.ToArray());
        }
    }

    private string TakeFingerprint()
    {
        uint corpusHash = 0;
        foreach (Token token in data.Source.SelectMany(static sentence => sentence.Words))
        {
            corpusHash = Atom.Mix(corpusHash, Atom.HashOf(Invariant($"{token} {token.Head}")));
        }

        long weightCount = parameters.Sum(static parameter => parameter.numel());
        return Invariant($"{data.Options.Seed} {epochs} {data.Options.VaryCase} {weightCount} {corpusHash}");
    }
}
