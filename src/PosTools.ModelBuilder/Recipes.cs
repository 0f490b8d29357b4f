using PosTools.Algorithms.UniversalChoice;
using PosTools.ModelBuilder.Distillation;
using PosTools.ModelBuilder.Sources;
using PosTools.Parts.Models;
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
        ["Lemmas"] = static work => LemmaRecipe.Train(work).Save(work.ModelPath(BuiltInModels.LemmasFile)),
        ["Transition"] = static work => work.Ship(Parser.Train(ParserAlgorithm.Transition, work.Train)),
        ["Graph"] = static work => work.Ship(Parser.Train(ParserAlgorithm.Graph, work.Train)),
        ["BiLstm"] = BuildBiLstm,
        ["Transformer"] = BuildTransformer,
        ["Default"] = static work => work.Ship(Distiller.Train(work), "Default"),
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

    private static void BuildBiLstm(Workspace work)
    {
        TaggingModel model = TaggerCatalog.Train(TaggerAlgorithm.BiLstm, work.Train, work.NeuralOptions("BiLstm"));
        work.Ship(model, "BiLstm", folder: "neural");
    }

    /// <summary>The tagger and the biaffine parser are one network, which ships as the tagger's file.</summary>
    private static void BuildTransformer(Workspace work)
    {
        Parser parser = Parser.Train(ParserAlgorithm.Biaffine, work.Train, work.NeuralOptions("Transformer"));
        work.Ship(parser.Model.Owner!, "Transformer", folder: "neural");
    }
}
