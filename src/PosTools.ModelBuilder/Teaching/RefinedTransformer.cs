using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Models;
using PosTools.Learning.Training;
using PosTools.ModelBuilder.Sources;
using PosTools.Neural.Native;
using PosTools.Neural.Training;
using PosTools.Neural.Transformer;
using PosTools.Pipeline.Catalog;
using PosTools.Pipeline.Tagging;
using PosTools.Text.Spelling;
using static TorchSharp.torch;

namespace PosTools.ModelBuilder.Teaching;

/// <summary>
/// The shipped transformer's second round. Beside the treebanks it learns from their variations, and from its own
/// confident labels of the sentences in which a hint settles a noun or a verb.
/// </summary>
internal sealed class RefinedTransformer : TransformerNetwork
{
    private const int Epochs = 3;
    private const int BatchWords = 1_100;
    private const double RateShare = 0.6;
    private const int VariationsInEpoch = 7_000;
    private const int CommandsInEpoch = 3_000;
    private const int ExamplesInEpoch = 6_000;

    /// <summary>Hiding some words makes it read the context, even where the word alone would do.</summary>
    private const double MaskedShare = 0.05;

    private readonly List<Lesson> commands;
    private readonly List<Lesson> examples;
    private readonly Variations variations;

    private RefinedTransformer(Workspace work, TrainingSet data, Teacher first)
        : base(data, TreebankTags.ToTreebank(data.Source, new TrainingOptions(), tagger: null))
    {
        Load(first.Model.Weights!);
        commands = first.LabelHinted(UnlabelledText.Commands, work.WordNet.IsNounAndVerb);
        examples = first.LabelHinted(UnlabelledText.Examples, work.WordNet.IsNounAndVerb);
        List<Lesson> gold =
        [
            .. data.Sentences.Zip(Classes, static (sentence, labels) => Lesson.Certain(sentence.Words, labels)),
        ];
        variations = new Variations(gold, first.Names, work.WordNet);
    }

    public static TaggingModel Train(Workspace work, Teacher first)
    {
        NativeLibraries.LoadTorch();
        TrainingOptions options = work.NeuralOptions("Refined");
        options.TrainingData = BuiltInModels.TeacherData;
        options.Iterations = Epochs;
        var data = new TrainingSet(work.Train, options);
        using var network = new RefinedTransformer(work, data, first);
        new TrainingLoop(network, data).Run();
        return network.Quantize();
    }

    public override double LearningRate(string parameter) => RateShare * base.LearningRate(parameter);

    public override List<Func<Tensor>> Epoch(int epoch, int[] sentences, SeededRandom random, int batchWords)
    {
        List<Lesson> lessons =
        [
            .. Enumerable.Range(0, VariationsInEpoch).Select(_ => variations.Next(random)),
            .. Sample(commands, CommandsInEpoch, random),
            .. Sample(examples, ExamplesInEpoch, random),
        ];
        int[][] classes = [.. lessons.Select(ConfidentClasses)];
        IEnumerable<Window> windows = lessons.SelectMany((lesson, i) => WindowsOf(i, lesson.Words, random));
        List<Func<Tensor>> losses = base.Epoch(epoch, sentences, random, BatchWords);
        foreach (WindowBatch batch in Batches(windows, BatchWords))
        {
            losses.Add(() => TaggingLoss(batch, classes) / BatchWords);
        }

        return losses;
    }

    protected override IEnumerable<Window> WindowsOf(int sentence, string[] forms, SeededRandom random)
    {
        int[] Masked(int[] pieces) => random.NextFraction() < MaskedShare ? [WordPieces.Mask] : pieces;
        IEnumerable<Window> windows = base.WindowsOf(sentence, forms, random);
        return windows.Select(window => window with { Pieces = Array.ConvertAll(window.Pieces, Masked) });
    }

    private static List<Lesson> Sample(List<Lesson> lessons, int count, SeededRandom random)
    {
        List<Lesson> shuffled = [.. lessons];
        random.Shuffle(shuffled);
        return [.. shuffled.Take(count)];
    }

    private static int[] ConfidentClasses(Lesson lesson) =>
        Array.ConvertAll(lesson.Beliefs, static belief => belief.IsConfident ? belief.Best : (int)Ignored);
}
