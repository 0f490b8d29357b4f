using static PosTools.Rendering.Markup;
using static PosTools.Rendering.Tables;

namespace PosTools.Rendering;

/// <summary>Several accuracy reports, a row each.</summary>
internal static class ComparisonView
{
    private const int MostReports = 50;
    private const int BarWidth = 130;
    private const double SmallestPValue = 0.001;
    private const string HowToRead =
        "Bars start at zero. p is the chance of so large a difference from the first tagger if both were equally good.";

    public static string Render(IReadOnlyList<AccuracyReport> reports)
    {
        double fastest = Math.Max(1, reports.Max(static report => report.WordsPerSecond ?? 0));
        string[] headers = ["Tagger", "Accuracy", NoHeader, "95% interval", "Unknown", "Words a second", NoHeader, "p"];
        string table = Table(headers, reports.Take(MostReports).Select(report => Row(report, fastest)));
        string tagSets = string.Join(" and ", reports.Select(static report => report.TagSet).Distinct());
        string note = Note($"{tagSets} tags. {HowToRead}");
        return View("comparison", table, note, CutNote(MostReports, reports.Count, "reports"));
    }

    private static string Row(AccuracyReport report, double fastest) =>
        Cell(Bold(Label(report.Tagger)))
        + Bar(report.Accuracy ?? 0, Colours.Blue, BarWidth)
        + Figure(Percent(report.Accuracy, decimals: 2))
        + Figure(report.Interval?.ToString() ?? string.Empty)
        + Figure(Percent(report.UnknownAccuracy))
        + Bar((report.WordsPerSecond ?? 0) / fastest, Colours.Orange, BarWidth)
        + Figure(report.WordsPerSecond is { } speed ? Number(speed) : "n/a")
        + Figure(PValue(report.PValue));

    private static string PValue(double? p) =>
        p switch
        {
            null => string.Empty,
            < SmallestPValue => Invariant($"&lt; {SmallestPValue}"),
            _ => Invariant($"{p:0.000}"),
        };
}
