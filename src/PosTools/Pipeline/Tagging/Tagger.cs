using PosTools.Infrastructure.Checks;
using PosTools.Infrastructure.Storage;
using PosTools.Learning.Models;
using PosTools.Pipeline.Catalog;
using PosTools.Pipeline.Layers;
using PosTools.Pipeline.Tagging;
using PosTools.Text.TagSets;

namespace PosTools;

/// <summary>A trained tagger. It is immutable, and safe to share between threads.</summary>
public sealed class Tagger
{
    private const string UsualName = "Tagger";

    private static readonly Tagger[] Shipped = Array.ConvertAll(TaggerCatalog.All, static description => new Tagger(
        description
    ));

    private readonly Func<TaggingModel> getModel;

    internal Tagger(string name, TaggingModel model, LanguageLayers? layers = null)
    {
        Name = name;
        Layers = layers;
        Parser = layers?.Parser is { } own ? new Parser(name, own) { Tagger = this } : null;
        Algorithm = model.Algorithm;
        TagSet = model.Header.TagSet;
        TrainingData = model.Header.TrainingData;
        License = model.Header.License;
        getModel = () => model;
    }

    private Tagger(TaggerDescription description)
    {
        BuiltInTagger builtIn = description.BuiltIn;
        Name = builtIn.Name;
        Algorithm = description.Name;
        TagSet = TagSet.Penn;
        TrainingData = builtIn.TrainingData;
        License = builtIn.License;
        IsBuiltIn = true;
        getModel = () => builtIn.Model;
    }

    /// <summary>The recommended English tagger. The algorithm behind it may change between releases.</summary>
    public static Tagger Default => Shipped[0];

    /// <summary>The taggers that ship with PosTools. Each loads on first use.</summary>
    public static IReadOnlyList<Tagger> BuiltIn => Array.AsReadOnly(Shipped);

    /// <summary>The name that reports show.</summary>
    public string Name { get; }

    /// <summary>How it tags.</summary>
    public string Algorithm { get; }

    /// <summary>The set of the tags that it was trained on.</summary>
    public TagSet TagSet { get; }

    /// <summary>What it learned from.</summary>
    public string TrainingData { get; }

    /// <summary>The model's licence; empty for a model trained on your own data.</summary>
    public string License { get; }

    /// <summary>The parser that it learned with <see cref="TrainingOptions.AllLayers"/>; otherwise null.</summary>
    public Parser? Parser { get; }

    internal LanguageLayers? Layers { get; }

    internal bool IsBuiltIn { get; }

    internal TaggingModel Model => getModel();

    private static string BuiltInNames => string.Join(", ", BuiltIn);

    /// <summary>Gives the built-in tagger of that name, in any letter case.</summary>
    /// <exception cref="PosToolsException">There is none. The message lists the names.</exception>
    public static Tagger Get(string name) =>
        Find(Guard.NotNull(name))
        ?? throw new PosToolsException($"'{name}' is not a built-in tagger. The names are {BuiltInNames}.");

    /// <summary>Trains a tagger on a corpus in any language and tag set.</summary>
    /// <exception cref="PosToolsException">
    /// The corpus is empty, a word has no tag, tag sets are mixed, or an option is out of range.
    /// </exception>
    /// <exception cref="OperationCanceledException">The options' token was cancelled.</exception>
    public static Tagger Train(TaggerAlgorithm algorithm, IEnumerable<Sentence> corpus, TrainingOptions? options = null)
    {
        options ??= new TrainingOptions();
        OptionCheck.ForParserVariants(algorithm.ToString(), OptionGroups.None, options);
        if (options.AllLayers)
        {
            return new LayerTrainer(Guard.NotNull(corpus), options).Train(algorithm);
        }

        TaggingModel model = TaggerCatalog.Train(algorithm, Guard.NotNull(corpus), options);
        return new Tagger(options.Name ?? algorithm.ToString(), model);
    }

