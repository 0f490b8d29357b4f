using PosTools.Infrastructure.Storage;
using PosTools.Learning.Models;

namespace PosTools.Pipeline.Catalog;

/// <summary>A tagging model that ships with PosTools. Describing it does not load it.</summary>
internal sealed class BuiltInTagger(string name, string trainingData, string license, Func<TaggingModel> load)
{
    private readonly OnFirstUse<TaggingModel> model = new(load);

    public string Name => name;

    public string TrainingData => trainingData;

    public string License => license;

    public TaggingModel Model => model.Value;

    /// <summary>The model that data/models holds under this name.</summary>
    public static BuiltInTagger Trained(string name, string trainingData = BuiltInModels.Treebanks)
    {
        string file = name.ToLowerInvariant() + ".postagger";
        return new BuiltInTagger(name, trainingData, BuiltInModels.License, () =>
            TaggerFile.Read(ModelFile.OpenEmbedded(file, TaggerFile.Kind))
        );
    }

    /// <summary>The model that PosTools.Neural holds under this name.</summary>
    public static BuiltInTagger Neural(string name, string trainingData) =>
        new(name, trainingData, BuiltInModels.License, () => NeuralBridge.For(name).LoadBuiltIn(name));
}
