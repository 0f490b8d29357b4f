using PosTools.Algorithms.Taggers.Distilled;
using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Models;
using PosTools.ModelBuilder.Dictionary;
using PosTools.ModelBuilder.Teaching;
using PosTools.Neural.Training;
using PosTools.Neural.Transformer;
using PosTools.Text.Spelling;
using TorchSharp;
using static PosTools.Algorithms.Taggers.Distilled.DistilledWeights;
using static PosTools.Infrastructure.Numerics.ScalarKernels;
using static TorchSharp.torch;

namespace PosTools.ModelBuilder.Distillation;

/// <summary>The distilled network in floats, for training. <see cref="DistilledRun"/> is its integer twin.</summary>
internal sealed class StudentNetwork : TaggerNetwork
{
    public const int Epochs = 15;

    private const double DropoutRate = 0.05;
    private const double WordDropout = 0.12;

    /// <summary>Of the words that are hidden, the share whose classes are hidden too.</summary>
    private const double ClassDropout = 0.25;

    private const double EarlyLossWeight = 0.4;
    private const int BatchSentences = 320;
    private const double EmbeddingRate = 8e-3;
    private const double ProjectionRate = 1e-3;
    private const double LayerRate = 3e-3;
    private const double NormEpsilon = 1e-6;

    /// <summary>From two after to two before, as the shipped window layer orders what a word adds to others.</summary>
    private static readonly int[] WindowOffsets = [2, 1, 0, -1, -2];

    private readonly Curriculum curriculum;
    private readonly WordPieces vocabulary;
    private readonly Lexicon lexicon;
    private readonly Candidates candidates;
    private readonly SpellingReader reader;
    private readonly Dictionary<string, Rows> spellings = [];

    public StudentNetwork(Curriculum curriculum, WordNet wordNet, PretrainedEncoder encoder)
        : base(seed: 1)
    {
        this.curriculum = curriculum;
        vocabulary = encoder.Vocabulary;
        reader = new SpellingReader(vocabulary);
        Dictionary<string, float[]> counts = Lexicon.Count(curriculum);
        lexicon = new Lexicon(counts, wordNet, vocabulary);
        candidates = new Candidates(counts, curriculum.Names, wordNet, vocabulary);

        using var scope = new TorchScope();
        AddFrozen("pieces", PieceVectors.Standardized(encoder));
        AddRandom("projection", Width, TransformerShape.Width, spread: 0.02);
        AddRandom("hashed", SpellingReader.HashedRows, Width, spread: 0.05);
        AddRandom("words", lexicon.OwnCount + 1, Width, spread: 0.02);
        AddFrozen("setFeatures", lexicon.Sets.Features());
        AddRandom("classes", lexicon.Sets.FeatureCount, Width, spread: 0.02);
        Add("spellingBias", ones(Width) * 0.5);
        AddLinear("window", Span * Width, Width);
        AddLinear("early", Width, curriculum.Labels.Count);
        AddLinear("second", SecondOffsets.Length * Width, Width);
        AddLinear("final", Width, curriculum.Labels.Count, gain: 0.3);
    }

    public override int UsualEpochs => Epochs;

    /// <summary>Its last gains come only as the learning rate dies away.</summary>
    public override int Patience => Epochs;

    public override TaggingModel Live => Quantize();

    public override double LearningRate(string parameter) =>
        parameter switch
        {
            "hashed" or "words" => EmbeddingRate,
            "projection" => ProjectionRate,
            _ => LayerRate,
        };

    public override TaggingModel Quantize()
    {
        using var scope = new TorchScope();
        using IDisposable untracked = no_grad();
        return new DistilledTagger(
            curriculum.Header,
            Quantizer.Run(curriculum.Labels, vocabulary, lexicon, candidates, FloatsToShip)
        );
    }

    public override List<Func<Tensor>> Epoch(int epoch, int[] sentences, SeededRandom random, int batchWords)
    {
        var losses = new List<Func<Tensor>>();
        foreach (Lesson[] batch in curriculum.Epoch(epoch, Epochs, random).Chunk(BatchSentences))
        {
            int seed = random.Next(int.MaxValue);
            losses.Add(() => Loss(batch, new SeededRandom(seed)));
        }

        return losses;
    }

