using static PosTools.Rendering.Markup;
using static PosTools.Rendering.Tables;

namespace PosTools.Rendering;

/// <summary>How many words take how many tags, for one text or several side by side.</summary>
internal static class AmbiguityView
{
    private const int MostTexts = 4;
    private const int MostBins = 30;
    private const int MostWords = 10;
    private const int LongestTagList = 80;
    private const int BarWidth = 100;

    public static string Render(IReadOnlyList<AmbiguityReport> reports)
    {
        string Panel(AmbiguityReport report, int index)
        {
            string title = reports.Count > 1 ? Heading(Invariant($"Text {index + 1}")) : string.Empty;
            return title + Summary(report) + Histogram(report) + MostAmbiguous(report);
        }

        string panels = SideBySide(reports.Take(MostTexts).Select(Panel));
        return View("ambiguity", panels, CutNote(MostTexts, reports.Count, "texts"));
    }

    private static string Summary(AmbiguityReport report)
    {
        string types =
            $"{Bold(Number(report.AmbiguousTypes))} of {Number(report.Types)} different words are ambiguous.";
        string tokens = $"They make up {Bold(Percent(report.AmbiguousTokenShare))} of the running text.";
        return Paragraph($"{types}<br>{tokens}");
    }

    private static string Histogram(AmbiguityReport report)
    {
        string[] headers = ["Tags", "Different words", NoHeader, "Running words", NoHeader];
        return Table(headers, report.Histogram.Take(MostBins).Select(bin => BinRow(bin, report)));
    }

    private static string BinRow(AmbiguityBin bin, AmbiguityReport report) =>
        Cell(Number(bin.TagCount))
        + Bar((double)bin.Types / report.Types, Colours.Blue, BarWidth)
        + Figure(Number(bin.Types))
        + Bar((double)bin.Tokens / report.Tokens, Colours.Orange, BarWidth)
        + Figure(Number(bin.Tokens));

    private static string MostAmbiguous(AmbiguityReport report)
    {
        if (report.AmbiguousTypes == 0)
        {
            return string.Empty;
        }

        IEnumerable<string> rows = report.MostAmbiguous.Take(MostWords).Select(WordRow);
        return Heading("Most ambiguous") + Table(["Word", "Tags", "Count"], rows);
    }

    private static string WordRow(AmbiguousWord word)
    {
        string tags = Label(string.Join(" ", word.Tags), LongestTagList);
        return Cell(Label(word.Word)) + Cell(tags) + Figure(Number(word.Count));
    }
}
