using PosTools.Algorithms.Distilled;
using PosTools.Ground.Compatibility;
using PosTools.Ground.Numerics;
using PosTools.Neural;
using PosTools.Parts.Models;
using PosTools.Words.Spelling;
using TorchSharp;
using static PosTools.Algorithms.Distilled.DistilledWeights;
using static PosTools.Ground.Numerics.ScalarKernels;
using static TorchSharp.torch;

namespace PosTools.ModelBuilder;

/// <summary>The distilled network in floats, for training. <see cref="DistilledRun"/> is its integer twin.</summary>
internal sealed class StudentNetwork : Network
{
    private const double DropoutRate = 0.16;
    private const double WordDropout = 0.2;
    private const double EarlyLossWeight = 0.4;
    private const int BatchSentences = 192;

    /// <summary>Empty words between a batch's sentences, as many as the network can see across.</summary>
    private const int Gap = 3;

    private readonly Curriculum curriculum;
    private readonly SpellingReader reader;
    private readonly Dictionary<string, Rows> spellings = [];

    public StudentNetwork(Curriculum curriculum, PretrainedEncoder encoder)
        : base(seed: 1)
    {
        (this.curriculum, reader) = (curriculum, new SpellingReader(curriculum.Vocabulary));
        using var scope = new TorchScope();
        Tensor pieces = tensor(encoder["embeddings.word_embeddings.weight"]).reshape(-1, TransformerShape.Width);
        pieces -= pieces.mean([0], keepdim: true);
        Add("pieces", pieces / pieces.std(), isFrozen: true);
        AddRandom("projection", Width, TransformerShape.Width, 0.02);
        AddRandom("hashed", SpellingReader.HashedRows, Width, 0.05);
        AddRandom("words", curriculum.WordCount + 1, Width, 0.02);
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
        parameter is "hashed" or "words" ? 8e-3
        : parameter == "projection" ? 1e-3
        : 3e-3;

    public override TaggingModel Quantize()
    {
        using var scope = new TorchScope();
        using IDisposable untracked = no_grad();
        return new DistilledTagger(
            curriculum.Header,
            Quantizer.Run(curriculum, name =>
                ToArray(name == "pieces" ? this[name].matmul(this["projection"].t()) : this[name])
            )
        );
    }

    public override List<Func<Tensor>> Epoch(int epoch, int[] sentences, SeededRandom random, int batchWords) =>
        [
            .. curriculum
                .Epoch(epoch, random)
                .Chunk(BatchSentences)
                .Select(batch => (batch, Seed: random.Next(int.MaxValue)))
                .Select(step => (Func<Tensor>)(() => Loss(step.batch, new SeededRandom(step.Seed)))),
        ];

    private Tensor Loss(Lesson[] batch, SeededRandom random)
    {
        // The batch is one long run of words, in which each spelling is embedded once.
        var numbers = new Dictionary<string, long> { [string.Empty] = 0 };
        List<long> run = [.. new long[Gap]];
        var places = new List<long>();
        foreach (Lesson lesson in batch)
        {
            places.AddRange(Enumerable.Range(run.Count, lesson.Words.Length).Select(static place => (long)place));
            run.AddRange(
                lesson.Words.Select(word => numbers.TryAdd(word, numbers.Count) ? numbers.Count - 1 : numbers[word])
            );
            run.AddRange(new long[Gap]);
        }

        long[] Around(IEnumerable<int> offsets, Func<long, long> row) =>
            [.. places.SelectMany(place => offsets.Select(offset => row(place + offset)))];
        Tensor vectors = Dropout(Embed([.. numbers.Keys.Select(Read)], random), DropoutRate);
        Tensor window = Linear(
            vectors
                .index_select(0, tensor(Around([2, 1, 0, -1, -2], place => run[(int)place])))
                .reshape(places.Count, -1),
            "window"
        );
        Tensor hidden = Dropout(window.clamp(0, HiddenCeiling), DropoutRate);
        Tensor early = Linear(hidden, "early");

        // Beyond the sentence, the second layer reads a row of zeros.
        long[] rowAt = CollectionHelpers.Filled(run.Count, (long)places.Count);
        places.Select(static (place, row) => (place, row)).ToList().ForEach(word => rowAt[word.place] = word.row);
        Tensor context = cat([hidden, zeros(1, Width)], 0)
            .index_select(0, tensor(Around(SecondOffsets, place => rowAt[place])))
            .reshape(places.Count, -1);
        Tensor final = early + Linear(Dropout(Linear(context, "second").clamp(0, HiddenCeiling), DropoutRate), "final");

        Tensor classes = tensor(
                batch
                    .SelectMany(static lesson =>
                        lesson
                            .Classes.Zip(lesson.Seconds)
                            .SelectMany(static word => new long[] { word.First, word.Second })
                    )
                    .ToArray()
            )
            .reshape(-1, 2);
        Tensor shares = tensor(
                batch
                    .SelectMany(static lesson =>
                        lesson.SecondShares.SelectMany(static share => new[] { 1 - share, share })
                    )
                    .ToArray()
            )
            .reshape(-1, 2);
        Tensor CrossEntropy(Tensor scores) => -(scores.log_softmax(1).gather(1, classes) * shares).sum() / places.Count;
        return CrossEntropy(final) + (EarlyLossWeight * CrossEntropy(early));
    }

    private Tensor Embed(Rows[] words, SeededRandom random)
    {
        Tensor pieces =
            Lookup("pieces", [.. words.SelectMany(static word => word.Pieces)])
            * tensor(words.SelectMany(static word => word.Pieces.Select(_ => 1f / word.Pieces.Length)).ToArray())
                .unsqueeze(1);
        Tensor means = zeros(words.Length, TransformerShape.Width)
            .index_add_(
                0,
                tensor(words.SelectMany(static (word, i) => word.Pieces.Select(_ => (long)i)).ToArray()),
                pieces,
                1
            );
        Tensor sum =
            means.matmul(this["projection"].t())
            + Lookup("hashed", [.. words.SelectMany(static word => word.Features)])
                .reshape(words.Length, -1, Width)
                .sum(1)
            + Lookup(
                "words",
                [.. words.Select((word, i) => i > 0 && random.NextFraction() < WordDropout ? 0 : word.Word)]
            );
        return ((sum * (sum.square().mean([1], keepdim: true) + 1e-6).rsqrt()) + this["spellingBias"]).clamp(
            0,
            SpellingCeiling
        );
    }

    private Rows Read(string word)
    {
        if (!spellings.TryGetValue(word, out Rows? rows))
        {
            reader.Read(new TextSlice(word));
            spellings[word] = rows = new Rows(
                curriculum.WordRows[reader.WordHash],
                Array.ConvertAll(reader.Features, static row => (long)row),
                [.. reader.Pieces.Take(reader.PieceCount).Select(static piece => (long)piece)]
            );
        }

        return rows;
    }

    private sealed record Rows(long Word, long[] Features, long[] Pieces);
}
