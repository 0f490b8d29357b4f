using PosTools.Algorithms.Taggers.Distilled;
using PosTools.Learning.Models;
using PosTools.Learning.Training;
using PosTools.ModelBuilder.Sources;
using PosTools.ModelBuilder.Teaching;
using PosTools.Neural.Native;
using PosTools.Neural.Training;
using PosTools.Neural.Transformer;
using PosTools.Pipeline.Catalog;

namespace PosTools.ModelBuilder.Distillation;

/// <summary>Trains the two models that the shipped transformer teaches.</summary>
internal static class Distiller
{
    public static TaggingModel TrainDefault(Workspace work)
    {
        TaggerNetwork Create(Curriculum curriculum) =>
            new StudentNetwork(curriculum, work.WordNet, new PretrainedEncoder());
        var model = (DistilledTagger)Train(work, "Default", StudentNetwork.Epochs, Create);
        return Quantizer.Calibrate(model, work.Dev);
    }

    public static TaggingModel TrainBiLstm(Workspace work) =>
        Train(work, "BiLstm", BiLstmStudent.Epochs, curriculum => BiLstmStudent.Create(curriculum, work.WordNet));

    /// <summary>Labels every text ahead, so that both students can then be trained at once.</summary>
    public static void Label(Workspace work)
    {
        Teacher teacher = ShippedTeacher(work);
        foreach (string name in UnlabelledText.Names(work))
        {
            teacher.Label(name);
        }
    }

    private static Teacher ShippedTeacher(Workspace work) => new(work, work.ModelPath("neural/transformer.postagger"));

    private static TaggingModel Train(Workspace work, string name, int epochs, Func<Curriculum, TaggerNetwork> create)
    {
        NativeLibraries.LoadTorch();
        TrainingOptions options = work.NeuralOptions(name);
        options.TrainingData = BuiltInModels.StudentData;
        options.Iterations = epochs;
        var treebanks = new TrainingSet(work.Train, options);
        using TaggerNetwork network = create(new Curriculum(work, treebanks, ShippedTeacher(work)));
        new TrainingLoop(network, treebanks).Run();
        return network.Quantize();
    }
}
