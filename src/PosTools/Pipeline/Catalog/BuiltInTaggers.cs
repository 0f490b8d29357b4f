using PosTools.Algorithms.Pattern;
using PosTools.Ground.Storage;
using PosTools.Parts.Rules;

namespace PosTools.Pipeline.Catalog;

/// <summary>The taggers that ship with the library. Listing them loads none.</summary>
internal static class BuiltInTaggers
{
    public const string Treebanks = "UD English-EWT 2.16 and ten genres of UD English-GUM 2.16";
    public const string DefaultData = Treebanks + ", with model-labelled MASC, PowerShell documentation and admin text";
    public const string ModelLicense = "CC BY-SA 4.0";

    public static readonly Tagger Default = Trained("Default", "Distilled", "default", DefaultData);

    public static readonly Tagger[] All =
    [
        Default,
        new("Pattern", "Pattern", "Written rules", "MIT", static () => PatternTagger.FromRules(RuleText.BuiltIn("english-patterns.txt"))),
        Trained("Constraint", "Constraint", "constraint"),
        Trained("MostFrequent", "MostFrequent", "mostfrequent"),
        Trained("NGram", "NGram", "ngram"),
        Trained("Hmm", "Hmm", "hmm"),
        Trained("Brill", "Brill", "brill"),
        Trained("Perceptron", "Perceptron", "perceptron"),
        Trained("MaxEnt", "MaxEnt", "maxent"),
        Trained("Crf", "Crf", "crf"),
        new("BiLstm", "BiLstm", Treebanks, ModelLicense, static () => NeuralBridge.For("BiLstm").LoadBuiltIn("BiLstm")),
        new("Transformer", "Transformer", Treebanks + ", on all-MiniLM-L6-v2", ModelLicense, static () => NeuralBridge.For("Transformer").LoadBuiltIn("Transformer")),
    ];

    private static Tagger Trained(string name, string algorithm, string file, string data = Treebanks) =>
        new(name, algorithm, data, ModelLicense, () => TaggerFile.Read(ModelFile.OpenEmbedded(file + ".postagger", TaggerFile.Kind)));
}
