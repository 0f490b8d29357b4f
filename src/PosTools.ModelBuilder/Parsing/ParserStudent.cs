using PosTools.Algorithms.Parsers.Recurrent;
using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Models;
using PosTools.Learning.Training;
using PosTools.ModelBuilder.Distillation;
using PosTools.ModelBuilder.Sources;
using PosTools.Neural.Native;
using PosTools.Neural.Training;
using PosTools.Neural.Transformer;
using TorchSharp.Modules;
using static PosTools.Algorithms.Parsers.Recurrent.ParserWeights;
using static TorchSharp.torch;

namespace PosTools.ModelBuilder.Parsing;

/// <summary>
/// The default parser's network in 32-bit floats. In training a word's vector is the sum of its own and its pieces',
/// and a fact's is narrow and then widened. Only the results ship.
/// </summary>
internal sealed class ParserStudent : Network
{
    /// <summary>The hidden layer's largest value, and the most that one word adds to it.</summary>
    public const float Ceiling = 4;

    public const int MoveCount = 3;

    /// <summary>The cells in each direction of each layer.</summary>
    public static readonly int[] Cells = [96, 72];

    private const int Epochs = 8;
    private const int OwnWords = 9_000;
    private const int FactWidth = 12;
    private const int BatchWords = 2_400;
    private const double DropoutRate = 0.05;
    private const double EmbeddingRate = 6e-3;
    private const double LayerRate = 4e-3;
    private const double ProjectionRate = 4e-4;

    private readonly TreeCurriculum curriculum;
    private readonly List<LSTM> layers = [];

    private ParserStudent(TreeCurriculum curriculum)
        : base(seed: 1)
    {
        this.curriculum = curriculum;
        int width = WordWidth;
        foreach (int cells in Cells)
        {
            layers.Add(nn.LSTM(width, cells, batchFirst: true, bidirectional: true));
            width = 2 * cells;
        }

        var encoder = new PretrainedEncoder();
        using var scope = new TorchScope();
        int[][] pieces =
        [
            [],
            .. curriculum.Words.Select(encoder.Vocabulary.Split),
        ];
        AddFrozen("pieces", PieceVectors.Means(PieceVectors.Standardized(encoder), pieces));
        AddRandom("projection", WordWidth, TransformerShape.Width, spread: 0.008);
        AddRandom("words", OwnWords + 1, WordWidth, spread: 0.03);
        AddRandom("traits", WordRows.FirstSpelling, WordWidth, spread: 0.1);
        for (int layer = 0; layer < layers.Count; layer++)
        {
            foreach ((string name, Parameter parameter) in layers[layer].named_parameters())
            {
                Adopt(Invariant($"{layer}.{name}"), parameter, spread: 1 / Math.Sqrt(Cells[layer]));
            }
        }

        AddLinear("places", width, StepView.WordCount * HiddenWidth);
        AddRandom("facts", StepView.FactCount * StepView.RowsForFact, FactWidth, spread: 0.3);
        AddRandom("widening", HiddenWidth, StepView.FactCount * FactWidth, spread: 0.05);
        AddLinear("moves", HiddenWidth, MoveCount);
        AddLinear("relations", HiddenWidth, 2 * MostRelations);
    }

    public override int UsualEpochs => Epochs;

    /// <summary>Its last gains come only as the learning rate dies away.</summary>
    public override int Patience => Epochs;

    public override TaggingModel Live => Tagger.Default.Model;

    public override ParsingModel LiveParser => new DistilledParser(ParserQuantizer.Run(curriculum, FloatsOf));

    public static Parser Train(Workspace work)
    {
        NativeLibraries.LoadTorch();
        TrainingOptions options = work.NeuralOptions("Parser");
        options.Iterations = Epochs;
        using var student = new ParserStudent(new TreeCurriculum(work));
        new TrainingLoop(student, new TrainingSet(work.Train, options)).Run();
        return new Parser(nameof(Parser.Default), student.LiveParser);
    }

    public override double LearningRate(string parameter) =>
        parameter switch
        {
            "projection" => ProjectionRate,
            "words" or "facts" => EmbeddingRate,
            _ => LayerRate,
        };