    /// <summary>Makes a tagger of your own function, to run and score like any other. It cannot be saved.</summary>
    /// <param name="tagWords">
    /// Takes a sentence's words, and gives one tag for each. It runs on the caller's thread.
    /// </param>
    /// <param name="tagSet">The set of its tags: Penn, Universal or Universal12.</param>
    /// <param name="name">The name that reports show.</param>
    /// <exception cref="ArgumentException">The set is another. List the tags instead.</exception>
    public static Tagger FromFunction(
        Func<IReadOnlyList<string>, IEnumerable<string>> tagWords,
        TagSet tagSet = TagSet.Penn,
        string name = UsualName
    )
    {
        if (!TagSetRules.IsTarget(tagSet))
        {
            throw new ArgumentException(
                $"The {tagSet} set has no fixed list of tags. List those that the function gives.",
                nameof(tagSet)
            );
        }

        ModelHeader header = FunctionModel.HeaderOf(TagInfo.All(tagSet).Select(static info => info.Tag), tagSet);
        return new Tagger(Guard.NotNull(name), new FunctionModel(name, header, Guard.NotNull(tagWords)));
    }

    /// <summary>Makes a tagger of your own function, with tags of your own. It cannot be saved.</summary>
    /// <param name="tagWords">
    /// Takes a sentence's words, and gives one tag for each. It runs on the caller's thread.
    /// </param>
    /// <param name="tags">Every tag that it may give.</param>
    /// <param name="name">The name that reports show.</param>
    /// <exception cref="ArgumentException">There are no tags, or one is null.</exception>
    public static Tagger FromFunction(
        Func<IReadOnlyList<string>, IEnumerable<string>> tagWords,
        IEnumerable<string> tags,
        string name = UsualName
    )
    {
        List<string> listed = [.. Guard.NotNull(tags)];
        if (listed.Count == 0 || listed.Exists(string.IsNullOrEmpty))
        {
            throw new ArgumentException("List at least one tag, and none that is null or empty.", nameof(tags));
        }

        ModelHeader header = FunctionModel.HeaderOf(listed, TagInventory.Detect(listed, requiredShare: 1));
        return new Tagger(Guard.NotNull(name), new FunctionModel(name, header, Guard.NotNull(tagWords)));
    }

    /// <summary>Reads a <c>.postagger</c> file.</summary>
    /// <returns>A tagger named after the file.</returns>
    /// <exception cref="PosToolsException">The file is no tagger, is damaged, or is of a newer format.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static Tagger Load(string path)
    {
        ModelReader reader = ModelFile.Open(Guard.NotNull(path), TaggerFile.Kind);
        (TaggingModel model, LanguageLayers? layers) = LayeredFile.Read(reader);
        return new Tagger(Path.GetFileNameWithoutExtension(path), model, layers);
    }

    /// <summary>Reads what <see cref="Save(Stream)"/> wrote, or the bytes of a <c>.postagger</c> file.</summary>
    /// <param name="stream">Need not be seekable. It is read to the end of the model, and left open.</param>
    /// <param name="name">The name that reports and errors show; by default the algorithm's.</param>
    /// <exception cref="PosToolsException">The bytes are no tagger, are damaged, or are of a newer format.</exception>
    public static Tagger Load(Stream stream, string? name = null)
    {
        ModelReader reader = ModelFile.Open(Guard.NotNull(stream), name ?? InputFile.StreamName, TaggerFile.Kind);
        (TaggingModel model, LanguageLayers? layers) = LayeredFile.Read(reader);
        return new Tagger(name ?? model.Algorithm, model, layers);
    }

    /// <summary>Writes a <c>.postagger</c> file. If that is interrupted, the old file stays whole.</summary>
    /// <exception cref="PosToolsException">The folder is missing, or the tagger is a function.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public void Save(string path) => AtomicFile.Write(Guard.NotNull(path), LayeredFile.Pack(Model, Layers));

    /// <summary>Writes the bytes of a <c>.postagger</c> file.</summary>
    /// <param name="stream">Left open.</param>
    /// <exception cref="PosToolsException">The tagger is a function.</exception>
    public void Save(Stream stream)
    {
        Guard.NotNull(stream);
        byte[] bytes = LayeredFile.Pack(Model, Layers);
        stream.Write(bytes, 0, bytes.Length);
    }

