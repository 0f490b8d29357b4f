using System.Diagnostics;
using PosTools.Evaluation;
using PosTools.Infrastructure.Checks;
using PosTools.Pipeline.Tagging;
using PosTools.Text.TagSets;
using PosTools.Text.Tokens;

namespace PosTools;

/// <summary>Scores taggers against a gold corpus.</summary>
public static class Evaluator
{
    /// <summary>Tags the corpus and scores the result.</summary>
    /// <param name="gold">Sentences with the right tags. A word that has none is not scored.</param>
    /// <param name="tagger">The tagger to score.</param>
    /// <param name="options">
    /// How to score; by default on the gold words, in the finest set that both sides give.
    /// </param>
    /// <exception cref="PosToolsException">The corpus and the tagger have no tag set in common.</exception>
    public static AccuracyReport Measure(
        IEnumerable<Sentence> gold,
        Tagger tagger,
        EvaluationOptions? options = null
    ) => Compare(gold, [Guard.NotNull(tagger)], options)[0];

    /// <summary>Scores several taggers in one tag set, and tests each against the first.</summary>
    /// <param name="gold">Sentences with the right tags. A word that has none is not scored.</param>
    /// <param name="taggers">The taggers to score. The first is the baseline.</param>
    /// <param name="options">How to score; by default on the gold words, in the finest set that all sides give.</param>
    /// <returns>
    /// A report for each tagger, in order. Those after the first have a <see cref="AccuracyReport.PValue"/>.
    /// </returns>
    /// <exception cref="PosToolsException">The corpus and a tagger have no tag set in common.</exception>
    public static IReadOnlyList<AccuracyReport> Compare(
        IEnumerable<Sentence> gold,
        IEnumerable<Tagger> taggers,
        EvaluationOptions? options = null
    )
    {
        options ??= new EvaluationOptions();
        List<Sentence> sentences = [.. Guard.NotNull(gold)];
        List<Tagger> all = [.. Guard.NotNull(taggers)];
        List<TagSet> sets = [.. all.Select(tagger => ChooseSet(sentences, tagger, options.TagSet)).Distinct()];

        var reports = new List<AccuracyReport>();
        foreach (Tagger tagger in all)
        {
            TagSet set = sets.Count == 1 ? sets[0] : ChooseSet(sentences, tagger, Coarsest(sets));
            reports.Add(MeasureIn(set, sentences, tagger, options));
        }

        foreach (AccuracyReport report in reports.Skip(1).Where(static report => report.Total > 0))
        {
            report.PValue = McNemar.PValue(reports[0].IsRight, report.IsRight);
        }

        return reports;
    }

    /// <summary>Scores another system's output for the same text, aligned as in CoNLL 2018.</summary>
    /// <param name="gold">Sentences with the right tags, and perhaps lemmas and trees.</param>
    /// <param name="predicted">The system's sentences. It may have split words and sentences differently.</param>
    /// <param name="name">What the report calls the system.</param>
    /// <param name="options">Only the tag set and the receiver of warnings apply.</param>
    /// <exception cref="PosToolsException">
    /// The texts differ in more than spaces, or have no tag set in common.
    /// </exception>
    public static AccuracyReport Score(
        IEnumerable<Sentence> gold,
        IEnumerable<Sentence> predicted,
        string name,
        EvaluationOptions? options = null
    )
    {
        options ??= new EvaluationOptions();
        List<Sentence> expected = [.. Guard.NotNull(gold)];
        List<Sentence> actual = [.. Guard.NotNull(predicted)];
        TagSet own = TaggedText.TagSetOf(actual) ?? TaggedText.TagSetOf(expected) ?? TagSet.Penn;
        TagSet set = CommonTagSet.Choose(expected, TagSource.Of(actual, own), name, options.TagSet);

        IReadOnlyList<Sentence> actualInSet = CommonTagSet.Express(actual, set, options.Warning);
        IReadOnlyList<Sentence> expectedInSet = CommonTagSet.Express(expected, set, options.Warning);
        Alignment words = Alignment.OfSameText(expectedInSet, actualInSet);
        AccuracyReport report = ScoreTags(name, words, set, isKnown: null);
        SyntaxScorer.Score(report, words);
        return report;
    }

    private static TagSet ChooseSet(List<Sentence> gold, Tagger tagger, TagSet? wanted)
    {
        bool hasUniversal = tagger.Layers?.Universal is not null;
        var system = new TagSource(tagger.TagSet, tagger.Model.Header.Tags, hasUniversal);
        return CommonTagSet.Choose(gold, system, tagger.Name, wanted);
    }

    private static TagSet Coarsest(List<TagSet> sets) =>
        TagSetRules.Targets.Where(sets.Contains).DefaultIfEmpty(TagSet.Universal12).Last();

    private static AccuracyReport MeasureIn(TagSet set, List<Sentence> gold, Tagger tagger, EvaluationOptions options)
    {
        var tagging = new TaggingOptions
        {
            TagSet = tagger.CanGive(set) ? set : null,
            Parser = options.Parser,
            Parses = options.Parses,
            ThrottleLimit = options.ThrottleLimit,
            IsThrottled = options.IsThrottled,
            Cancellation = options.Cancellation,
        };
        IReadOnlyList<Sentence> Tag(List<Sentence> sentences) =>
            options.FromText
                ? tagger.Tag(TaggedText.RawText(sentences), tagging)
                : new Annotator(tagger, tagging).Retag(sentences);

        // One sentence first, so that loading and compiling are not timed.
        Tag([.. gold.Take(1)]);
        var clock = Stopwatch.StartNew();
        IReadOnlyList<Sentence> predicted = Tag(gold);
        double seconds = clock.Elapsed.TotalSeconds;

        if (tagger.Layers?.Universal is not null)
        {
            predicted = CommonTagSet.Express([.. predicted], set, options.Warning);
        }

        IReadOnlyList<Sentence> goldInSet = CommonTagSet.Express(gold, set, options.Warning);
        Alignment words = options.FromText
            ? Alignment.OfSameText(goldInSet, predicted)
            : Alignment.OfSameWords(goldInSet, predicted);

        // There is no telling which words a user's function has seen.
        Func<string, bool>? isKnown = tagger.Model is FunctionModel ? null : tagger.Model.Knows;
        AccuracyReport report = ScoreTags(tagger.Name, words, set, isKnown);
        if (options.Parser is not null || options.Parses || tagger.Layers is not null)
        {
            SyntaxScorer.Score(report, words);
        }

        if (predicted.Count > 0 && seconds > 0)
        {
            report.WordsPerSecond = Math.Round(words.System.Count / seconds);
        }

        return report;
    }

    private static AccuracyReport ScoreTags(string name, Alignment words, TagSet set, Func<string, bool>? isKnown)
    {
        var report = new AccuracyReport(name, set) { WordF1 = words.WordF1, SentenceF1 = words.SentenceF1 };
        TagScorer.Score(report, words, set, isKnown);
        report.FeatureAccuracy = FeatureScorer.Score(words);
        return report;
    }
}