    public override List<Func<Tensor>> Epoch(int epoch, int[] sentences, SeededRandom random, int batchWords)
    {
        var losses = new List<Func<Tensor>>();
        List<TreeLesson> lessons = curriculum.Epoch(epoch, Epochs, random);
        foreach (IGrouping<int, TreeLesson> ofOneLength in lessons.GroupBy(static lesson => lesson.Length))
        {
            foreach (TreeLesson[] batch in ofOneLength.Chunk(BatchWords / (ofOneLength.Key + 1)))
            {
                int seed = random.Next(int.MaxValue);
                losses.Add(() => Loss(new TreeBatch(batch, new SeededRandom(seed)), batch.Length) / BatchWords);
            }
        }

        return losses;
    }

    private static Tensor Indexes(List<long> values) => tensor(values.ToArray());

    private static Tensor CrossEntropy(Tensor scores, List<long> answers) =>
        nn.functional.cross_entropy(scores, Indexes(answers), reduction: nn.Reduction.Sum);

    /// <summary>A parameter by its name; or "vectors" and "factVectors", the tables as they ship.</summary>
    private float[] FloatsOf(string name)
    {
        Tensor Value() =>
            name switch
            {
                "vectors" => cat([this["traits"], WordVectors([.. Enumerable.Range(0, curriculum.Words.Length + 1)])]),
                "factVectors" => FactVectors(),
                _ => this[name],
            };
        return Evaluate(() => [Value()])[0];
    }

    private Tensor FactVectors()
    {
        Tensor narrow = this["facts"].reshape(StepView.FactCount, StepView.RowsForFact, FactWidth);
        Tensor widening = this["widening"].reshape(HiddenWidth, StepView.FactCount, FactWidth);
        return narrow.matmul(widening.permute(1, 2, 0));
    }

    private Tensor WordVectors(long[] numbers)
    {
        long[] ownNumbers = Array.ConvertAll(numbers, static number => number <= OwnWords ? number : 0);
        return Lookup("words", ownNumbers) + Lookup("pieces", numbers).matmul(this["projection"].t());
    }

    /// <summary>Each word's vector is worked out once, however often the batch has it.</summary>
    private Tensor Embed(TreeBatch batch)
    {
        long[] distinct = [.. batch.Spellings.Distinct().Order()];
        List<long> places = batch.Spellings.ConvertAll(number => (long)Array.BinarySearch(distinct, number));
        Tensor words = WordVectors(distinct).index_select(0, Indexes(places));
        Tensor traits = Lookup("traits", [.. batch.Traits]).reshape(-1, WordRows.Spelling, WordWidth).sum(1);
        return (words + traits).clamp(-1, 1);
    }

    private Tensor Loss(TreeBatch batch, int sentenceCount)
    {
        Tensor states = Embed(batch).reshape(sentenceCount, -1, WordWidth);
        foreach (LSTM layer in layers)
        {
            (states, _, _) = layer.call(Dropout(states, DropoutRate));
        }

        Tensor byWord = Dropout(states, DropoutRate).flatten(0, 1);
        Tensor byPlace = Linear(byWord, "places").clamp(-Ceiling, Ceiling).reshape(-1, HiddenWidth);
        Tensor withNoWord = cat([byPlace, zeros(StepView.WordCount, HiddenWidth)]);
        Tensor words = withNoWord.index_select(0, Indexes(batch.Places)).reshape(-1, StepView.WordCount, HiddenWidth);
        Tensor facts = Lookup("facts", [.. batch.Facts]).reshape(batch.Moves.Count, -1);
        Tensor hidden = words.sum(1).addmm(facts, this["widening"].t(), 1, 1).clamp(0, Ceiling);

        Tensor moveLoss = CrossEntropy(Linear(hidden, "moves"), batch.Moves);
        if (batch.Arcs.Count == 0)
        {
            return moveLoss;
        }

        Tensor bothSides = Linear(hidden.index_select(0, Indexes(batch.Arcs)), "relations").reshape(-1, MostRelations);
        return moveLoss + CrossEntropy(bothSides.index_select(0, Indexes(batch.Sides)), batch.Relations);
    }
}
