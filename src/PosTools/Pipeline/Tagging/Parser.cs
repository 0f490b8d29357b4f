using PosTools.Infrastructure.Checks;
using PosTools.Infrastructure.Storage;
using PosTools.Learning.Models;
using PosTools.Learning.Parsing;
using PosTools.Pipeline.Catalog;
using PosTools.Pipeline.Tagging;
using PosTools.Text.TagSets;
using PosTools.Text.Tokens;

namespace PosTools;

/// <summary>A trained dependency parser. It is immutable, and safe to share between threads.</summary>
public sealed class Parser
{
    private static readonly Parser[] Shipped = [.. ParserCatalog.All.Select(BuiltInOf).OfType<Parser>()];

    private readonly OnFirstUse<ParsingModel> model;

    internal Parser(string name, ParsingModel model)
        : this(name, model.Algorithm, () => model) { }

    private Parser(string name, string algorithm, Func<ParsingModel> load)
    {
        Name = name;
        Algorithm = algorithm;
        model = new OnFirstUse<ParsingModel>(load);
    }

    /// <summary>The English parser with the best trade of speed and accuracy.</summary>
    public static Parser Default => Shipped[0];

    /// <summary>The name that it goes by.</summary>
    public string Name { get; }

    /// <summary>How it parses.</summary>
    public string Algorithm { get; }

    internal static IEnumerable<string> BuiltInNames => Shipped.Select(static parser => parser.Name);

    /// <summary>The tagger that it was trained as a layer of, whose language and tags it expects.</summary>
    internal Tagger? Tagger { get; init; }

    internal ParsingModel Model => model.Value;

    /// <summary>The same parser, with no threads of its own.</summary>
    internal Parser Throttled => Model.Owner?.Throttled.Parser is { } twin ? new Parser(Name, twin) : this;

    /// <summary>Gives the built-in parser of that name, in any letter case.</summary>
    /// <exception cref="PosToolsException">There is none. The message lists the names.</exception>
    public static Parser Get(string name)
    {
        string names = string.Join(", ", BuiltInNames);
        return Find(Guard.NotNull(name))
            ?? throw new PosToolsException($"'{name}' is not a built-in parser. The names are {names}.");
    }

    /// <summary>Trains on trees, with the tags that a tagger gives their words.</summary>
    /// <param name="algorithm">How to parse.</param>
    /// <param name="corpus">Sentences with heads and relations.</param>
    /// <param name="options">How to train.</param>
    /// <param name="tagger">By default each part of the corpus is tagged by a tagger trained on the rest.</param>
    /// <exception cref="PosToolsException">
    /// The corpus is empty, a sentence has no tree, or an option is out of range or is another algorithm's.
    /// </exception>
    /// <exception cref="OperationCanceledException">The options' token was cancelled.</exception>
    public static Parser Train(
        ParserAlgorithm algorithm,
        IEnumerable<Sentence> corpus,
        TrainingOptions? options = null,
        Tagger? tagger = null
    )
    {
        options ??= new TrainingOptions();
        options.CheckIterations();
        ParserDescription description = ParserCatalog.Of(algorithm);
        OptionCheck.ForParserVariants(description.Name, description.Options, options);
        Treebank treebank = TreebankTags.ToTreebank(Guard.NotNull(corpus), options, tagger);
        ParsingModel trained = description.Train?.Invoke(treebank, options)
            ?? throw new ArgumentOutOfRangeException(nameof(algorithm));
        return new Parser(options.Name ?? trained.Algorithm, trained);
    }

    /// <summary>Reads a <c>.posparser</c> file.</summary>
    /// <returns>A parser named after the file.</returns>
    /// <exception cref="PosToolsException">The file is no parser, is damaged, or is of a newer format.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static Parser Load(string path)
    {
        ModelReader reader = ModelFile.Open(Guard.NotNull(path), ParserFile.Kind);
        return new Parser(Path.GetFileNameWithoutExtension(path), ParserFile.Read(reader));
    }

    /// <summary>Reads what <see cref="Save(Stream)"/> wrote, or the bytes of a <c>.posparser</c> file.</summary>
    /// <param name="stream">Need not be seekable. It is read to the end of the model, and left open.</param>
    /// <param name="name">The name that it goes by, in errors too; by default the algorithm's.</param>
    /// <exception cref="PosToolsException">The bytes are no parser, are damaged, or are of a newer format.</exception>
    public static Parser Load(Stream stream, string? name = null)
    {
        ModelReader reader = ModelFile.Open(Guard.NotNull(stream), name ?? InputFile.StreamName, ParserFile.Kind);
        ParsingModel loaded = ParserFile.Read(reader);
        return new Parser(name ?? loaded.Algorithm, loaded);
    }

