using PosTools.Algorithms.Distilled;
using PosTools.Neural;
using PosTools.Parts.Models;
using PosTools.Parts.Training;
using PosTools.Pipeline.Catalog;

namespace PosTools.ModelBuilder;

/// <summary>Trains the model behind Default.</summary>
internal static class Distiller
{
    public static TaggingModel Train(Workspace work)
    {
        var teacher = (TransformerTagger)Tagger.Load(work.ModelPath("neural/transformer.postagger")).Model;
        NativeLibraries.LoadTorch();
        TrainingOptions options = work.NeuralOptions("Default");
        (options.TrainingData, options.Iterations) = (BuiltInModels.DefaultData, Curriculum.Epochs);
        var treebanks = new TrainingSet(work.Train, options);
        var encoder = new PretrainedEncoder();
        using var network = new StudentNetwork(new Curriculum(work, treebanks, teacher, encoder.Vocabulary), encoder);
        new TrainingLoop(network, treebanks).Run();
        return Quantizer.Calibrate((DistilledTagger)network.Quantize(), work.Dev);
    }
}
