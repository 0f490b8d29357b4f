using PosTools.Ground.Numerics;
using PosTools.Words.Spelling;

namespace PosTools.Answers.Evaluation;

/// <summary>Counts right and wrong tags over aligned words.</summary>
internal static class TagScorer
{
    /// <param name="report">Receives the scores.</param>
    /// <param name="words">The aligned words. A gold word with no tag in <paramref name="set"/> is not scored.</param>
    /// <param name="set">The set to compare in.</param>
    /// <param name="isKnown">Whether the tagger saw a word in training; null when that cannot be said.</param>
    public static void Score(AccuracyReport report, Alignment words, TagSet set, Func<string, bool>? isKnown)
    {
        var goldCounts = new Dictionary<string, int>();
        var predictedCounts = new Dictionary<string, int>();
        var correctCounts = new Dictionary<string, int>();
        var errors = new List<TaggingError>();
        var scoredSentences = new HashSet<int>();
        var wrongSentences = new HashSet<int>();
        bool[] isUnscored = new bool[words.System.Count];
        report.IsRight = new bool[words.Gold.Count];
        int unknown = 0,
            unknownCorrect = 0;
        for (int i = 0; i < words.Gold.Count; i++)
        {
            (Alignment.Word word, int match) = (words.Gold[i], words.Matches[i]);
            if (word.Token.TagIn(set) is not { } gold)
            {
                _ = match >= 0 && (isUnscored[match] = true);
                continue;
            }

            string? predicted = match < 0 ? null : TagOf(words.System[match].Token, set);
            bool isUnknown = isKnown?.Invoke(WordForm.Normalize(word.Token.Text)) == false;
            goldCounts.Increment(gold);
            scoredSentences.Add(word.SentenceStart);
            unknown += isUnknown ? 1 : 0;
            if (predicted == gold)
            {
                report.IsRight[i] = true;
                correctCounts.Increment(gold);
                unknownCorrect += isUnknown ? 1 : 0;
                continue;
            }

            wrongSentences.Add(word.SentenceStart);
            if (predicted is not null)
            {
                errors.Add(new TaggingError(word.Sentence, i - word.SentenceStart, gold, predicted));
            }
        }

        foreach (Alignment.Word word in words.System.Where((_, i) => !isUnscored[i]))
        {
            predictedCounts.Increment(TagOf(word.Token, set));
        }

        (report.Total, report.Correct) = (goldCounts.Values.Sum(), correctCounts.Values.Sum());
        int predictedTotal = predictedCounts.Values.Sum();
        report.Accuracy = report.Total == 0 ? null : Ratios.F1(report.Correct, report.Total, predictedTotal);
        report.Interval = report.Accuracy is { } accuracy
            ? ConfidenceInterval.Wilson(accuracy, (report.Total + predictedTotal) / 2.0)
            : null;
        report.SentenceAccuracy = Ratios.Of(scoredSentences.Count - wrongSentences.Count, scoredSentences.Count);
        if (isKnown is not null)
        {
            report.KnownAccuracy = Ratios.Of(report.Correct - unknownCorrect, report.Total - unknown);
            report.UnknownAccuracy = Ratios.Of(unknownCorrect, unknown);
            report.UnknownRate = Ratios.Of(unknown, report.Total);
        }

        report.Errors = errors.AsReadOnly();
        report.PerTag =
        [
            .. goldCounts
                .Keys.Union(predictedCounts.Keys)
                .Select(tag => new TagScore(
                    tag,
                    goldCounts.GetValueOrDefault(tag),
                    predictedCounts.GetValueOrDefault(tag),
                    correctCounts.GetValueOrDefault(tag)
                ))
                .OrderByDescending(static score => score.Count)
                .ThenBy(static score => score.Tag, StringComparer.Ordinal),
        ];
        report.Confusions =
        [
            .. errors
                .GroupBy(static error => (error.Gold, error.Predicted))
                .Select(static group => new Confusion(group.Key.Gold, group.Key.Predicted, group.Count()))
                .OrderByDescending(static pair => pair.Count)
                .ThenBy(static pair => pair.Gold, StringComparer.Ordinal)
                .ThenBy(static pair => pair.Predicted, StringComparer.Ordinal),
        ];
    }

    private static string TagOf(Token token, TagSet set) => token.TagIn(set) ?? token.Tag;
}
