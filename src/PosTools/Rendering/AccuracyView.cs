using static PosTools.Rendering.Markup;
using static PosTools.Rendering.Tables;

namespace PosTools.Rendering;

/// <summary>One accuracy report in full.</summary>
internal static class AccuracyView
{
    private const int MostTags = 20;
    private const int MostConfusedTags = 10;
    private const int MostErrors = 10;
    private const int LongestContext = 100;
    private const int TagBarWidth = 90;

    public static string Render(AccuracyReport report)
    {
        if (report.Total == 0)
        {
            return View("accuracy", Headline(report));
        }

        string details = SideBySide([EachTag(report.PerTag), ConfusionMatrix(report)]);
        return View("accuracy", Headline(report), Summary(report), details, SampleErrors(report.Errors));
    }

    private static string Headline(AccuracyReport report)
    {
        string score = Element(
            "b",
            "font-size:22px",
            $"{Label(report.Tagger)}: {Percent(report.Accuracy, decimals: 2)}"
        );
        string counts = $"{Number(report.Correct)} of {Number(report.Total)} {report.TagSet} tags";
        string interval = report.Interval is null ? string.Empty : $"; 95% interval {report.Interval}";
        return Paragraph($"{score} {counts}{interval}");
    }

    private static string Summary(AccuracyReport report)
    {
        string?[] rows =
        [
            ScoreRow("Known words", report.KnownAccuracy),
            ScoreRow($"Unknown words ({Percent(report.UnknownRate)} of all)", report.UnknownAccuracy),
            ScoreRow("Whole sentences", report.SentenceAccuracy),
            ScoreRow("Word splitting, F1", report.WordF1),
            ScoreRow("Sentence splitting, F1", report.SentenceF1),
            ScoreRow("Features", report.FeatureAccuracy),
            ScoreRow("Lemmas", report.LemmaAccuracy),
            ScoreRow("Heads (UAS)", report.Uas),
            ScoreRow("Heads and relations (LAS)", report.Las),
        ];
        return Table(["Right", NoHeader, NoHeader], rows.OfType<string>());
    }

    /// <summary>Null for what was not scored.</summary>
    private static string? ScoreRow(string name, double? score) =>
        score is { } share ? Cell(name) + Bar(share) + Figure(Percent(share)) : null;

    private static string EachTag(IReadOnlyList<TagScore> tags)
    {
        string[] headers = ["Tag", "Words", "F1", NoHeader, "Precision", "Recall"];
        string table = Table(headers, tags.Take(MostTags).Select(TagRow));
        return Heading("Each tag") + table + CutNote(MostTags, tags.Count, "tags");
    }

    private static string TagRow(TagScore tag) =>
        Cell(Label(tag.Tag))
        + Figure(Number(tag.Count))
        + Bar(tag.F1 ?? 0, width: TagBarWidth)
        + Figure(Percent(tag.F1))
        + Figure(Percent(tag.Precision))
        + Figure(Percent(tag.Recall));

    private static string ConfusionMatrix(AccuracyReport report)
    {
        if (report.Confusions.Count == 0)
        {
            return string.Empty;
        }

        List<string> all =
        [
            .. report.Confusions.SelectMany(static pair => new[] { pair.Gold, pair.Predicted }).Distinct(),
        ];
        List<string> tags = [.. all.Take(MostConfusedTags).OrderBy(static tag => tag, StringComparer.Ordinal)];
        var counts = report.Confusions.ToDictionary(
            static pair => (pair.Gold, pair.Predicted),
            static pair => pair.Count
        );
        double highest = report.Confusions[0].Count;
        HeatCell? CellAt(string gold, string predicted)
        {
            if (gold == predicted)
            {
                return DiagonalCell(report, gold);
            }

            bool isConfused = counts.TryGetValue((gold, predicted), out int count);
            return isConfused ? new HeatCell(count / highest, Number(count)) : null;
        }

        HeatCell? CellNear(double strength)
        {
            double count = Math.Round(strength * highest);
            return count > 0 ? new HeatCell(count / highest, Number(count)) : null;
        }

        string map = HeatMap.Render("gold ↓ got →", tags, tags, CellAt, Colours.Orange);
        string key = HeatMap.Key("Errors", CellNear, Colours.Orange);
        return Heading("Confusions") + map + key + CutNote(tags.Count, all.Count, "tags, the most confused");
    }

    /// <summary>The right answers are not shaded, since they would drown the confusions.</summary>
    private static HeatCell DiagonalCell(AccuracyReport report, string tag)
    {
        int correct = report.PerTag.Where(score => score.Tag == tag).Sum(static score => score.Correct);
        return new HeatCell(Strength: 0, Element("i", "opacity:.7", Number(correct)));
    }

    private static string SampleErrors(IReadOnlyList<TaggingError> errors)
    {
        if (errors.Count == 0)
        {
            return string.Empty;
        }

        // The sample is spread evenly over the corpus.
        int stride = Math.Max(1, errors.Count / MostErrors);
        IEnumerable<TaggingError> sample = errors.Where((_, i) => i % stride == 0).Take(MostErrors);
        string table = Table(["Gold", "Got", "In context"], sample.Select(ErrorRow));
        return Heading("Sample errors") + table + CutNote(MostErrors, errors.Count, "errors");
    }

    private static string ErrorRow(TaggingError error)
    {
        string word = Bold($"<u>{Label(error.Text)}</u>");
        string context = $"{Label(error.Before, LongestContext)} {word} {Label(error.After, LongestContext)}";
        return Cell(Label(error.Gold)) + Cell(Label(error.Predicted)) + Cell(context);
    }
}
