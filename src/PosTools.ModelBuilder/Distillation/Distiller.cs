using PosTools.Algorithms.Distilled;
using PosTools.ModelBuilder.Sources;
using PosTools.Neural.Native;
using PosTools.Neural.Training;
using PosTools.Neural.Transformer;
using PosTools.Parts.Models;
using PosTools.Parts.Training;
using PosTools.Pipeline.Catalog;

namespace PosTools.ModelBuilder.Distillation;

/// <summary>Trains the model behind Default.</summary>
internal static class Distiller
{
    public static TaggingModel Train(Workspace work)
    {
        var teacher = (TransformerTagger)Tagger.Load(work.ModelPath("neural/transformer.postagger")).Model;
        NativeLibraries.LoadTorch();
        TrainingOptions options = work.NeuralOptions("Default");
        options.TrainingData = BuiltInModels.DefaultData;
        options.Iterations = Curriculum.Epochs;
        var treebanks = new TrainingSet(work.Train, options);
        var encoder = new PretrainedEncoder();
        var curriculum = new Curriculum(work, treebanks, teacher, encoder.Vocabulary);
        using var network = new StudentNetwork(curriculum, encoder);
        new TrainingLoop(network, treebanks).Run();
        return Quantizer.Calibrate((DistilledTagger)network.Quantize(), work.Dev);
    }
}