    /// <summary>
    /// The piece table ships with its projection applied, and each word with its classes' vector added.
    /// </summary>
    private float[] FloatsToShip(string name)
    {
        long[] rows = [.. Enumerable.Range(0, lexicon.SetOfRow.Length)];
        return name switch
        {
            "pieces" => ToArray(Project(this[name])),
            "words" => ToArray(WordVectors(Array.ConvertAll(rows, lexicon.OwnRow), lexicon.SetOfRow)),
            _ => ToArray(this[name]),
        };
    }

    private Tensor WordVectors(long[] ownRows, long[] sets)
    {
        Tensor setVectors = this["setFeatures"].matmul(this["classes"]);
        return Lookup("words", ownRows) + setVectors.index_select(0, tensor(sets));
    }

    private Tensor Project(Tensor pieces) => pieces.matmul(this["projection"].t());

    private Tensor Loss(Lesson[] batch, SeededRandom random)
    {
        var run = new WordRun(batch);
        Tensor vectors = Dropout(Embed([.. run.Spellings.Select(Read)], random), DropoutRate);
        Tensor windows = vectors.index_select(0, tensor(run.SpellingsAround(WindowOffsets)));
        Tensor hidden = HiddenLayer(windows.reshape(run.WordCount, -1), "window");
        Tensor early = Linear(hidden, "early");

        // Beyond the sentence, the second layer reads a row of zeros.
        Tensor padded = cat([hidden, zeros(1, Width)], dim: 0);
        Tensor context = padded.index_select(0, tensor(run.WordsAround(SecondOffsets)));
        Tensor second = HiddenLayer(context.reshape(run.WordCount, -1), "second");
        Tensor final = early + Linear(second, "final");

        Tensor targets = Targets.Of(batch, curriculum.Labels.Count);
        Tensor weighted = targets * Targets.DisputeWeights(final, targets);
        Tensor CrossEntropy(Tensor scores) => -(scores.log_softmax(1) * weighted).sum() / run.WordCount;
        return CrossEntropy(final) + (EarlyLossWeight * CrossEntropy(early));
    }

    /// <summary>Not with TorchSharp's <c>hardtanh</c>, which lets values past both its limits.</summary>
    private Tensor HiddenLayer(Tensor input, string name) => Linear(input, name).clamp(0, HiddenCeiling);

    private Tensor Embed(Rows[] words, SeededRandom random)
    {
        // Hiding some words teaches it to read the spelling. The first is the empty word, which is never hidden.
        long[] ownRows = new long[words.Length];
        long[] sets = new long[words.Length];
        for (int i = 0; i < words.Length; i++)
        {
            double draw = i > 0 ? random.NextFraction() : 1;
            ownRows[i] = draw < WordDropout ? 0 : lexicon.OwnRow(words[i].Word);
            sets[i] = draw < WordDropout * ClassDropout ? 0 : lexicon.SetOfRow[words[i].Word];
        }

        long[] featureRows = [.. words.SelectMany(static word => word.Features)];
        Tensor pieces = Project(PieceVectors.Means(this["pieces"], [.. words.Select(static word => word.Pieces)]));
        Tensor features = Lookup("hashed", featureRows).reshape(words.Length, -1, Width).sum(1);
        Tensor sum = pieces + features + WordVectors(ownRows, sets);

        Tensor meanSquare = sum.square().mean([1], keepdim: true);
        Tensor normalized = sum * (meanSquare + NormEpsilon).rsqrt();
        return (normalized + this["spellingBias"]).clamp(0, SpellingCeiling);
    }

    private Rows Read(string word)
    {
        if (!spellings.TryGetValue(word, out Rows? rows))
        {
            reader.Read(new TextSlice(word));
            long[] features = Array.ConvertAll(reader.Features, static row => (long)row);
            int[] pieces = reader.Pieces[..reader.PieceCount];
            rows = new Rows(lexicon.WordRows[reader.WordHash], features, pieces);
            spellings[word] = rows;
        }

        return rows;
    }

    private sealed record Rows(long Word, long[] Features, int[] Pieces);
}
