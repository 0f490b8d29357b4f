using PosTools.Infrastructure.Numerics;
using PosTools.Text.Spelling;

namespace PosTools.Evaluation;

/// <summary>Counts right and wrong tags over aligned words.</summary>
internal sealed class TagScorer
{
    private readonly Alignment words;
    private readonly TagSet set;
    private readonly Dictionary<string, int> goldCounts = [];
    private readonly Dictionary<string, int> predictedCounts = [];
    private readonly Dictionary<string, int> correctCounts = [];
    private readonly List<TaggingError> errors = [];

    // A sentence goes by the index of its first word.
    private readonly HashSet<int> scoredSentences = [];
    private readonly HashSet<int> wrongSentences = [];

    /// <summary>For each gold word, whether it has a tag to score.</summary>
    private readonly bool[] isScored;

    /// <summary>For each gold word, whether it got that tag.</summary>
    private readonly bool[] isRight;

    private TagScorer(Alignment words, TagSet set)
    {
        this.words = words;
        this.set = set;
        isScored = new bool[words.Gold.Count];
        isRight = new bool[words.Gold.Count];
    }

    /// <param name="report">Receives the scores.</param>
    /// <param name="words">The aligned words. A gold word with no tag in <paramref name="set"/> is not scored.</param>
    /// <param name="set">The set to compare in.</param>
    /// <param name="isKnown">Whether the tagger saw a word in training; null when that cannot be said.</param>
    public static void Score(AccuracyReport report, Alignment words, TagSet set, Func<string, bool>? isKnown)
    {
        var scorer = new TagScorer(words, set);
        for (int i = 0; i < words.Gold.Count; i++)
        {
            scorer.CountGoldWord(i);
        }

        scorer.CountPredictedTags();
        scorer.ReportTotals(report);
        if (isKnown is not null)
        {
            scorer.ReportKnownAndUnknown(report, isKnown);
        }

        report.IsRight = scorer.isRight;
        report.Errors = scorer.errors.AsReadOnly();
        report.PerTag = [.. scorer.ScoresForEachTag()];
        report.Confusions = [.. scorer.Confusions()];
    }

    private string PredictedTag(int systemWord)
    {
        Token token = words.System[systemWord].Token;
        return token.TagIn(set) ?? token.Tag;
    }

    private void CountGoldWord(int index)
    {
        PlacedWord word = words.Gold[index];
        string? gold = word.Token.TagIn(set);
        if (gold is null)
        {
            return;
        }

        isScored[index] = true;
        goldCounts.Increment(gold);
        scoredSentences.Add(word.SentenceStart);

        int match = words.Matches[index];
        string? predicted = match < 0 ? null : PredictedTag(match);
        if (predicted == gold)
        {
            isRight[index] = true;
            correctCounts.Increment(gold);
            return;
        }

        wrongSentences.Add(word.SentenceStart);
        if (predicted is not null)
        {
            errors.Add(new TaggingError(word.Sentence, index - word.SentenceStart, gold, predicted));
        }
    }

    /// <summary>Counts every system word, except those paired with a gold word that is not scored.</summary>
    private void CountPredictedTags()
    {
        var unscored = new HashSet<int>(words.Matches.Where((_, goldWord) => !isScored[goldWord]));
        for (int i = 0; i < words.System.Count; i++)
        {
            if (!unscored.Contains(i))
            {
                predictedCounts.Increment(PredictedTag(i));
            }
        }
    }

    private void ReportTotals(AccuracyReport report)
    {
        report.Total = goldCounts.Values.Sum();
        report.Correct = correctCounts.Values.Sum();

        // With the gold words given, both totals are the same, and F1 is plain accuracy.
        int predictedTotal = predictedCounts.Values.Sum();
        report.Accuracy = report.Total == 0 ? null : Ratios.F1(report.Correct, report.Total, predictedTotal);
        if (report.Accuracy is { } accuracy)
        {
            double trials = (report.Total + predictedTotal) / 2.0;
            report.Interval = ConfidenceInterval.Wilson(accuracy, trials);
        }

        int rightSentences = scoredSentences.Count - wrongSentences.Count;
        report.SentenceAccuracy = Ratios.Of(rightSentences, scoredSentences.Count);
    }

    private void ReportKnownAndUnknown(AccuracyReport report, Func<string, bool> isKnown)
    {
        bool IsUnknown(int index) => isScored[index] && !isKnown(WordForm.Normalize(words.Gold[index].Token.Text));

        List<int> unknown = [.. Enumerable.Range(0, words.Gold.Count).Where(IsUnknown)];
        int unknownCorrect = unknown.Count(index => isRight[index]);
        report.KnownAccuracy = Ratios.Of(report.Correct - unknownCorrect, report.Total - unknown.Count);
        report.UnknownAccuracy = Ratios.Of(unknownCorrect, unknown.Count);
        report.UnknownRate = Ratios.Of(unknown.Count, report.Total);
    }

    private IEnumerable<TagScore> ScoresForEachTag()
    {
        IEnumerable<string> tags = goldCounts.Keys.Union(predictedCounts.Keys);
        return tags.Select(ScoreOf)
            .OrderByDescending(static score => score.Count)
            .ThenBy(static score => score.Tag, StringComparer.Ordinal);
    }

    private TagScore ScoreOf(string tag) =>
        new(
            tag,
            goldCounts.GetValueOrDefault(tag),
            predictedCounts.GetValueOrDefault(tag),
            correctCounts.GetValueOrDefault(tag)
        );

    private IEnumerable<Confusion> Confusions() =>
        errors
            .GroupBy(static error => (error.Gold, error.Predicted))
            .Select(static group => new Confusion(group.Key.Gold, group.Key.Predicted, group.Count()))
            .OrderByDescending(static pair => pair.Count)
            .ThenBy(static pair => pair.Gold, StringComparer.Ordinal)
            .ThenBy(static pair => pair.Predicted, StringComparer.Ordinal);
}
