using static PosTools.Rendering.Markup;
using static PosTools.Rendering.Tables;

namespace PosTools.Rendering;

/// <summary>Several accuracy reports, a row each, in the order given.</summary>
internal static class ComparisonView
{
    private const int MostReports = 50;
    private const int SpeedBarWidth = 50;
    private const double SmallestPValue = 0.001;
    private const string HowToRead =
        "A dot is an accuracy and its line the 95% interval, on an axis that spans only these results. "
        + "p is the chance of so large a difference from the first tagger if both were equally good.";

    public static string Render(IReadOnlyList<AccuracyReport> reports)
    {
        double fastest = Math.Max(1, reports.Max(static report => report.WordsPerSecond ?? 0));
        string[] headers = ["Tagger", "Accuracy", NoHeader, "95% interval", "Unknown", "Speed", "Words/s", "p"];
        List<AccuracyReport> shown = [.. reports.Take(MostReports)];
        var plot = new DotPlot(AxisOf(shown));
        string axisRow = Cell(string.Empty) + plot.TickNames();
        string table = Table(headers, shown.Select(report => Row(report, plot, fastest)).Append(axisRow));
        string tagSets = string.Join(" and ", reports.Select(static report => report.TagSet).Distinct());
        string note = Note($"{tagSets} tags. {HowToRead}");
        return View("comparison", table, note, CutNote(MostReports, reports.Count, "reports"));
    }

    private static Axis AxisOf(List<AccuracyReport> reports)
    {
        static double?[] Drawn(AccuracyReport report) =>
            [report.Accuracy, report.Interval?.Lower, report.Interval?.Upper];

        List<double?> shares = [.. reports.SelectMany(Drawn)];
        return new Axis(shares.Min() ?? 0, shares.Max() ?? 1);
    }

    private static string Row(AccuracyReport report, DotPlot plot, double fastest) =>
        RowHeader(report.Tagger)
        + plot.Dot(report.Accuracy, report.Interval)
        + Figure(Percent(report.Accuracy, decimals: 2))
        + Figure(report.Interval?.ToString() ?? string.Empty)
        + Figure(Percent(report.UnknownAccuracy))
        + Bar((report.WordsPerSecond ?? 0) / fastest, Colours.Orange, SpeedBarWidth)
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
