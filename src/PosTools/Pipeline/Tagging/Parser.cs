using PosTools.Algorithms.GraphParsing;
using PosTools.Algorithms.TransitionParsing;
using PosTools.Ground.Checks;
using PosTools.Ground.Storage;
using PosTools.Parts.Models;
using PosTools.Parts.Parsing;
using PosTools.Parts.Training;
using PosTools.Pipeline.Catalog;

namespace PosTools;

/// <summary>A trained dependency parser. It is immutable, and safe to share between threads.</summary>
public sealed class Parser
{
    internal const string FileKind = "parser";

    private static readonly Parser[] All = [Embedded("Transition"), Embedded("Graph"), new("Biaffine", "Biaffine", LoadBiaffine)];

    private readonly Func<ParsingModel> load;
    private ParsingModel? model;

    internal Parser(string name, ParsingModel model)
        : this(name, model.Algorithm, () => model)
    {
    }

    private Parser(string name, string algorithm, Func<ParsingModel> load) => (Name, Algorithm, this.load) = (name, algorithm, load);

    /// <summary>The English parser with the best trade of speed and accuracy.</summary>
    public static Parser Default => All[0];

    /// <summary>The name that it goes by.</summary>
    public string Name { get; }

    /// <summary>How it parses.</summary>
    public string Algorithm { get; }

    internal static IEnumerable<string> BuiltInNames => All.Select(static parser => parser.Name);

    internal ParsingModel Model
    {
        get
        {
            lock (load)
            {
                return model ??= load();
            }
        }
    }

    /// <summary>Gives the built-in parser of that name, in any letter case.</summary>
    public static Parser Get(string name) => Find(Guard.NotNull(name)) ?? throw new PosToolsException($"'{name}' is not a built-in parser. The names are {string.Join(", ", BuiltInNames)}.");

    /// <summary>Trains on trees. Their tags are predicted: by <paramref name="tagger"/>, or else by taggers trained on the rest of the corpus.</summary>
    public static Parser Train(ParserAlgorithm algorithm, IEnumerable<Sentence> corpus, TrainingOptions? options = null, Tagger? tagger = null)
    {
        var treebank = new Treebank(Guard.NotNull(corpus), options ?? new TrainingOptions(), tagger);
        return new Parser(options?.Name ?? algorithm.ToString(), algorithm switch
        {
            ParserAlgorithm.Transition => TransitionParser.Train(treebank),
            ParserAlgorithm.Graph => GraphParser.Train(treebank),
            ParserAlgorithm.Biaffine => NeuralBridge.For("Biaffine").Train(TaggerAlgorithm.Transformer, new TrainingSet(treebank.Sentences, treebank.Options), treebank).Parser!,
            _ => throw new ArgumentOutOfRangeException(nameof(algorithm)),
        });
    }

    /// <summary>Reads a <c>.posparser</c> file.</summary>
    public static Parser Load(string path) => new(Path.GetFileNameWithoutExtension(path), Read(ModelFile.Open(path, FileKind)));

    /// <summary>Writes a <c>.posparser</c> file. If that is interrupted, the old file stays whole.</summary>
    public void Save(string path) => ModelFile.Save(path, Model.Owner is null ? FileKind : TaggerFile.KindWithParser, Model.Owner is null ? Write : Model.Write);

    /// <summary>Gives the sentence with <see cref="Token.Head"/> and <see cref="Token.Relation"/> filled in: one tree with one root.</summary>
    public Sentence Parse(Sentence sentence)
    {
        Sentence copy = Guard.NotNull(sentence).Map(static (token, i) => (token.Index, token.Conllu) = (i + 1, token.Index == i + 1 ? token.Conllu?.WithoutTree() : null));
        Attach(copy);
        return copy;
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal static Parser? Find(string name) =>
        name.Equals(nameof(Default), StringComparison.OrdinalIgnoreCase) ? Default : Array.Find(All, parser => parser.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Keeps a sentence's own tree, unless it has none or a parser is named.</summary>
    internal static Sentence Ensure(Sentence sentence, Parser? parser) => parser is null && Treebank.IsTree(Guard.NotNull(sentence).Words) ? sentence : (parser ?? Default).Parse(sentence);

    internal static ParsingModel Read(ModelReader reader)
    {
        if (reader.Kind == TaggerFile.KindWithParser)
        {
            return TaggerFile.Read(reader).Parser ?? throw new PosToolsException($"'{reader.Name}' is damaged: it holds no parser.");
        }

        (string algorithm, var tagSet) = (reader.Text(), (TagSet)reader.Number((int)TagSet.Custom + 1));
        ParsingModel model = algorithm switch
        {
            "Transition" => TransitionParser.Read(tagSet, reader),
            "Graph" => GraphParser.Read(tagSet, reader),
            _ => throw new PosToolsException($"'{reader.Name}' holds a parser of the kind '{algorithm}', which needs a newer PosTools."),
        };
        reader.End();
        return model;
    }

    internal void Write(ModelWriter writer)
    {
        writer.Text(Model.Algorithm);
        writer.Number((int)Model.TagSet);
        Model.Write(writer);
    }

    /// <summary>Fills in the tree of a sentence that nobody else holds yet.</summary>
    internal void Attach(Sentence sentence)
    {
        if (sentence.Words.Length > 0)
        {
            DependencyTree tree = Model.Parse(ParserInput.Of(Model.Owner is null ? WithTagsToRead(sentence) : sentence, Model.TagSet));
            for (int i = 0; i < sentence.Words.Length; i++)
            {
                (sentence.Words[i].Head, sentence.Words[i].Relation) = (tree.Heads[i + 1], tree.Relations[i + 1]);
            }
        }
    }

    private static Parser Embedded(string name) => new(name, name, () => Read(ModelFile.OpenEmbedded(name.ToLowerInvariant() + ".posparser", FileKind)));

    private static ParsingModel LoadBiaffine()
    {
        _ = NeuralBridge.For("Biaffine");
        return Tagger.Get("Transformer").Model.Parser ?? throw new PosToolsException("This build's Transformer was trained without a parser.");
    }

    private Sentence WithTagsToRead(Sentence sentence)
    {
        TagSet set = Model.TagSet;
        if (Array.TrueForAll(sentence.Words, token => token.TagIn(set) is not null && (set != TagSet.Penn || token.UniversalTag is not null)))
        {
            return sentence;
        }

        if (set > TagSet.Universal12 || Array.Exists(sentence.Words, static token => token is { NativeSet: TagSet.Custom, UniversalTag: null }))
        {
            throw new PosToolsException($"The parser '{Name}' reads {set} tags, but the words have {sentence.Words[0].TagSet} tags. Use a tagger and a parser that were trained on the same tags.");
        }

        return new TagConverter(set).Convert(new TagConverter(TagSet.Universal).Convert(sentence));
    }
}