    /// <summary>Splits a document into sentences and words, and tags them.</summary>
    /// <exception cref="PosToolsException">The options ask for tags that this tagger cannot give.</exception>
    public IReadOnlyList<Sentence> Tag(string text, TaggingOptions? options = null)
    {
        var sentences = new List<Sentence>();
        var document = DocumentTagger.OfSentences(CreateAnnotator(options), sentences.Add);
        document.Write(Guard.NotNull(text));
        document.End();
        document.Flush();
        return sentences;
    }

    /// <summary>Tags a document as it is read, so that memory does not grow with its size.</summary>
    /// <param name="reader">Read as the result is enumerated, and left open.</param>
    /// <param name="options">How to tag.</param>
    /// <returns>
    /// The sentences. With one thread, each comes as soon as the line after it shows that it is over.
    /// </returns>
    /// <exception cref="PosToolsException">The options ask for tags that this tagger cannot give.</exception>
    public IEnumerable<Sentence> Tag(TextReader reader, TaggingOptions? options = null) =>
        SentenceStream.FromReader(Guard.NotNull(reader), CreateAnnotator(options));

    /// <summary>Tags a passage as one document. Its inline code is one token, tagged as a name.</summary>
    /// <returns>Sentences whose tokens have the passage as their source, and their places in its file.</returns>
    /// <exception cref="PosToolsException">The options ask for tags that this tagger cannot give.</exception>
    public IReadOnlyList<Sentence> Tag(Passage passage, TaggingOptions? options = null) =>
        [.. SentenceStream.FromPassages([Guard.NotNull(passage)], CreateAnnotator(options))];

    /// <summary>Tags passages as they come, each as one document. Threads share the work across passages.</summary>
    /// <param name="passages">Read as the result is enumerated.</param>
    /// <param name="options">How to tag.</param>
    /// <returns>Sentences whose tokens have their passage as their source, and their places in its file.</returns>
    /// <exception cref="PosToolsException">The options ask for tags that this tagger cannot give.</exception>
    public IEnumerable<Sentence> Tag(IEnumerable<Passage> passages, TaggingOptions? options = null) =>
        SentenceStream.FromPassages(Guard.NotNull(passages), CreateAnnotator(options));

    /// <summary>Tags a text file as it is read, so that memory does not grow with its size.</summary>
    /// <returns>The sentences. The file is opened, and any error is thrown, when they are enumerated.</returns>
    /// <exception cref="PosToolsException">The file is binary, or is a folder.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public IEnumerable<Sentence> TagFile(string path, TaggingOptions? options = null) =>
        SentenceStream.FromFile(path, this, options ?? new TaggingOptions());

    /// <summary>Tags one sentence that is already split into words.</summary>
    /// <exception cref="ArgumentException">A word is null.</exception>
    public Sentence TagWords(IEnumerable<string> words, TaggingOptions? options = null)
    {
        List<string> listed = [.. Guard.NotNull(words)];
        int missing = listed.FindIndex(static word => word is null);
        if (missing >= 0)
        {
            throw new ArgumentException(Invariant($"Word {missing + 1} is null."), nameof(words));
        }

        return CreateAnnotator(options).TagWords([listed])[0];
    }

    /// <summary>Tags a sentence from the <see cref="Splitter"/>, a corpus or another tagger.</summary>
    /// <returns>A new sentence with the same words and places.</returns>
    public Sentence TagSentence(Sentence sentence, TaggingOptions? options = null) =>
        CreateAnnotator(options).Retag([Guard.NotNull(sentence)])[0];

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>The model file that the user named in place of a built-in tagger.</summary>
    /// <param name="name">What the user gave.</param>
    /// <param name="path">The same, made into a path.</param>
    internal static Tagger LoadNamed(string name, string path)
    {
        if (!File.Exists(path))
        {
            throw new PosToolsException($"'{name}' is neither a built-in tagger ({BuiltInNames}) nor a model file.");
        }

        return Load(path);
    }

    internal static Tagger? Find(string name) =>
        Array.Find(Shipped, tagger => tagger.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    internal bool CanGive(TagSet set) =>
        TagSetRules.CanGive(TagSet, set) || (set == TagSet.Universal && Layers?.Universal is not null);

    private Annotator CreateAnnotator(TaggingOptions? options) => new(this, options ?? new TaggingOptions());
}
