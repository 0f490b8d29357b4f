using static PosTools.Rendering.Markup;

namespace PosTools.Rendering;

/// <summary>One accuracy report in full, or several side by side.</summary>
internal static class AccuracyViews
{
    private const int MostTags = 20;
    private const int MostConfusedTags = 10;
    private const int MostErrors = 10;
    private const int MostReports = 50;

    public static string Render(IReadOnlyList<AccuracyReport> reports) =>
        reports.Count == 1 ? RenderOne(reports[0]) : RenderSeveral(reports);

    private static string RenderOne(AccuracyReport report)
    {
        string headline =
            $"<p style=\"margin:4px 0\"><b style=\"font-size:22px\">{Label(report.Tagger)}: {Percent(report.Accuracy, 2)}</b> "
            + $"{Number(report.Correct)} of {Number(report.Total)} {report.TagSet} tags{(report.Interval is { } interval ? $"; 95% interval {interval}" : string.Empty)}</p>";
        (string Name, double? Score)[] scores =
        [
            ("Known words", report.KnownAccuracy),
            ($"Unknown words ({Percent(report.UnknownRate)} of all)", report.UnknownAccuracy),
            ("Whole sentences", report.SentenceAccuracy),
            ("Word splitting, F1", report.WordF1),
            ("Sentence splitting, F1", report.SentenceF1),
            ("Lemmas", report.LemmaAccuracy),
            ("Heads (UAS)", report.Uas),
            ("Heads and relations (LAS)", report.Las),
        ];
        string summary = Table(
            ["Right", string.Empty, string.Empty],
            scores
                .Where(static row => row.Score is not null)
                .Select(static row => Cell(row.Name) + Bar(row.Score ?? 0) + Figure(Percent(row.Score)))
        );
        string perTag =
            Heading("Each tag")
            + Table(
                ["Tag", "Words", "F1", string.Empty, "Precision", "Recall"],
                report
                    .PerTag.Take(MostTags)
                    .Select(static tag =>
                        Cell(Label(tag.Tag))
                        + Figure(Number(tag.Count))
                        + Bar(tag.F1 ?? 0, width: 90)
                        + Figure(Percent(tag.F1))
                        + Figure(Percent(tag.Precision))
                        + Figure(Percent(tag.Recall))
                    )
            )
            + CutNote(MostTags, report.PerTag.Count, "tags");
        return View(
            "accuracy",
            headline
                + (
                    report.Total == 0
                        ? string.Empty
                        : summary + SideBySide([perTag, ConfusionMatrix(report)]) + Errors(report.Errors)
                )
        );
    }

    private static string ConfusionMatrix(AccuracyReport report)
    {
        List<string> all =
        [
            .. report.Confusions.SelectMany(static pair => new[] { pair.Gold, pair.Predicted }).Distinct(),
        ];
        List<string> tags = [.. all.Take(MostConfusedTags).OrderBy(static tag => tag, StringComparer.Ordinal)];
        var counts = report.Confusions.ToDictionary(
            static pair => (pair.Gold, pair.Predicted),
            static pair => pair.Count
        );
        return tags.Count == 0
            ? string.Empty
            : Heading("Confusions")
                + HeatMap(
                    "gold ↓ got →",
                    tags,
                    tags,
                    (gold, predicted) =>
                        gold == predicted
                            ? (
                                0,
                                $"<i style=\"opacity:.7\">{Number(report.PerTag.Where(tag => tag.Tag == gold).Sum(static tag => tag.Correct))}</i>",
                                string.Empty
                            )
                        : counts.TryGetValue((gold, predicted), out int count)
                            ? ((double)count / report.Confusions[0].Count, Number(count), string.Empty)
                        : null,
                    Orange
                )
                + CutNote(tags.Count, all.Count, "tags, the most confused");
    }

    private static string Errors(IReadOnlyList<TaggingError> errors) =>
        errors.Count == 0
            ? string.Empty
            : Heading("Sample errors")
                + Table(
                    ["Gold", "Got", "In context"],
                    errors
                        .Where((_, i) => i % Math.Max(1, errors.Count / MostErrors) == 0)
                        .Take(MostErrors)
                        .Select(static error =>
                            Cell(Label(error.Gold))
                            + Cell(Label(error.Predicted))
                            + Cell(
                                $"{Label(error.Before, 100)} <b><u>{Label(error.Text)}</u></b> {Label(error.After, 100)}"
                            )
                        )
                )
                + CutNote(MostErrors, errors.Count, "errors");

    private static string RenderSeveral(IReadOnlyList<AccuracyReport> reports)
    {
        double fastest = Math.Max(1, reports.Max(static report => report.WordsPerSecond ?? 0));
        string Row(AccuracyReport report) =>
            Cell($"<b>{Label(report.Tagger)}</b>")
            + Bar(report.Accuracy ?? 0, width: 130)
            + Figure(Percent(report.Accuracy, 2))
            + Figure(report.Interval?.ToString() ?? string.Empty)
            + Figure(Percent(report.UnknownAccuracy))
            + Bar((report.WordsPerSecond ?? 0) / fastest, Orange, 130)
            + Figure(report.WordsPerSecond is { } speed ? Number(speed) : "n/a")
            + Figure(
                report.PValue is { } p
                    ? p < 0.001
                        ? "&lt; 0.001"
                        : Invariant($"{p:0.000}")
                    : string.Empty
            );
        return View(
            "comparison",
            Table(
                ["Tagger", "Accuracy", string.Empty, "95% interval", "Unknown", "Words a second", string.Empty, "p"],
                reports.Take(MostReports).Select(Row)
            )
                + Note(
                    $"{string.Join(" and ", reports.Select(static report => report.TagSet).Distinct())} tags. Bars start at zero. p is the chance of so large a difference from the first tagger if both were equally good."
                )
                + CutNote(MostReports, reports.Count, "reports")
        );
    }
}
