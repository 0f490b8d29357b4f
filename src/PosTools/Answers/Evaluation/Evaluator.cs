using System.Diagnostics;
using PosTools.Answers.Evaluation;
using PosTools.Ground.Checks;
using PosTools.Pipeline.Tagging;
using PosTools.Words.TagSets;
using PosTools.Words.Tokens;

namespace PosTools;

/// <summary>How to score.</summary>
public sealed class EvaluationOptions
{
    /// <summary>The set to compare tags in; by default the finest that both sides can give.</summary>
    public TagSet? TagSet { get; set; }

    /// <summary>Whether the tagger gets the raw text, and must find the words and sentences itself.</summary>
    public bool FromText { get; set; }

    /// <summary>The parser whose trees to score, along with the lemmas; by default there is none.</summary>
    public Parser? Parser { get; set; }

    /// <summary>The most threads to tag on. The scores are the same for any number.</summary>
    public int ThrottleLimit { get; set; } = 1;

    /// <summary>Receives warnings, such as that a gold tag is unknown.</summary>
    public Action<string>? Warning { get; set; }

    /// <summary>Stops the work.</summary>
    public CancellationToken Cancellation { get; set; }
}

/// <summary>Scores taggers against a gold corpus.</summary>
public static class Evaluator
{
    /// <summary>Tags the corpus and scores the result.</summary>
    public static AccuracyReport Measure(
        IEnumerable<Sentence> gold,
        Tagger tagger,
        EvaluationOptions? options = null
    ) => Compare(gold, [Guard.NotNull(tagger)], options)[0];

    /// <summary>Scores several taggers in one tag set, and tests each against the first.</summary>
    public static IReadOnlyList<AccuracyReport> Compare(
        IEnumerable<Sentence> gold,
        IEnumerable<Tagger> taggers,
        EvaluationOptions? options = null
    )
    {
        options ??= new EvaluationOptions();
        (List<Sentence> sentences, List<Tagger> all) = ([.. Guard.NotNull(gold)], [.. Guard.NotNull(taggers)]);
        TagSet Choose(Tagger tagger, TagSet? wanted) =>
            CommonTagSet.Choose(
                sentences,
                tagger.TagSet,
                tagger.Model.Header.Tags,
                hasUniversal: false,
                tagger.Name,
                wanted
            );
        List<TagSet> sets = [.. all.Select(tagger => Choose(tagger, options.TagSet)).Distinct()];
        TagSet? coarsest =
            sets.Count > 1
                ? sets.Where(static set => TagSetRules.IsTarget(set)).DefaultIfEmpty(TagSet.Universal12).Max()
                : null;
        List<AccuracyReport> reports = all.ConvertAll(tagger =>
            Measure(sentences, tagger, coarsest is null ? sets[0] : Choose(tagger, coarsest), options)
        );
        foreach (AccuracyReport report in reports.Skip(1).Where(static report => report.Total > 0))
        {
            report.PValue = McNemar.PValue(reports[0].IsRight, report.IsRight);
        }

        return reports;
    }

    /// <summary>Scores another system's output for the same text, aligned as in CoNLL 2018.</summary>
    public static AccuracyReport Score(
        IEnumerable<Sentence> gold,
        IEnumerable<Sentence> predicted,
        string name,
        EvaluationOptions? options = null
    )
    {
        options ??= new EvaluationOptions();
        (List<Sentence> expected, List<Sentence> actual) = ([.. Guard.NotNull(gold)], [.. Guard.NotNull(predicted)]);
        Token[] tokens = [.. actual.SelectMany(static sentence => sentence.Words)];
        TagSet own = TaggedText.TagSetOf(actual) ?? TaggedText.TagSetOf(expected) ?? TagSet.Penn;
        TagSet set = CommonTagSet.Choose(
            expected,
            own,
            tokens.Select(static token => token.Tag),
            tokens.Any(static token => token.UniversalTag is not null),
            name,
            options.TagSet
        );
        return Score(
            name,
            expected,
            CommonTagSet.Express(actual, set, options.Warning),
            set,
            isAligned: true,
            null,
            options
        );
    }

    private static AccuracyReport Measure(List<Sentence> gold, Tagger tagger, TagSet set, EvaluationOptions options)
    {
        var tagging = new TaggingOptions
        {
            TagSet = TagSetRules.CanGive(tagger.TagSet, set) ? set : null,
            Parser = options.Parser,
            ThrottleLimit = options.ThrottleLimit,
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
        AccuracyReport report = Score(tagger.Name, gold, predicted, set, options.FromText, tagger.Model.Knows, options);
        report.WordsPerSecond =
            predicted.Count > 0 && seconds > 0
                ? Math.Round(predicted.Sum(static sentence => sentence.Words.Length) / seconds)
                : null;
        return report;
    }

    private static AccuracyReport Score(
        string name,
        List<Sentence> gold,
        IReadOnlyList<Sentence> predicted,
        TagSet set,
        bool isAligned,
        Func<string, bool>? isKnown,
        EvaluationOptions options
    )
    {
        var words = new Alignment(
            CommonTagSet.Express(gold, set, options.Warning),
            predicted,
            hasSameWords: !isAligned
        );
        var report = new AccuracyReport(name, set)
        {
            WordF1 = isAligned ? words.WordF1 : null,
            SentenceF1 = isAligned ? words.SentenceF1 : null,
        };
        TagScorer.Score(report, words, set, isKnown);
        if (options.Parser is not null || isKnown is null)
        {
            SyntaxScorer.Score(report, words);
        }

        return report;
    }
}
