using PosTools.Ground.Storage;
using PosTools.Parts.Models;
using PosTools.Parts.Parsing;

namespace PosTools.Pipeline.Catalog;

/// <summary>All that the pipeline knows of one way to parse.</summary>
internal sealed class ParserDescription
{
    /// <summary>
    /// The name in model files and in <see cref="ParserAlgorithm"/>, and that of the built-in parser.
    /// </summary>
    public required string Name { get; init; }

    /// <summary>The options that its trainer reads, besides those that all do.</summary>
    public required OptionGroups Options { get; init; }

    public required Func<Treebank, ParsingModel> Train { get; init; }

    /// <summary>Null for a parser that is stored inside its tagger's file.</summary>
    public Func<TagSet, ModelReader, ParsingModel>? Read { get; init; }

    public required Func<ParsingModel> LoadBuiltIn { get; init; }
}
