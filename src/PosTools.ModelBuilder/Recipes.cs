using PosTools.Algorithms.Taggers.UniversalChoice;
using PosTools.Learning.Models;
using PosTools.ModelBuilder.Distillation;
using PosTools.ModelBuilder.Parsing;
using PosTools.ModelBuilder.Sources;
using PosTools.ModelBuilder.Splitting;
using PosTools.ModelBuilder.Teaching;
using PosTools.Pipeline.Catalog;

namespace PosTools.ModelBuilder;

/// <summary>How each shipped model is made.</summary>
internal static class Recipes
{
    public static readonly Dictionary<string, Action<Workspace>> All = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Converter"] = static work =>
            UniversalChooser.Train(work.Train).Save(work.ModelPath(BuiltInModels.UniversalChooserFile)),
        ["Constraint"] = Classic(TaggerAlgorithm.Constraint),
        ["MostFrequent"] = Classic(TaggerAlgorithm.MostFrequent),
        ["NGram"] = Classic(TaggerAlgorithm.NGram),
        ["Hmm"] = Classic(TaggerAlgorithm.Hmm),
        ["Brill"] = Classic(TaggerAlgorithm.Brill),
        ["Perceptron"] = Classic(TaggerAlgorithm.Perceptron),
        ["MaxEnt"] = Classic(TaggerAlgorithm.MaxEnt),
        ["Crf"] = Classic(TaggerAlgorithm.Crf),
        ["Splitter"] = SplittingRecipe.Build,
        ["Lemmas"] = static work => LemmaRecipe.Train(work).Save(work.ModelPath(BuiltInModels.LemmasFile)),
        ["Features"] = FeatureRecipe.Build,
        ["Transition"] = static work => work.Ship(Parser.Train(ParserAlgorithm.Transition, work.Train)),
        ["Graph"] = static work => work.Ship(Parser.Train(ParserAlgorithm.Graph, work.Train)),
        ["Transformer"] = BuildTransformer,
        ["Labels"] = Distiller.Label,
        ["Trees"] = static work => new TreeTeacher(work).ParseAll(),
        ["Parser"] = static work => work.Ship(ParserStudent.Train(work)),
        ["BiLstm"] = static work => work.Ship(Distiller.TrainBiLstm(work), "BiLstm", folder: "neural"),
        ["Default"] = static work => work.Ship(Distiller.TrainDefault(work), "Default"),
    };

    private static Action<Workspace> Classic(TaggerAlgorithm algorithm) =>
        work =>
        {
            TaggingModel model = TaggerCatalog.Train(
                algorithm,
                ContactDetails.ReplaceIn(work.Train),
                Workspace.ShippedOptions()
            );
            work.Ship(model, algorithm.ToString());
        };

    /// <summary>The tagger and the biaffine parser are one network, which ships as the tagger's file.</summary>
    private static void BuildTransformer(Workspace work)
    {
        string firstRound = work.ArtifactPath("first-transformer.postagger");
        if (!File.Exists(firstRound))
        {
            Parser parser = Parser.Train(ParserAlgorithm.Biaffine, work.Train, work.NeuralOptions("Transformer"));
            new Tagger("Transformer", parser.Model.Owner!).Save(firstRound);
        }

        TaggingModel refined = RefinedTransformer.Train(work, new Teacher(work, firstRound));
        work.Ship(refined, "Transformer", folder: "neural");
    }
}
