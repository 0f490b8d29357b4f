using System.Collections;
using static PosTools.Rendering.Markup;
using static PosTools.Rendering.Tables;

namespace PosTools.Rendering;

/// <summary>The parts of a report that are the user's own: its title, headings, paragraphs and tables.</summary>
internal static class ReportViews
{
    private const int LongestHeading = 100;
    private const int MostParagraphs = 200;
    private const int LongestParagraph = 10_000;
    private const int MostRows = 1_000;
    private const int LongestCell = 2_000;
    private const int LongestUnbrokenCell = 26;
    private const int MostListItems = 10;

    private const string TitleStyle = "font:600 26px/1.25 system-ui,sans-serif;margin:8px 0 12px";
    private const string SectionStyle =
        $"font-size:18px;font-weight:600;margin:20px 0 0;padding-bottom:4px;border-bottom:{Rule}";
    private const string ProseStyle = "white-space:pre-wrap;margin:8px 0 0";
    private const string RowLine = $"vertical-align:top;border-bottom:1px solid rgba({Colours.Grey},.15);";
    private const string NumberStyle = "text-align:right;font-variant-numeric:tabular-nums";

    public static string Title(string text) => Element("h1", TitleStyle, Escape(text));

    /// <summary>Strings, and whatever else has no view.</summary>
    public static string RenderText(IReadOnlyList<object> items) =>
        View("text", FirstFew(items, MostParagraphs, HeadingOrParagraph, "items"));

    public static string Render(IReadOnlyList<OwnRow> rows)
    {
        List<OwnRow> shown = [.. rows.Take(MostRows)];
        List<string> columns =
        [
            .. shown.SelectMany(static row => row.Columns).Distinct(StringComparer.OrdinalIgnoreCase),
        ];
        List<bool> areNumbers = columns.ConvertAll(column => shown.TrueForAll(row => IsNumberOrNothing(row[column])));
        string Cells(OwnRow row) => string.Concat(columns.Select((column, i) => CellOf(row[column], areNumbers[i])));

        IEnumerable<string> headers = columns.Select((column, i) => WholeHeader(column, areNumbers[i]));
        return View("rows", TableOf(headers, shown.Select(Cells)), CutNote(MostRows, rows.Count, "rows"));
    }

    /// <summary>A short line is a heading, unless it ends with a full stop.</summary>
    private static string HeadingOrParagraph(object item)
    {
        string text = TextOf(item);
        bool isShortLine = item is string && text.Trim().Length is > 0 and <= LongestHeading && !text.Contains('\n');
        return isShortLine && !text.TrimEnd().EndsWith(".", StringComparison.Ordinal)
            ? Element("h2", SectionStyle, Escape(text))
            : Element("p", ProseStyle, Label(text, LongestParagraph));
    }

    private static string CellOf(object? value, bool isNumber)
    {
        string text = TextOf(value);
        bool isShort = text.Length <= LongestUnbrokenCell;
        string wrapping = isShort ? "white-space:pre;" : "white-space:pre-wrap;overflow-wrap:anywhere;min-width:12em;";
        return Cell(Label(text, LongestCell), RowLine + wrapping + (isNumber ? NumberStyle : string.Empty));
    }

    /// <summary>The numbers of a CSV file are strings, and line up like any others.</summary>
    private static bool IsNumberOrNothing(object? value)
    {
        string text = TextOf(value);
        return text.Length == 0 || double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _);
    }

    private static string TextOf(object? value)
    {
        if (value is string or not IEnumerable)
        {
            return TextOfOne(value);
        }

        if (OwnRow.Of(value) is { } row)
        {
            return row.ToString();
        }

        List<string> items = [.. ((IEnumerable)value).Cast<object?>().Take(MostListItems + 1).Select(TextOfOne)];
        return string.Join(", ", items.Take(MostListItems)) + (items.Count > MostListItems ? ", …" : string.Empty);
    }

    private static string TextOfOne(object? value) =>
        value switch
        {
            DateTimeOffset moment => Invariant($"{moment:yyyy-MM-dd HH:mm:ss zzz}"),
            DateTime { TimeOfDay.Ticks: 0 } day => Invariant($"{day:yyyy-MM-dd}"),
            DateTime time => Invariant($"{time:yyyy-MM-dd HH:mm:ss}"),
            double number when Math.Abs(number) >= 1 => Invariant($"{number:0.###}"),
            double number => Invariant($"{number:G3}"),
            _ => Invariant($"{value}"),
        };
}
