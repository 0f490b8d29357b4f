using PosTools.Pipeline.Tagging;

namespace PosTools.Evaluation;

/// <summary>Measures whether a tagger is right as often as its confidence says.</summary>
internal static class Calibration
{
    private const int Bins = 10;

    /// <summary>
    /// The expected calibration error: over ten equal ranges of confidence, how far mean confidence is from accuracy,
    /// weighted by words.
    /// </summary>
    public static double ExpectedError(IReadOnlyList<Sentence> gold, Tagger tagger, TagSet set)
    {
        var annotator = new Annotator(tagger, new TaggingOptions { TagSet = set });
        IEnumerable<Token> predicted = annotator.Retag(gold).SelectMany(static sentence => sentence.Words);
        IEnumerable<Token> expected = gold.SelectMany(static sentence => sentence.Words);
        List<Guess> guesses = [.. predicted.Zip(expected, (token, right) => ToGuess(token, right.TagIn(set)))];

        double totalGap = 0;
        foreach (IGrouping<int, Guess> bin in guesses.GroupBy(BinOf))
        {
            double overconfidence = bin.Sum(static guess => guess.Confidence - guess.Outcome);
            totalGap += Math.Abs(overconfidence);
        }

        return totalGap / guesses.Count;
    }

    private static Guess ToGuess(Token token, string? rightTag) =>
        new(token.Confidence.GetValueOrDefault(), Outcome: token.Tag == rightTag ? 1 : 0);

    private static int BinOf(Guess guess) => Math.Min(Bins - 1, (int)(guess.Confidence * Bins));

    /// <summary>The outcome is 1 for a right tag and 0 for a wrong one.</summary>
    private readonly record struct Guess(double Confidence, int Outcome);
}
