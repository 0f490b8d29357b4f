using PosTools.Algorithms.Distilled;
using PosTools.Ground.Numerics;
using PosTools.Neural.Training;
using PosTools.Neural.Transformer;
using PosTools.Parts.Models;
using PosTools.Words.Spelling;
using TorchSharp;
using static PosTools.Algorithms.Distilled.DistilledWeights;
using static PosTools.Ground.Numerics.ScalarKernels;
using static TorchSharp.torch;

namespace PosTools.ModelBuilder.Distillation;

/// <summary>The distilled network in floats, for training. <see cref="DistilledRun"/> is its integer twin.</summary>
internal sealed class StudentNetwork : Network
{
    private const double DropoutRate = 0.16;
    private const double WordDropout = 0.2;
    private const double EarlyLossWeight = 0.4;
    private const int BatchSentences = 192;
    private const double EmbeddingRate = 8e-3;
    private const double ProjectionRate = 1e-3;
    private const double LayerRate = 3e-3;
    private const double NormEpsilon = 1e-6;

    /// <summary>From two after to two before, as the shipped window layer orders what a word adds to others.</summary>
    private static readonly int[] WindowOffsets = [2, 1, 0, -1, -2];

    private readonly Curriculum curriculum;
    private readonly SpellingReader reader;
    private readonly Dictionary<string, Rows> spellings = [];

    public StudentNetwork(Curriculum curriculum, PretrainedEncoder encoder)
        : base(seed: 1)
    {
        this.curriculum = curriculum;
        reader = new SpellingReader(curriculum.Vocabulary);
        using var scope = new TorchScope();
        Tensor pieces = tensor(encoder["embeddings.word_embeddings.weight"]).reshape(-1, TransformerShape.Width);
        pieces -= pieces.mean([0], keepdim: true);
        AddFrozen("pieces", pieces / pieces.std());
        AddRandom("projection", Width, TransformerShape.Width, spread: 0.02);
        AddRandom("hashed", SpellingReader.HashedRows, Width, spread: 0.05);
        AddRandom("words", curriculum.Lexicon.WordCount + 1, Width, spread: 0.02);
        Add("spellingBias", ones(Width) * 0.5);
        AddLinear("window", Span * Width, Width);
        AddLinear("early", Width, curriculum.Labels.Count);
        AddLinear("second", SecondOffsets.Length * Width, Width);
        AddLinear("final", Width, curriculum.Labels.Count, gain: 0.3);
    }

    public override int UsualEpochs => Curriculum.Epochs;

    /// <summary>Its last gains come only as the learning rate dies away.</summary>
    public override int Patience => Curriculum.Epochs;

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
        return new DistilledTagger(curriculum.Header, Quantizer.Run(curriculum, FloatsToShip));
    }

    public override List<Func<Tensor>> Epoch(int epoch, int[] sentences, SeededRandom random, int batchWords)
    {
        var losses = new List<Func<Tensor>>();
        foreach (Lesson[] batch in curriculum.Epoch(epoch, random).Chunk(BatchSentences))
        {
            int seed = random.Next(int.MaxValue);
            losses.Add(() => Loss(batch, new SeededRandom(seed)));
        }

        return losses;
    }

    /// <summary>For each word, its two classes, and the share of its weight that each gets.</summary>
    private static (Tensor Classes, Tensor Shares) Targets(Lesson[] batch)
    {
        var classes = new List<long>();
        var shares = new List<float>();
        foreach (Lesson lesson in batch)
        {
            for (int word = 0; word < lesson.Words.Length; word++)
            {
                classes.Add(lesson.Classes[word]);
                shares.Add(1 - lesson.SecondShares[word]);
                classes.Add(lesson.Seconds[word]);
                shares.Add(lesson.SecondShares[word]);
            }
        }

        return (tensor(classes.ToArray()).reshape(-1, 2), tensor(shares.ToArray()).reshape(-1, 2));
    }

    /// <summary>The piece table ships with its projection applied.</summary>
    private float[] FloatsToShip(string name) => ToArray(name == "pieces" ? Project(this[name]) : this[name]);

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

        (Tensor classes, Tensor shares) = Targets(batch);
        Tensor CrossEntropy(Tensor scores)
        {
            Tensor logProbabilities = scores.log_softmax(1).gather(1, classes);
            return -(logProbabilities * shares).sum() / run.WordCount;
        }

        return CrossEntropy(final) + (EarlyLossWeight * CrossEntropy(early));
    }

    private Tensor HiddenLayer(Tensor input, string name) =>
        Dropout(Linear(input, name).clamp(0, HiddenCeiling), DropoutRate);

    private Tensor Embed(Rows[] words, SeededRandom random)
    {
        // Hiding some words teaches it to read the spelling. The first is the empty word, which is never hidden.
        long[] wordRows = new long[words.Length];
        for (int i = 0; i < words.Length; i++)
        {
            bool isHidden = i > 0 && random.NextFraction() < WordDropout;
            wordRows[i] = isHidden ? 0 : words[i].Word;
        }

        long[] featureRows = [.. words.SelectMany(static word => word.Features)];
        Tensor pieces = Project(MeanOfPieces(words));
        Tensor features = Lookup("hashed", featureRows).reshape(words.Length, -1, Width).sum(1);
        Tensor sum = pieces + features + Lookup("words", wordRows);

        Tensor meanSquare = sum.square().mean([1], keepdim: true);
        Tensor normalized = sum * (meanSquare + NormEpsilon).rsqrt();
        return (normalized + this["spellingBias"]).clamp(0, SpellingCeiling);
    }

    private Tensor MeanOfPieces(Rows[] words)
    {
        var rows = new List<long>();
        var shares = new List<float>();
        var owners = new List<long>();
        for (int word = 0; word < words.Length; word++)
        {
            foreach (long piece in words[word].Pieces)
            {
                rows.Add(piece);
                shares.Add(1f / words[word].Pieces.Length);
                owners.Add(word);
            }
        }

        Tensor weighted = Lookup("pieces", [.. rows]) * tensor(shares.ToArray()).unsqueeze(1);
        return zeros(words.Length, TransformerShape.Width).index_add_(0, tensor(owners.ToArray()), weighted, 1);
    }

    private Rows Read(string word)
    {
        if (!spellings.TryGetValue(word, out Rows? rows))
        {
            reader.Read(new TextSlice(word));
            long[] features = Array.ConvertAll(reader.Features, static row => (long)row);
            long[] pieces = [.. reader.Pieces.Take(reader.PieceCount).Select(static piece => (long)piece)];
            rows = new Rows(curriculum.Lexicon.WordRows[reader.WordHash], features, pieces);
            spellings[word] = rows;
        }

        return rows;
    }

    private sealed record Rows(long Word, long[] Features, long[] Pieces);
}
