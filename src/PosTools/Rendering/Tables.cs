using static PosTools.Rendering.Markup;

namespace PosTools.Rendering;

/// <summary>Tables and their cells. Each resets the styles that a notebook's own sheet would give it.</summary>
internal static class Tables
{
    public const string NoHeader = "";

    private const int MostTextRows = 100;
    private const int LongestHeader = 28;
    private const int LongestTextCell = 200;
    private const int BarWidth = 180;
    private const double BarOpacity = 0.85;

    private const string TableStyle =
        "border-collapse:collapse;border:0;margin:0;width:auto;table-layout:auto;color:inherit;font:inherit";
    private const string HeaderStyle =
        $"padding:2px 8px;text-align:left;white-space:nowrap;border:0;border-bottom:{Rule}";
    private const string RowStyle = "background:none";
    private const string CellStyle = "padding:2px 8px;border:0;text-align:left;";
    private const string LeftOfZeroStyle = "padding-right:0;border-right:1px solid currentColor";
    private const string RightOfZeroStyle = "padding-left:0";
    private const string FigureStyle =
        "padding:2px 8px;border:0;text-align:right;white-space:nowrap;font-variant-numeric:tabular-nums";

    /// <param name="headers">Plain text.</param>
    /// <param name="rows">Each row's cells, as HTML.</param>
    public static string Table(IEnumerable<string> headers, IEnumerable<string> rows) =>
        TableOf(headers.Select(Header), rows);

    /// <param name="headerCells">As HTML.</param>
    /// <param name="rows">Each row's cells, as HTML.</param>
    public static string TableOf(IEnumerable<string> headerCells, IEnumerable<string> rows)
    {
        string head = string.Concat(headerCells);
        string body = string.Concat(rows.Select(Row));
        return Element("table", TableStyle, $"<thead><tr>{head}</tr></thead><tbody>{body}</tbody>");
    }

    /// <summary>A view that is just a table of text.</summary>
    public static string TextTable<T>(string[] headers, IReadOnlyList<T> rows, Func<T, string[]> textsOf)
    {
        string Cells(T row) => string.Concat(textsOf(row).Select(static text => Cell(Label(text, LongestTextCell))));

        string table = Table(headers, rows.Take(MostTextRows).Select(Cells));
        return View("table", table, CutNote(MostTextRows, rows.Count, "rows"));
    }

    /// <summary>A header that is never shortened, and stands to the right over numbers.</summary>
    public static string WholeHeader(string text, bool isOverNumbers) =>
        Element("th", HeaderStyle + (isOverNumbers ? ";text-align:right" : string.Empty), Escape(text));

    public static string Cell(string html, string style = "") => Element("td", CellStyle + style, html);

    /// <summary>The cell that names its row.</summary>
    public static string RowHeader(string text) => Cell(Bold(Label(text)), "white-space:nowrap");

    /// <summary>A cell for a number, whose digits line up with those above and below.</summary>
    public static string Figure(string html) => Element("td", FigureStyle, html);

    /// <summary>A cell with a bar that fills a share of its width, from 0 to 1.</summary>
    public static string Bar(double share, string colour = Colours.Blue, int width = BarWidth) =>
        Track(width, FillStyle(share, colour));

    /// <summary>A bar that grows from the right edge.</summary>
    public static string LeftwardBar(double share, string colour, int width) =>
        Track(width, FillStyle(share, colour) + "margin-left:auto");

    /// <summary>Two cells that meet at a zero line, with a bar to one side for a share from -1 to 1.</summary>
    public static string BarsFromZero(double share, int width)
    {
        string against = Track(width, FillStyle(-share, Colours.Orange) + "margin-left:auto", LeftOfZeroStyle);
        return against + Track(width, FillStyle(share, Colours.Blue), RightOfZeroStyle);
    }

    private static string Header(string text) => Element("th", HeaderStyle, Label(text, LongestHeader));

    private static string Row(string cells) => Element("tr", RowStyle, cells);

    private static string Track(int width, string fillStyle, string cellStyle = "")
    {
        string fill = Element("div", fillStyle, string.Empty);
        return Cell(Element("div", Invariant($"width:{width}px"), fill), cellStyle);
    }

    private static string FillStyle(double share, string colour)
    {
        double percent = 100 * Math.Max(0, Math.Min(1, share));
        return Invariant($"width:{percent:0.#}%;height:12px;background:{Colours.Tint(colour, BarOpacity)};");
    }
}
