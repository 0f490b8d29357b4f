using PosTools.Ground.Numerics;
using PosTools.Ground.Storage;
using PosTools.Parts.Training;
using TorchSharp.Modules;

namespace PosTools.Neural;

/// <summary>All that a run needs to carry on: its place, its weights, its optimizers and its best epoch so far.</summary>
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
    private string Fingerprint =>
        field ??=
            Invariant(
                $"{data.Options.Seed} {epochs} {data.Options.VaryCase} {parameters.Sum(static parameter => parameter.numel())} "
            )
            + data.Source.SelectMany(static sentence => sentence.Words)
                .Aggregate(0u, static (hash, token) => Atom.Mix(hash, Atom.HashOf(Invariant($"{token} {token.Head}"))))
                .ToString(CultureInfo.InvariantCulture);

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
                $"'{Path}' is the checkpoint of a run with another corpus or other options. Delete it, or give another path."
            );
        }

        (Epoch, Step, BestEpoch, bestScore) = (reader.Number(), reader.Number(), reader.Number(), reader.Real());
        List<byte[]> ReadWeights() => [.. parameters.Select(parameter => reader.Array<byte>(parameter.bytes.Length))];
        bestWeights = Epoch > 0 ? ReadWeights() : [];
        SetWeights(ReadWeights());
        Array.ForEach(optimizers, optimizer =>
            optimizer.load_state_dict(new BinaryReader(new MemoryStream(reader.Array<byte>())))
        );
    }

    public void Save()
    {
        if (Path is null)
        {
            return;
        }

        ModelFile.Save(Path, Kind, writer =>
        {
            writer.Text(Fingerprint);
            Array.ForEach([Epoch, Step, BestEpoch], writer.Number);
            writer.Real(bestScore);
            bestWeights.Concat(CopyWeights()).ToList().ForEach(writer.Array);
            foreach (AdamW optimizer in optimizers)
            {
                using var stream = new MemoryStream();
                optimizer.save_state_dict(new BinaryWriter(stream));
                writer.Array(stream.ToArray());
            }
        });
    }

    public void FinishEpoch(double devScore)
    {
        if (devScore >= bestScore)
        {
            (bestScore, BestEpoch, bestWeights) = (devScore, devScore > bestScore ? Epoch : BestEpoch, CopyWeights());
        }

        (Epoch, Step) = (Epoch + 1, 0);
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

    private void SetWeights(List<byte[]> weights) =>
        parameters.Zip(weights).ToList().ForEach(static pair => pair.Second.CopyTo(pair.First.bytes));
}
