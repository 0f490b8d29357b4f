using System.Runtime.CompilerServices;
using PosTools.Learning.Training;
using PosTools.Neural.BiLstm;
using PosTools.Neural.Native;
using PosTools.Neural.Training;
using PosTools.Neural.Transformer;
using PosTools.Pipeline.Catalog;
using PosTools.Pipeline.Tagging;

namespace PosTools.Tests;

public class NeuralTests
{
    [Theory]
    [InlineData("BiLstm")]
    [InlineData("Transformer")]
    [InlineData("Biaffine")]
    public void A_tiny_model_learns_and_both_engines_give_its_tags(string kind)
    {
        var options = new TrainingOptions { Iterations = 12 };
        var data = new TrainingSet(Sample, options);
        using TaggerNetwork network = Create(kind, data);
        double before = Evaluator.Measure(Sample, new Tagger("torch", network.Live)).Accuracy.Value;
        new TrainingLoop(network, data).Run();

        using var file = new TempFile();
        new Tagger("onnx", network.Quantize()).Save(file.Path);
        (Tagger torch, Tagger onnx) = (new Tagger("torch", network.Live), Tagger.Load(file.Path));
        Assert.InRange(before, 0, 0.5);
        Assert.InRange(Evaluator.Measure(Sample, onnx).Accuracy.Value, 0.9, 1);
        Assert.Equal(
            Sample.Select(sentence => torch.Tag(sentence.Text)[0].Tags()),
            Sample.Select(sentence => onnx.Tag(sentence.Text)[0].Tags())
        );
        if (kind == "Biaffine")
        {
            Assert.InRange(Evaluator.Score(Sample, Sample.Select(Parser.Load(file.Path).Parse), "x").Las.Value, 0.8, 1);
        }
    }

    [Fact]
    public async Task Nothing_is_finalized_until_a_Torch_scope_ends()
    {
        NativeLibraries.LoadTorch();
        Task finalized;
        using (new TorchScope())
        {
            finalized = Finalizable.Abandon();
            GC.Collect();
            Assert.False(SpinWait.SpinUntil(() => finalized.IsCompleted, 200));
        }

        await finalized.WaitAsync(TimeSpan.FromMinutes(2));
    }

    [Fact]
    public void A_stopped_run_resumes_to_the_same_model()
    {
        using TempFile unbroken = new(),
            resumed = new();
        using var stop = new CancellationTokenSource();
        string checkpoint = resumed.Path + ".checkpoint";
        var steps = new List<double>();
        Tagger.Train(TaggerAlgorithm.BiLstm, Sample, new TrainingOptions { Iterations = 3 }).Save(unbroken.Path);
        Assert.ThrowsAny<OperationCanceledException>(() =>
            Tagger.Train(
                TaggerAlgorithm.BiLstm,
                Sample,
                new TrainingOptions
                {
                    Iterations = 3,
                    CheckpointPath = checkpoint,
                    Cancellation = stop.Token,
                    Progress = done => (done > 0.5 ? stop : null)?.Cancel(),
                }
            )
        );
        Assert.Contains(
            "another corpus",
            Refusal(() =>
                Tagger.Train(
                    TaggerAlgorithm.BiLstm,
                    Sample.Skip(1),
                    new TrainingOptions { Iterations = 3, CheckpointPath = checkpoint }
                )
            )
        );

        Tagger
            .Train(
                TaggerAlgorithm.BiLstm,
                Sample,
                new TrainingOptions
                {
                    Iterations = 3,
                    CheckpointPath = checkpoint,
                    Progress = steps.Add,
                }
            )
            .Save(resumed.Path);
        Assert.InRange(steps[1], 0.5, 0.6);
        Assert.Equal(File.ReadAllBytes(unbroken.Path), File.ReadAllBytes(resumed.Path));
        Assert.False(File.Exists(checkpoint));
    }

