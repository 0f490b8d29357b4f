namespace PosTools.Tests;

public class EveryTaggerTests
{
    public static readonly TheoryData<TaggerAlgorithm> Classic =
    [
        .. Enum.GetValues<TaggerAlgorithm>().Where(algorithm => algorithm <= TaggerAlgorithm.Crf),
    ];
    public static readonly TheoryData<string> BuiltIn = [.. Tagger.BuiltIn.Select(tagger => tagger.Name)];

    private static readonly Lazy<IReadOnlyList<Sentence>> EwtTrain = new(() =>
        Corpus.Read(CorpusPath("ewt/train.conllu"))
    );

    [Theory]
    [MemberData(nameof(Classic))]
    public void Learns_a_made_up_language_with_its_own_tags(TaggerAlgorithm algorithm)
    {
        Tagger tagger = Tagger.Train(
            algorithm,
            Corpus.Parse(string.Concat(Enumerable.Repeat("ka/en lomo/to zuri/tre\nka/en pel/to vasi/tre\n", 5)))
        );
        Sentence sentence = tagger.TagWords(["ka", "pel", "zuri"]);
        Assert.Equal(
            ("en to tre", "Custom", null),
            (sentence.Tags(), sentence.Tokens[0].TagSet, sentence.Tokens[0].UniversalTag)
        );
    }

    [Theory]
    [MemberData(nameof(Classic))]
    public void The_same_seed_gives_the_same_file_and_a_loaded_model_tags_alike(TaggerAlgorithm algorithm)
    {
        using TempFile first = new(),
            second = new();
        Tagger tagger = Tagger.Train(algorithm, Sample);
        tagger.Save(first.Path);
        Tagger.Train(algorithm, Sample).Save(second.Path);
        Assert.Equal(File.ReadAllBytes(first.Path), File.ReadAllBytes(second.Path));
        IEnumerable<(string, double?)> Output(Tagger model) =>
            model
                .TagFile(Path.Combine(Root, "data", "samples", "doc.txt"))
                .AllTokens()
                .Select(token => (token.Tag, token.Confidence));
        Assert.Equal(Output(tagger), Output(Tagger.Load(first.Path)));
    }

    [Theory]
    [MemberData(nameof(Classic))]
    public void Training_reports_progress_stops_when_cancelled_and_needs_a_corpus(TaggerAlgorithm algorithm)
    {
        using var stop = new CancellationTokenSource();
        Assert.ThrowsAny<OperationCanceledException>(() =>
            Tagger.Train(
                algorithm,
                Sample,
                new TrainingOptions { Progress = _ => stop.Cancel(), Cancellation = stop.Token }
            )
        );
        Assert.Contains("empty", Refusal(() => Tagger.Train(algorithm, [])));
        Assert.Contains("no tags", Refusal(() => Tagger.Train(algorithm, Corpus.Parse(Conllu("1 a _ _ _ _ _ _ _ _")))));
    }

    [Theory]
    [MemberData(nameof(BuiltIn))]
    public void A_built_in_tagger_explains_every_word_with_a_runner_up(string name)
    {
        const string Text = "The zorblax didn't book 12 flights, obviously.";
        IReadOnlyList<Explanation> explanations = Tagger.Get(name).Explain(Text);
        Assert.Equal(
            Tagger.Get(name).Tag(Text)[0].Tokens.Select(token => token.Tag),
            explanations.Select(word => word.Tag)
        );
        Assert.All(explanations, word =>
            Assert.True(
                word.Evidence.Count > 0 && word.RunnerUp is not null && word.RunnerUp != word.Tag,
                word.ToString()
            )
        );
    }

    [Theory]
    [MemberData(nameof(BuiltIn))]
    public void A_built_in_tagger_obeys_a_lexicon_and_takes_any_text(string name)
    {
        Assert.Equal(
            "NNP",
            Tagger
                .Get(name)
                .Tag("We like the", new TaggingOptions { Lexicon = new Lexicon([new("the", "NNP")]) })[0]
                .Tokens[2]
                .Tag
        );
        Assert.Empty(Tagger.Get(name).TagWords([]).Tokens);
        Assert.All(Tagger.Get(name).TagWords(["👍", "中文", "\uD83D", "", new string('x', 5_000)]).Tokens, token =>
            Assert.NotNull(TagInfo.Find(token.Tag, TagSet.Penn))
        );
    }

    [Fact]
    public void Feature_weights_add_up_to_the_log_odds_against_the_runner_up()
    {
        Tagger perceptron = Tagger.Get("Perceptron");
        Explanation word = perceptron.Explain("Book flights")[0];
        double odds = Math.Exp(word.Evidence.Sum(evidence => evidence.Weight.Value));

        // The runner-up has no more than the probability that the winner leaves, and no less than an even share of it.
        Assert.InRange(word.Confidence.Value / odds, (1 - word.Confidence.Value) / 50, 1.01 - word.Confidence.Value);
    }

    [SharedTheory]
    [InlineData(TaggerAlgorithm.Pattern, 70)]
    [InlineData(TaggerAlgorithm.Constraint, 85.5)]
    [InlineData(TaggerAlgorithm.MostFrequent, 83.8)]
    [InlineData(TaggerAlgorithm.NGram, 88.7)]
    [InlineData(TaggerAlgorithm.Brill, 92.0)]
    [InlineData(TaggerAlgorithm.Hmm, 92.3)]
    [InlineData(TaggerAlgorithm.MaxEnt, 93.5)]
    [InlineData(TaggerAlgorithm.Perceptron, 94.0)]
    [InlineData(TaggerAlgorithm.Crf, 94.3)]
    [Trait("Speed", "Slow")]
    public void Meets_its_bar_when_trained_on_EWT_alone(TaggerAlgorithm algorithm, double bar) =>
        Assert.InRange(
            100 * Evaluator.Measure(EwtTest, Tagger.Train(algorithm, EwtTrain.Value)).Accuracy.Value,
            bar,
            100
        );

    [SharedFact("danish")]
    public void Every_learner_beats_the_baseline_on_Danish()
    {
        IReadOnlyList<Sentence> train = Corpus.Read(CorpusPath("danish/dev.conllu"));
        IReadOnlyList<AccuracyReport> reports = Evaluator.Compare(
            Corpus.Read(CorpusPath("danish/test.conllu")),
            Enum.GetValues<TaggerAlgorithm>()
                .Where(algorithm => algorithm <= TaggerAlgorithm.Crf)
                .OrderBy(algorithm => algorithm != TaggerAlgorithm.MostFrequent)
                .Select(algorithm => Tagger.Train(algorithm, train))
        );
        Assert.All(reports.Skip(1), report =>
            Assert.True(report.Accuracy > reports[0].Accuracy && report.TagSet == "Universal", report.ToString())
        );
    }
}
