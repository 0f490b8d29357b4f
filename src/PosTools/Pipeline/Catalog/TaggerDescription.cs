using PosTools.Infrastructure.Storage;
using PosTools.Learning.Models;
using PosTools.Learning.Rules;
using PosTools.Learning.Training;

namespace PosTools.Pipeline.Catalog;

/// <summary>All that the pipeline knows of one way to tag.</summary>
internal sealed class TaggerDescription
{
    /// <summary>The name in model files, and in <see cref="TaggerAlgorithm"/> if users can train it.</summary>
    public required string Name { get; init; }

    /// <summary>The options that its trainer reads, besides those that all do.</summary>
    public OptionGroups Options { get; init; }

    /// <summary>Null for an algorithm that only the model builder trains.</summary>
    public Func<TrainingSet, TrainingOptions, TaggingModel>? Train { get; init; }

    /// <summary>For an algorithm that needs no corpus when it is given a rule file.</summary>
    public Func<RuleText, TaggingModel>? FromRules { get; init; }

    /// <summary>Reads what follows the header in a model file.</summary>
    public required Func<ModelHeader, ModelReader, TaggingModel> Read { get; init; }

    public required BuiltInTagger BuiltIn { get; init; }
}
