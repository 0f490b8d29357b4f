using PosTools.Pipeline.Tagging;

namespace PosTools.Answers.Evaluation;

internal static class Calibration
{
    private const int Bins = 10;

    /// <summary>The expected calibration error: over ten equal ranges of confidence, how far mean confidence is from accuracy, weighted by words.</summary>
    public static double ExpectedError(IReadOnlyList<Sentence> gold, Tagger tagger, TagSet set)
    {
        var words = new Annotator(tagger, new TaggingOptions { TagSet = set })
            .Retag(gold)
            .SelectMany(static sentence => sentence.Words)
            .Zip(gold.SelectMany(static sentence => sentence.Words), (token, right) =>
                (Confidence: token.Confidence.GetValueOrDefault(), Outcome: token.Tag == right.TagIn(set) ? 1 : 0)
            )
            .ToList();
        return words
                .GroupBy(static word => Math.Min(Bins - 1, (int)(word.Confidence * Bins)))
                .Sum(static bin => Math.Abs(bin.Sum(static word => word.Confidence - word.Outcome))) / words.Count;
    }
}
