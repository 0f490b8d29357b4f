namespace PosTools.Tests;

public class ScoringTests
{
    [Fact]
    public void Counts_precision_recall_and_confusions()
    {
        AccuracyReport report = Evaluator.Score(
            [Tagged("a/DT b/NN c/NN"), Tagged("d/VB")],
            [Tagged("a/DT b/NN c/VB"), Tagged("d/VB")],
            "x"
        );
        Assert.Equal((3, 4, 0.75, 0.5), (report.Correct, report.Total, report.Accuracy, report.SentenceAccuracy));
        Assert.Equal(
            [("NN", 1, 0.5, 2 / 3.0), ("DT", 1, 1, 1), ("VB", 0.5, 1, 2 / 3.0)],
            report.PerTag.Select(tag => (tag.Tag, tag.Precision.Value, tag.Recall.Value, tag.F1.Value))
        );
        Assert.Equal("NN as VB (1)", Assert.Single(report.Confusions).ToString());
        Assert.Equal("a b [c]", Assert.Single(report.Errors).Context);

        // The Wilson interval of 3 in 4, from tables.
        Assert.Equal((0.3006, 0.9544), (Math.Round(report.Interval.Lower, 4), Math.Round(report.Interval.Upper, 4)));
    }

    [Fact]
    public void Differently_split_words_are_scored_by_their_spans()
    {
        AccuracyReport report = Evaluator.Score(
            [Tagged("a/DT b/NN c/NN d/VB")],
            [Tagged("a/DT bc/NN"), Tagged("d/NN")],
            "x"
        );
        Assert.Equal((4 / 7.0, 0, 2 / 7.0), (report.WordF1, report.SentenceF1, report.Accuracy));
    }

    [Fact]
    public void Different_texts_are_refused() =>
        Assert.Contains("has 'x'", Refusal(() => Evaluator.Score([Tagged("a/DT b/NN")], [Tagged("a/DT x/NN")], "x")));

    [Fact]
    public void A_score_with_nothing_to_score_is_null()
    {
        AccuracyReport empty = Evaluator.Measure([], Tagger.Default);
        Assert.Equal((0, null, null, null), (empty.Total, empty.Accuracy, empty.SentenceAccuracy, empty.Interval));
        AccuracyReport known = Evaluator.Measure([Tagged("the/DT dog/NN")], Tagger.Default);
        Assert.Equal((1, null, 0, null), (known.KnownAccuracy, known.UnknownAccuracy, known.UnknownRate, known.WordF1));
    }

    [Fact]
    public void A_coarser_corpus_is_scored_in_its_own_set_and_never_in_a_finer_one()
    {
        Sentence[] gold = [Tagged("the/DET dog/NOUN", TagSet.Universal)];
        Assert.Equal("Default: 2 of 2 Universal tags", Evaluator.Measure(gold, Tagger.Default).ToString());
        Assert.Contains(
            "no Penn tag column",
            Refusal(() => Evaluator.Measure(gold, Tagger.Default, new EvaluationOptions { TagSet = TagSet.Penn }))
        );
        Assert.Contains(
            "Cannot compare",
            Refusal(() => Evaluator.Measure([Tagged("the/a dog/b", TagSet.Custom)], Tagger.Default))
        );
    }

    [Fact]
    public void A_comparison_tests_each_tagger_against_the_first()
    {
        // The second tagger is wrong on 6 words where the first is right, and never the reverse: p = 2 / 2^6.
        Sentence[] gold = [Tagged("a/NN a/NN a/NN a/NN a/NN a/NN b/VB")];
        Tagger right = Tagger.Train(TaggerAlgorithm.MostFrequent, gold);
        Tagger wrong = Tagger.Train(TaggerAlgorithm.MostFrequent, [Tagged("a/VB b/VB")]);
        Assert.Equal(
            [null, 0.03125, 1],
            Evaluator
                .Compare(gold, [right, wrong, right])
                .Select(report => report.PValue is { } p ? Math.Round(p, 9) : report.PValue)
        );
    }

    [Fact]
    public void A_Brown_corpus_is_compared_with_a_Penn_tagger_in_twelve_tags() =>
        Assert.Equal(
            "Default: 4 of 4 Universal12 tags",
            Evaluator.Measure(Corpus.Parse("The/at dog/nn is/bez old/jj"), Tagger.Default).ToString()
        );

    [SharedFact("conllu-cases")]
    public void Reproduces_the_official_scorer()
    {
        IReadOnlyList<Sentence> gold = Corpus.Read(CorpusPath("conllu-cases/eval/cs_pud-gold.conllu"));
        IReadOnlyList<Sentence> system = Corpus.Read(
            CorpusPath("conllu-cases/eval/cs_pud-udpipe-pdtc-ud-2.17-251125.conllu")
        );
        AccuracyReport own = Evaluator.Score(gold, system, "x");
        AccuracyReport universal = Evaluator.Score(
            gold,
            system,
            "x",
            new EvaluationOptions { TagSet = TagSet.Universal }
        );
        Assert.Equal(
            [99.65, 98.31, 96.01, 77.67, 97.40, 92.27, 89.10],
            new[]
            {
                own.WordF1,
                own.SentenceF1,
                universal.Accuracy,
                own.Accuracy,
                own.LemmaAccuracy,
                own.Uas,
                own.Las,
            }.Select(score => Math.Round(100 * score.Value, 2))
        );
    }

    [Fact]
    public void Counts_by_category_with_the_largest_first()
    {
        var counter = new TagCounter(CountBy.Category);
        Tagged("The/DT old/JJ dog/NN barks/VBZ ./.").Tokens.ToList().ForEach(counter.Add);
        Assert.Equal(
            [("Content", 3, 0.6), ("Function", 1, 0.2), ("Punctuation", 1, 0.2)],
            counter.GetCounts().Select(count => (count.Name, count.Count, count.Fraction))
        );
    }
}
