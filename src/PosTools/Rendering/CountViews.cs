using PosTools.Answers.Counts;
using static PosTools.Rendering.Markup;

namespace PosTools.Rendering;

/// <summary>Bar charts of tag counts and of ambiguity, for one text or several side by side.</summary>
internal static class CountViews
{
    private const int MostRows = 30;
    private const int MostTexts = 4;
    private const int MostWords = 10;

    public static string Render(IReadOnlyList<TagCount> counts)
    {
        List<Dictionary<string, TagCount>> all = SplitIntoTexts(counts);
        List<Dictionary<string, TagCount>> texts = [.. all.Take(MostTexts)];
        List<string> names =
        [
            .. counts
                .GroupBy(static count => count.Name)
                .OrderByDescending(static name => name.Sum(static count => count.Fraction))
                .Select(static name => name.Key),
        ];
        double highest = Math.Max(double.Epsilon, counts.Max(static count => count.Fraction));
        string Title(Dictionary<string, TagCount> text, int i) =>
            text.Values.First().Origin?.Name ?? (texts.Count > 1 ? Invariant($"Text {i + 1}") : "Share");
        string Bars(string name) =>
            string.Concat(
                texts.Select(
                    (text, i) =>
                        text.GetValueOrDefault(name) is var count
                            ? Bar((count?.Fraction ?? 0) / highest, i % 2 == 0 ? Blue : Orange)
                                + Figure(Percent(count?.Fraction ?? 0))
                                + Figure(Number(count?.Count ?? 0))
                            : string.Empty
                )
            );
        return View(
            "counts",
            Table(
                ["Name", .. texts.SelectMany((text, i) => new[] { Title(text, i), string.Empty, "Words" })],
                names.Take(MostRows).Select(name => Cell($"<b>{Label(name)}</b>") + Bars(name))
            )
                + CutNote(MostRows, names.Count, "rows")
                + CutNote(MostTexts, all.Count, "texts")
        );
    }

    public static string Render(IReadOnlyList<AmbiguityReport> reports) =>
        View(
            "ambiguity",
            SideBySide(
                reports
                    .Take(MostTexts)
                    .Select(
                        (report, i) =>
                            (reports.Count > 1 ? Heading(Invariant($"Text {i + 1}")) : string.Empty) + Panel(report)
                    )
            ) + CutNote(MostTexts, reports.Count, "texts")
        );

    /// <summary>Counts that crossed a process boundary have lost their origin; a repeated name or a full 100% then starts the next text.</summary>
    private static List<Dictionary<string, TagCount>> SplitIntoTexts(IReadOnlyList<TagCount> counts)
    {
        var texts = new List<Dictionary<string, TagCount>>();
        var byOrigin = new Dictionary<CountOrigin, Dictionary<string, TagCount>>();
        double share = 1;
        foreach (TagCount count in counts)
        {
            Dictionary<string, TagCount>? text =
                count.Origin is { } origin ? byOrigin.GetValueOrDefault(origin)
                : share > 0.999_999 || texts[texts.Count - 1].ContainsKey(count.Name) ? null
                : texts[texts.Count - 1];
            if (text is null)
            {
                texts.Add(text = []);
                share = 0;
                _ = count.Origin is not null && byOrigin.TryAdd(count.Origin, text);
            }

            (text[count.Name], share) = (count, share + count.Fraction);
        }

        return texts;
    }

    private static string Panel(AmbiguityReport report) =>
        $"<p style=\"margin:4px 0\"><b>{Number(report.AmbiguousTypes)}</b> of {Number(report.Types)} different words are ambiguous.<br>They make up <b>{Percent(report.AmbiguousTokenShare)}</b> of the running text.</p>"
        + Table(
            ["Tags", "Different words", string.Empty, "Running words", string.Empty],
            report
                .Histogram.Take(MostRows)
                .Select(bin =>
                    Cell(Number(bin.TagCount))
                    + Bar((double)bin.Types / report.Types, width: 100)
                    + Figure(Number(bin.Types))
                    + Bar((double)bin.Tokens / report.Tokens, Orange, 100)
                    + Figure(Number(bin.Tokens))
                )
        )
        + (
            report.AmbiguousTypes == 0
                ? string.Empty
                : Heading("Most ambiguous")
                    + Table(
                        ["Word", "Tags", "Count"],
                        report
                            .MostAmbiguous.Take(MostWords)
                            .Select(static word =>
                                Cell(Label(word.Word))
                                + Cell(Label(string.Join(" ", word.Tags), 80))
                                + Figure(Number(word.Count))
                            )
                    )
        );
}
