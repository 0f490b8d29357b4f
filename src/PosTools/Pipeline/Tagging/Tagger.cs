using PosTools.Ground.Checks;
using PosTools.Ground.Storage;
using PosTools.Parts.Models;
using PosTools.Pipeline.Catalog;
using PosTools.Pipeline.Tagging;
using PosTools.Words.Reading;

namespace PosTools;

/// <summary>A trained tagger. It is immutable, and safe to share between threads.</summary>
public sealed class Tagger
{
    private static readonly Tagger[] Shipped = Array.ConvertAll(TaggerCatalog.All, static description => new Tagger(
        description.BuiltIn.Name,
        description.Name,
        description.BuiltIn.TrainingData,
        description.BuiltIn.License,
        () => description.BuiltIn.Model
    ));
    private readonly Func<TaggingModel> load;
    private TaggingModel? model;

    internal Tagger(string name, TaggingModel model)
        : this(name, model.Algorithm, model.Header.TrainingData, model.Header.License, () => model) =>
        TagSet = model.Header.TagSet;

    /// <summary>A Penn tagger that loads on first use.</summary>
    internal Tagger(string name, string algorithm, string trainingData, string license, Func<TaggingModel> load) =>
        (Name, Algorithm, TrainingData, License, this.load) = (name, algorithm, trainingData, license, load);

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

    internal TaggingModel Model
    {
        get
        {
            lock (load)
            {
                return model ??= load();
            }
        }
    }

    /// <summary>Gives the built-in tagger of that name, in any letter case.</summary>
    public static Tagger Get(string name) =>
        Find(Guard.NotNull(name))
        ?? throw new PosToolsException(
            $"'{name}' is not a built-in tagger. The names are {string.Join(", ", BuiltIn)}."
        );

    /// <summary>Trains a tagger on a corpus in any language and tag set.</summary>
    public static Tagger Train(
        TaggerAlgorithm algorithm,
        IEnumerable<Sentence> corpus,
        TrainingOptions? options = null
    ) =>
        new(
            options?.Name ?? algorithm.ToString(),
            TaggerCatalog.Train(algorithm, Guard.NotNull(corpus), options ?? new TrainingOptions())
        );

    /// <summary>Reads a <c>.postagger</c> file.</summary>
    public static Tagger Load(string path) =>
        new(Path.GetFileNameWithoutExtension(path), TaggerFile.Read(ModelFile.Open(path, TaggerFile.Kind)));

    /// <summary>Writes a <c>.postagger</c> file. If that is interrupted, the old file stays whole.</summary>
    public void Save(string path) => AtomicFile.Write(path, TaggerFile.Pack(Model));

    /// <summary>Splits a document into sentences and words, and tags them.</summary>
    public IReadOnlyList<Sentence> Tag(string text, TaggingOptions? options = null)
    {
        var sentences = new List<Sentence>();
        var document = DocumentTagger.OfSentences(new Annotator(this, options ?? new TaggingOptions()), sentences.Add);
        document.Write(Guard.NotNull(text));
        document.End();
        document.Flush();
        return sentences;
    }

    /// <summary>Tags one sentence that is already split into words.</summary>
    public Sentence TagWords(IEnumerable<string> words, TaggingOptions? options = null) =>
        new Annotator(this, options ?? new TaggingOptions()).TagWords([Guard.NotNull(words)])[0];

    /// <summary>Tags a text file as it is read, so that memory does not grow with its size.</summary>
    public IEnumerable<Sentence> TagFile(string path, TaggingOptions? options = null)
    {
        options ??= new TaggingOptions();
        var ready = new Queue<Sentence>();
        var document = DocumentTagger.OfSentences(new Annotator(this, options), ready.Enqueue);
        document.SetOrigin(path);
        using TextFile file = TextFile.Open(path, options.Encoding, options.Warning);
        for (bool hasMore = true; hasMore; )
        {
            hasMore = document.WriteNextBlock(file);
            if (!hasMore)
            {
                document.Flush();
            }

            while (ready.Count > 0)
            {
                yield return ready.Dequeue();
            }
        }
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>A built-in tagger, or else the model file at <paramref name="path"/>, which is the name made into a path.</summary>
    internal static Tagger Resolve(string name, string path) =>
        Find(name)
        ?? (
            File.Exists(path)
                ? Load(path)
                : throw new PosToolsException(
                    $"'{name}' is neither a built-in tagger ({string.Join(", ", BuiltIn)}) nor a model file."
                )
        );

    internal static Tagger? Find(string name) =>
        Array.Find(Shipped, tagger => tagger.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
