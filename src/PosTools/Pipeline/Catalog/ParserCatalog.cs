using PosTools.Algorithms.Parsers.GraphBased;
using PosTools.Algorithms.Parsers.Recurrent;
using PosTools.Algorithms.Parsers.TransitionBased;
using PosTools.Infrastructure.Storage;
using PosTools.Learning.Models;
using PosTools.Learning.Parsing;
using PosTools.Learning.Training;

namespace PosTools.Pipeline.Catalog;

/// <summary>Every way to parse, each described once.</summary>
internal static class ParserCatalog
{
    /// <summary>The default comes first.</summary>
    public static readonly ParserDescription[] All =
    [
        new()
        {
            Name = DistilledParser.Name,
            BuiltInName = "Default",
            Read = static (_, reader) => DistilledParser.Read(reader),
            LoadBuiltIn = static () => LoadTrained("default.posparser"),
        },
        new()
        {
            Name = nameof(ParserAlgorithm.Transition),
            Options = OptionGroups.Iterations | OptionGroups.Tagger | OptionGroups.Transitions,
            Train = static (treebank, options) =>
                TransitionParser.Train(treebank, options.Transitions ?? TransitionSystem.ArcHybrid),
            Read = static (tagSet, reader) => TransitionParser.Read(tagSet, reader),
            LoadBuiltIn = static () => LoadTrained("transition.posparser"),
        },
        new()
        {
            Name = nameof(ParserAlgorithm.Graph),
            Options = OptionGroups.Iterations | OptionGroups.Tagger | OptionGroups.GraphDecoder,
            Train = static (treebank, options) =>
                GraphParser.Train(treebank, options.GraphDecoder ?? GraphDecoder.SpanningTree),
            Read = static (tagSet, reader) => GraphParser.Read(tagSet, reader),
            LoadBuiltIn = static () => LoadTrained("graph.posparser"),
        },
        new()
        {
            Name = nameof(ParserAlgorithm.Biaffine),
            Options = OptionGroups.Iterations | OptionGroups.Neural,
            Train = static (treebank, _) => TrainBiaffine(treebank),
            LoadBuiltIn = LoadBiaffine,
        },
        new()
        {
            Name = nameof(TransitionSystem.ArcEager),
            Read = static (tagSet, reader) => TransitionParser.Read(tagSet, reader, TransitionSystem.ArcEager),
        },
        new()
        {
            Name = nameof(TransitionSystem.ArcStandard),
            Read = static (tagSet, reader) => TransitionParser.Read(tagSet, reader, TransitionSystem.ArcStandard),
        },
        new()
        {
            Name = nameof(GraphDecoder.Eisner),
            Read = static (tagSet, reader) => GraphParser.Read(tagSet, reader, GraphDecoder.Eisner),
        },
        new() { Name = VotingParser.Name, Read = static (tagSet, reader) => VotingParser.Read(tagSet, reader) },
    ];

    public static ParserDescription? Find(string name) => Array.Find(All, description => description.Name == name);

    public static ParserDescription Of(ParserAlgorithm algorithm) =>
        Find(algorithm.ToString()) ?? throw new ArgumentOutOfRangeException(nameof(algorithm));

    private static ParsingModel LoadTrained(string file) =>
        ParserFile.Read(ModelFile.OpenEmbedded(file, ParserFile.Kind));

    private static ParsingModel TrainBiaffine(Treebank treebank)
    {
        INeuralProvider provider = NeuralBridge.For(nameof(ParserAlgorithm.Biaffine));
        var data = new TrainingSet(treebank.Sentences, treebank.Options);
        return ParserOf(provider.Train(TaggerAlgorithm.Transformer, data, treebank));
    }

    private static ParsingModel LoadBiaffine()
    {
        // Asked for first, so that a missing package is reported under the name that the user gave.
        NeuralBridge.For(nameof(ParserAlgorithm.Biaffine));
        return ParserOf(TaggerCatalog.Of(TaggerAlgorithm.Transformer).BuiltIn.Model);
    }

    private static ParsingModel ParserOf(TaggingModel transformer) =>
        transformer.Parser ?? throw new PosToolsException("This build's Transformer was trained without a parser.");
}
