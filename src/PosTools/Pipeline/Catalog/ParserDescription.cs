using PosTools.Infrastructure.Storage;
using PosTools.Learning.Models;
using PosTools.Learning.Parsing;

namespace PosTools.Pipeline.Catalog;

/// <summary>All that the pipeline knows of one way to parse.</summary>
internal sealed class ParserDescription
{
    /// <summary>The name in model files, and in <see cref="ParserAlgorithm"/> if users can train it.</summary>
    public required string Name { get; init; }

    /// <summary>The built-in parser's name, where that is another.</summary>
    public string? BuiltInName { get; init; }

    /// <summary>The options that its trainer reads, besides those that all do.</summary>
    public OptionGroups Options { get; init; }

    /// <summary>Null for an algorithm that users do not train by itself.</summary>
    public Func<Treebank, TrainingOptions, ParsingModel>? Train { get; init; }

    /// <summary>Null for a parser that is stored inside its tagger's file.</summary>
    public Func<TagSet, ModelReader, ParsingModel>? Read { get; init; }

    /// <summary>Null where none ships.</summary>
    public Func<ParsingModel>? LoadBuiltIn { get; init; }
}