    /// <summary>Writes a <c>.posparser</c> file. If that is interrupted, the old file stays whole.</summary>
    /// <exception cref="PosToolsException">The folder is missing.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public void Save(string path) => AtomicFile.Write(Guard.NotNull(path), ParserFile.Pack(Model));

    /// <summary>Writes the bytes of a <c>.posparser</c> file.</summary>
    /// <param name="stream">Left open.</param>
    public void Save(Stream stream)
    {
        Guard.NotNull(stream);
        byte[] bytes = ParserFile.Pack(Model);
        stream.Write(bytes, 0, bytes.Length);
    }

    /// <summary>Finds the sentence's dependencies: one tree with one root.</summary>
    /// <returns>A new sentence, with <see cref="Token.Head"/> and <see cref="Token.Relation"/> filled in.</returns>
    /// <exception cref="PosToolsException">The words' tags do not convert to those that the parser reads.</exception>
    public Sentence Parse(Sentence sentence)
    {
        Sentence copy = Guard.NotNull(sentence).Map(Renumber);
        Attach(copy);
        return copy;
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal static Parser? Find(string name) =>
        Array.Find(Shipped, parser => parser.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The model file that the user named in place of a built-in parser.</summary>
    /// <param name="name">What the user gave.</param>
    /// <param name="path">The same, made into a path.</param>
    internal static Parser LoadNamed(string name, string path)
    {
        if (!File.Exists(path))
        {
            string names = string.Join(", ", BuiltInNames);
            throw new PosToolsException($"'{name}' is neither a built-in parser ({names}) nor a model file.");
        }

        return Load(path);
    }

    /// <summary>Keeps a sentence's own tree, unless it has none or a parser is named.</summary>
    internal static Sentence Ensure(Sentence sentence, Parser? parser)
    {
        if (parser is null && HeadLinks.IsTree(Guard.NotNull(sentence).Words))
        {
            return sentence;
        }

        if (parser is null && sentence.Words is [{ Analyzer: SentenceAnalysis analysis }, ..])
        {
            return For(analysis.Tagger).Parse(sentence);
        }

        return (parser ?? Default).Parse(sentence);
    }

    /// <summary>The parser for a tagger's sentences when none is named.</summary>
    internal static Parser For(Tagger tagger)
    {
        bool isOtherLanguage = tagger.Layers is not null && tagger.TagSet != TagSet.Penn;
        if (tagger.Parser is null && isOtherLanguage)
        {
            throw new PosToolsException(
                $"The tagger '{tagger.Name}' has no parser, as its treebank had no trees. Name a parser to use."
            );
        }

        return tagger.Parser ?? Default;
    }

    /// <summary>Fills in the tree of a sentence that nobody else holds yet.</summary>
    internal void Attach(Sentence sentence)
    {
        if (sentence.Words.Length == 0)
        {
            return;
        }

        DependencyTree tree = Model.Parse(InputOf(sentence));
        for (int word = 1; word <= sentence.Words.Length; word++)
        {
            Token token = sentence.Words[word - 1];
            token.Head = tree.Heads[word];
            token.Relation = tree.Relations[word];
        }
    }

    internal ParserInput InputOf(Sentence sentence)
    {
        // A parser that shares a tagger's network reads only the words.
        Sentence readable = Model.Owner is null ? WithTagsToRead(sentence) : sentence;
        return Model.InputOf(readable);
    }

    private static Parser? BuiltInOf(ParserDescription description) =>
        description.LoadBuiltIn is { } load
            ? new Parser(description.BuiltInName ?? description.Name, description.Name, load)
            : null;

    /// <summary>Once words are filtered out, the numbers in a CoNLL-U row no longer fit.</summary>
    private static void Renumber(Token token, int position)
    {
        if (token.Index == position + 1)
        {
            token.Conllu = token.Conllu?.WithoutTree();
        }
        else
        {
            token.MoveTo(position + 1);
        }
    }

    private Sentence WithTagsToRead(Sentence sentence)
    {
        TagSet set = Model.TagSet;
        bool needsUniversal = set == TagSet.Penn;
        bool IsReadable(Token token) =>
            token.TagIn(set) is not null && (!needsUniversal || token.UniversalTag is not null);
        if (Array.TrueForAll(sentence.Words, IsReadable))
        {
            return sentence;
        }

        bool hasUnknownTags = Array.Exists(sentence.Words, static token =>
            token is { NativeSet: TagSet.Custom, UniversalTag: null }
        );
        if (hasUnknownTags || !TagSetRules.IsTarget(set))
        {
            throw new PosToolsException(
                $"The parser '{Name}' reads {set} tags, but the words have {sentence.Words[0].TagSet} tags. "
                    + "Use a tagger and a parser that were trained on the same tags."
            );
        }

        Sentence withUniversal = new TagConverter(TagSet.Universal).Convert(sentence);
        return new TagConverter(set).Convert(withUniversal);
    }
}