    [Fact]
    public void Training_stops_early_when_the_dev_set_stops_improving()
    {
        int epochs = 0;
        Tagger.Train(
            TaggerAlgorithm.BiLstm,
            Sample,
            new TrainingOptions
            {
                Iterations = 50,
                Dev = [Tagged("xqz/XX")],
                DevReport = _ => epochs++,
            }
        );
        Assert.Equal(4, epochs);
    }

    [Fact]
    public void A_sentence_longer_than_the_window_is_tagged_to_its_end()
    {
        Sentence sentence = Tagger
            .Get("Transformer")
            .TagWords(
                Enumerable.Repeat("the server failed and".Split(' '), 200).SelectMany(words => words).SkipLast(1),
                new TaggingOptions { Parser = Parser.Get("Biaffine") }
            );
        Assert.EndsWith("CC DT NN VBD", sentence.Tags());
        Assert.Equal(200, sentence.Tokens.Count(token => token is { Text: "server", Tag: "NN" }));
        ParserTests.AssertOneTree(sentence);
    }

    [Theory]
    [InlineData("BiLstm")]
    [InlineData("Transformer")]
    public void A_sentence_gets_the_same_tags_alone_as_in_a_batch(string name) =>
        Assert.Equal(
            Sample
                .Select(sentence => Tagger.Get(name).Tag(sentence.Text)[0])
                .AllTokens()
                .Select(token => (token.Tag, token.UniversalTag)),
            Tagger
                .Get(name)
                .Tag(string.Join("\n\n", Sample.Select(sentence => sentence.Text)))
                .AllTokens()
                .Select(token => (token.Tag, token.UniversalTag))
        );

    [Fact]
    public void An_explanation_finds_the_context_word_that_matters() =>
        Assert.StartsWith(
            "'the', 1 before",
            Tagger
                .Get("BiLstm")
                .Explain("the book")[1]
                .Evidence.First(evidence => !evidence.Description.Contains("itself"))
                .Description
        );

    [Fact]
    public void The_neural_models_total_under_45_MB() =>
        Assert.InRange(
            new DirectoryInfo(Path.Combine(Root, "data", "models", "neural")).GetFiles().Sum(file => file.Length),
            1,
            45_000_000
        );

    [SharedTheory]
    [InlineData("BiLstm", 96.7, 96.2)]
    [InlineData("Transformer", 96.8, 96.3)]
    [Trait("Speed", "Slow")]
    public void A_shipped_tagger_meets_its_bars(string name, double universal, double penn)
    {
        List<Sentence> tagged = new Annotator(Tagger.Get(name), new TaggingOptions()).Retag(EwtTest);
        Assert.InRange(100 * Evaluator.Score(EwtTest, tagged, name).Accuracy.Value, penn, 100);
        Assert.InRange(
            100
                * Evaluator
                    .Score(EwtTest, tagged, name, new EvaluationOptions { TagSet = TagSet.Universal })
                    .Accuracy.Value,
            universal,
            100
        );
    }

    [SharedFact]
    [Trait("Speed", "Slow")]
    public void The_shipped_parser_meets_its_bars()
    {
        AccuracyReport report = Evaluator.Score(EwtTest, EwtTest.Select(Parser.Get("Biaffine").Parse), "x");
        Assert.InRange(report.Uas.Value, 0.89, 1);
        Assert.InRange(report.Las.Value, 0.86, 1);
    }

    private static TaggerNetwork Create(string kind, TrainingSet data)
    {
        _ = NeuralBridge.For(kind);
        NativeLibraries.LoadTorch();
        return kind == "BiLstm"
            ? new BiLstmNetwork(data)
            : new TransformerNetwork(
                data,
                kind == "Biaffine" ? TreebankTags.ToTreebank(Sample, new TrainingOptions(), null) : null,
                layers: 1
            );
    }

    private sealed class Finalizable(TaskCompletionSource finalized)
    {
        ~Finalizable() => finalized.SetResult();

        [MethodImpl(MethodImplOptions.NoInlining)]
        public static Task Abandon()
        {
            var finalized = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
            _ = new Finalizable(finalized);
            return finalized.Task;
        }
    }
}
