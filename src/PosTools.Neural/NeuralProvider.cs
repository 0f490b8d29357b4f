using PosTools.Infrastructure.Storage;
using PosTools.Learning.Models;
using PosTools.Learning.Parsing;
using PosTools.Learning.Training;
using PosTools.Neural.BiLstm;
using PosTools.Neural.Native;
using PosTools.Neural.Training;
using PosTools.Neural.Transformer;
using PosTools.Pipeline.Catalog;

namespace PosTools.Neural;

/// <summary>The entry point that the core library creates by name.</summary>
internal sealed class NeuralProvider : INeuralProvider
{
    static NeuralProvider() => NativeLibraries.FindBesideThisAssembly();

    public TaggingModel LoadBuiltIn(string algorithm) =>
        TaggerFile.Read(
            ModelFile.OpenEmbedded(
                algorithm.ToLowerInvariant() + ".postagger",
                TaggerFile.Kind,
                typeof(NeuralProvider).Assembly
            )
        );

    public TaggingModel Read(string algorithm, ModelHeader header, ModelReader reader) =>
        algorithm == nameof(TaggerAlgorithm.BiLstm)
            ? BiLstmTagger.Read(header, reader)
            : TransformerTagger.Read(header, reader);

    public TaggingModel Train(TaggerAlgorithm algorithm, TrainingSet data, Treebank? trees = null)
    {
        NativeLibraries.LoadTorch();
        using TaggerNetwork network =
            algorithm == TaggerAlgorithm.BiLstm ? new BiLstmNetwork(data) : new TransformerNetwork(data, trees);
        new TrainingLoop(network, data).Run();
        return network.Quantize();
    }
}
