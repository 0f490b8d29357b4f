using PosTools.Ground.Checks;
using PosTools.Ground.Storage;
using PosTools.Parts.Models;
using PosTools.Pipeline.Catalog;
using PosTools.Pipeline.Tagging;
using PosTools.Words.TagSets;
using PosTools.Words.Tokens;

namespace PosTools;

/// <summary>A trained dependency parser. It is immutable, and safe to share between threads.</summary>
public sealed class Parser
{
    private static readonly Parser[] All = Array.ConvertAll(ParserCatalog.All, static description => new Parser(
        description.Name,
        description.Name,
        description.LoadBuiltIn
    ));

    private readonly Func<ParsingModel> load;
    private ParsingModel? model;

    internal Parser(string name, ParsingModel model)
        : this(name, model.Algorithm, () => model) { }

    private Parser(string name, string algorithm, Func<ParsingModel> load) =>
        (Name, Algorithm, this.load) = (name, algorithm, load);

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
    public static Parser Get(string name) =>
        Find(Guard.NotNull(name))
        ?? throw new PosToolsException(
            $"'{name}' is not a built-in parser. The names are {string.Join(", ", BuiltInNames)}."
        );

    /// <summary>Trains on trees. Their tags are predicted: by <paramref name="tagger"/>, or else by taggers trained on the rest of the corpus.</summary>
    public static Parser Train(
        ParserAlgorithm algorithm,
        IEnumerable<Sentence> corpus,
        TrainingOptions? options = null,
        Tagger? tagger = null
    )
    {
        options?.CheckIterations();
        var treebank = TreebankTags.ToTreebank(Guard.NotNull(corpus), options ?? new TrainingOptions(), tagger);
        return new Parser(options?.Name ?? algorithm.ToString(), ParserCatalog.Of(algorithm).Train(treebank));
    }

    /// <summary>Reads a <c>.posparser</c> file.</summary>
    public static Parser Load(string path) =>
        new(Path.GetFileNameWithoutExtension(path), ParserFile.Read(ModelFile.Open(path, ParserFile.Kind)));

    /// <summary>Writes a <c>.posparser</c> file. If that is interrupted, the old file stays whole.</summary>
    public void Save(string path) => AtomicFile.Write(path, ParserFile.Pack(Model));

    /// <summary>Gives the sentence with <see cref="Token.Head"/> and <see cref="Token.Relation"/> filled in: one tree with one root.</summary>
    public Sentence Parse(Sentence sentence)
    {
        Sentence copy = Guard
            .NotNull(sentence)
            .Map(
                static (token, i) =>
                    (token.Index, token.Conllu) = (i + 1, token.Index == i + 1 ? token.Conllu?.WithoutTree() : null)
            );
        Attach(copy);
        return copy;
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal static Parser? Find(string name) =>
        name.Equals(nameof(Default), StringComparison.OrdinalIgnoreCase)
            ? Default
            : Array.Find(All, parser => parser.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Keeps a sentence's own tree, unless it has none or a parser is named.</summary>
    internal static Sentence Ensure(Sentence sentence, Parser? parser) =>
        parser is null && HeadLinks.IsTree(Guard.NotNull(sentence).Words)
            ? sentence
            : (parser ?? Default).Parse(sentence);

    /// <summary>Fills in the tree of a sentence that nobody else holds yet.</summary>
    internal void Attach(Sentence sentence)
    {
        if (sentence.Words.Length > 0)
        {
            DependencyTree tree = Model.Parse(
                ParserInput.Of(Model.Owner is null ? WithTagsToRead(sentence) : sentence, Model.TagSet)
            );
            for (int i = 0; i < sentence.Words.Length; i++)
            {
                (sentence.Words[i].Head, sentence.Words[i].Relation) = (tree.Heads[i + 1], tree.Relations[i + 1]);
            }
        }
    }

    private Sentence WithTagsToRead(Sentence sentence)
    {
        TagSet set = Model.TagSet;
        if (
            Array.TrueForAll(sentence.Words, token =>
                token.TagIn(set) is not null && (set != TagSet.Penn || token.UniversalTag is not null)
            )
        )
        {
            return sentence;
        }

        if (
            !TagSetRules.IsTarget(set)
            || Array.Exists(sentence.Words, static token => token is { NativeSet: TagSet.Custom, UniversalTag: null })
        )
        {
            throw new PosToolsException(
                $"The parser '{Name}' reads {set} tags, but the words have {sentence.Words[0].TagSet} tags. Use a tagger and a parser that were trained on the same tags."
            );
        }

        return new TagConverter(set).Convert(new TagConverter(TagSet.Universal).Convert(sentence));
    }
}
