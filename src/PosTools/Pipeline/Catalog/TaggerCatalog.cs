using PosTools.Algorithms.Taggers.Brill;
using PosTools.Algorithms.Taggers.Constraint;
using PosTools.Algorithms.Taggers.Crf;
using PosTools.Algorithms.Taggers.Distilled;
using PosTools.Algorithms.Taggers.Hmm;
using PosTools.Algorithms.Taggers.MaxEnt;
using PosTools.Algorithms.Taggers.MostFrequent;
using PosTools.Algorithms.Taggers.NGram;
using PosTools.Algorithms.Taggers.Pattern;
using PosTools.Algorithms.Taggers.Perceptron;
using PosTools.Infrastructure.Storage;
using PosTools.Learning.Models;
using PosTools.Learning.Rules;
using PosTools.Learning.Training;

namespace PosTools.Pipeline.Catalog;

/// <summary>
/// Every way to tag, each described once. The lambdas keep an algorithm's code from loading until it is used.
/// </summary>
internal static class TaggerCatalog
{
    public static readonly TaggerDescription Default = new()
    {
        Name = "Distilled",
        Read = static (header, reader) => DistilledTagger.Read(header, reader),
        BuiltIn = BuiltInTagger.Trained("Default", BuiltInModels.StudentData),
    };

    public static readonly TaggerDescription[] All =
    [
        Default,
        new()
        {
            Name = nameof(TaggerAlgorithm.Pattern),
            Options = OptionGroups.RuleFile,
            Train = static (data, _) => PatternTrainer.Train(data),
            FromRules = static rules => PatternTagger.FromRules(rules),
            Read = static (header, reader) => PatternTagger.Read(header, reader),
            BuiltIn = new BuiltInTagger("Pattern", "Written rules", "MIT", static () =>
                PatternTagger.FromRules(EnglishRules("patterns"))
            ),
        },
        new()
        {
            Name = nameof(TaggerAlgorithm.Constraint),
            Options = OptionGroups.RuleFile,
            Train = static (data, options) => ConstraintTrainer.Train(data, ConstraintsFor(data, options)),
            Read = static (header, reader) => ConstraintTagger.Read(header, reader),
            BuiltIn = BuiltInTagger.Trained("Constraint"),
        },
        new()
        {
            Name = nameof(TaggerAlgorithm.MostFrequent),
            Train = static (data, _) => MostFrequentTagger.Train(data),
            Read = static (header, reader) => MostFrequentTagger.Read(header, reader),
            BuiltIn = BuiltInTagger.Trained("MostFrequent"),
        },
        new()
        {
            Name = nameof(TaggerAlgorithm.NGram),
            Train = static (data, _) => NGramTagger.Train(data),
            Read = static (header, reader) => NGramTagger.Read(header, reader),
            BuiltIn = BuiltInTagger.Trained("NGram"),
        },
        new()
        {
            Name = nameof(TaggerAlgorithm.Hmm),
            Options = OptionGroups.Hmm,
            Train = static (data, options) => HmmTagger.Train(data, options.Hmm),
            Read = static (header, reader) => HmmTagger.Read(header, reader),
            BuiltIn = BuiltInTagger.Trained("Hmm"),
        },
        new()
        {
            Name = nameof(TaggerAlgorithm.Brill),
            Options = OptionGroups.Iterations | OptionGroups.RuleFile,
            Train = static (data, options) => BrillTrainer.Train(data, options.ReadRules()),
            Read = static (header, reader) => BrillTagger.Read(header, reader),
            BuiltIn = BuiltInTagger.Trained("Brill"),
        },
        new()
        {
            Name = nameof(TaggerAlgorithm.Perceptron),
            Options = OptionGroups.Iterations | OptionGroups.VaryCase,
            Train = static (data, _) => PerceptronTrainer.Train(data),
            Read = static (header, reader) => PerceptronTagger.Read(header, reader),
            BuiltIn = BuiltInTagger.Trained("Perceptron"),
        },
        new()
        {
            Name = nameof(TaggerAlgorithm.MaxEnt),
            Options = OptionGroups.Iterations | OptionGroups.VaryCase,
            Train = static (data, _) => MaxEntTrainer.Train(data),
            Read = static (header, reader) => MaxEntTagger.Read(header, reader),
            BuiltIn = BuiltInTagger.Trained("MaxEnt"),
        },
        new()
        {
            Name = nameof(TaggerAlgorithm.Crf),
            Options = OptionGroups.Iterations | OptionGroups.VaryCase,
            Train = static (data, _) => CrfTrainer.Train(data),
            Read = static (header, reader) => CrfTagger.Read(header, reader),
            BuiltIn = BuiltInTagger.Trained("Crf"),
        },
        new()
        {
            Name = nameof(TaggerAlgorithm.BiLstm),
            Options = OptionGroups.Iterations | OptionGroups.VaryCase | OptionGroups.Neural,
            Train = static (data, _) => NeuralBridge.For("BiLstm").Train(TaggerAlgorithm.BiLstm, data),
            Read = static (header, reader) => NeuralBridge.For("BiLstm").Read("BiLstm", header, reader),
            BuiltIn = BuiltInTagger.Neural("BiLstm", BuiltInModels.StudentData),
        },
        new()
        {
            Name = nameof(TaggerAlgorithm.Transformer),
            Options = OptionGroups.Iterations | OptionGroups.VaryCase | OptionGroups.Neural,
            Train = static (data, _) => NeuralBridge.For("Transformer").Train(TaggerAlgorithm.Transformer, data),
            Read = static (header, reader) => NeuralBridge.For("Transformer").Read("Transformer", header, reader),
            BuiltIn = BuiltInTagger.Neural("Transformer", BuiltInModels.TeacherData + ", on all-MiniLM-L6-v2"),
        },
    ];

    public static TaggerDescription? Find(string name) => Array.Find(All, description => description.Name == name);

    /// <summary>Reads what follows the header in a file with that algorithm's name; null for an unknown one.</summary>
    public static Func<ModelHeader, ModelReader, TaggingModel>? ReaderOf(string nameInFile) =>
        nameInFile == BrillTagger.NameWithWrittenRules
            ? static (header, reader) => BrillTagger.Read(header, reader, RuleText.Read(reader))
            : Find(nameInFile)?.Read;

    public static TaggerDescription Of(TaggerAlgorithm algorithm) =>
        Find(algorithm.ToString()) ?? throw new ArgumentOutOfRangeException(nameof(algorithm));

    public static TaggingModel Train(TaggerAlgorithm algorithm, IEnumerable<Sentence> corpus, TrainingOptions options)
    {
        TaggerDescription description = Of(algorithm);
        if (description.Options.HasFlag(OptionGroups.Iterations))
        {
            options.CheckIterations();
        }

        if (description.FromRules is { } fromRules && options.ReadRules() is { } rules)
        {
            return fromRules(rules);
        }

        var data = new TrainingSet(corpus, options);
        data.Report(0, 1);
        return description.Train?.Invoke(data, options) ?? throw new ArgumentOutOfRangeException(nameof(algorithm));
    }

    /// <summary>The user's rules, or ours for Penn tags; null when rules are to be drawn from the corpus.</summary>
    private static RuleText? ConstraintsFor(TrainingSet data, TrainingOptions options)
    {
        if (options.ReadRules() is { } own)
        {
            return own;
        }

        return data.Header.TagSet == TagSet.Penn ? EnglishRules("constraints") : null;
    }

    private static RuleText EnglishRules(string kind)
    {
        string file = $"english-{kind}.txt";
        return RuleText.Of(Embedded.Text(file), file);
    }
}
