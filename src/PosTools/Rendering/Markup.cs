using System.Net;

namespace PosTools.Rendering;

/// <summary>
/// The pieces that all views are made of. Styles are inline, and colours are translucent or the page's own text
/// colour, so a view needs no ids or style sheet and suits light and dark themes alike.
/// </summary>
internal static class Markup
{
    public const string Blue = "46,134,222";
    public const string Orange = "230,126,34";
    public const string Grey = "128,128,128";
    public const string Rule = "1px solid rgba(128,128,128,.4)";

    /// <summary>Makes any text safe in an element or a quoted attribute.</summary>
    public static string Escape(string? text) => WebUtility.HtmlEncode(text ?? string.Empty).Replace('\0', '\uFFFD');

    /// <summary>Escaped text, shortened if need be.</summary>
    public static string Label(string text, int longest = 40) =>
        Escape(
            text.Length <= longest
                ? text
                : text.Substring(0, char.IsHighSurrogate(text[longest - 2]) ? longest - 2 : longest - 1) + "…"
        );

    public static string View(string kind, string body) =>
        $"<div class=\"postools postools-{kind}\" style=\"font:14px/1.4 system-ui,sans-serif;margin:6px 0 14px;max-width:100%;overflow-x:auto\">{body}</div>";

    public static string Heading(string text) => $"<p style=\"margin:12px 0 4px\"><b>{Escape(text)}</b></p>";

    public static string Note(string text) => $"<p style=\"margin:4px 0;font-size:12px;opacity:.8\">{Escape(text)}</p>";

    public static string CutNote(int shown, int total, string things) =>
        shown < total ? Note(Invariant($"Showing {shown:N0} of {total:N0} {things}.")) : string.Empty;

    public static string Percent(double? share, int decimals = 1) =>
        share is { } value ? (100 * value).ToString("F" + decimals, CultureInfo.InvariantCulture) + "%" : "n/a";

    public static string Number(double value) => value.ToString("N0", CultureInfo.InvariantCulture);

    public static string Tint(string colour, double opacity) => Invariant($"rgba({colour},{opacity:0.##})");

    public static string Cell(string html, bool alignsRight = false, string style = "") =>
        $"<td style=\"padding:2px 8px;border:0;text-align:{(alignsRight ? "right" : "left")};{style}\">{html}</td>";

    public static string Figure(string text) =>
        Cell(text, alignsRight: true, "white-space:nowrap;font-variant-numeric:tabular-nums");

    public static string Bar(double share, string colour = Blue, int width = 180, bool growsLeft = false) =>
        Cell(
            Invariant(
                $"<div style=\"width:{width}px\"><div style=\"width:{100 * Math.Max(0, Math.Min(1, share)):0.#}%;height:12px;background:{Tint(colour, 0.85)};{(growsLeft ? "margin-left:auto" : string.Empty)}\"></div></div>"
            )
        );

    /// <param name="headers">Plain text.</param>
    /// <param name="rows">Each row's cells, as HTML.</param>
    public static string Table(IEnumerable<string> headers, IEnumerable<string> rows) =>
        "<table style=\"border-collapse:collapse;border:0;margin:0;width:auto;table-layout:auto;color:inherit;font:inherit\"><thead><tr>"
        + string.Concat(
            headers.Select(static header =>
                $"<th style=\"padding:2px 8px;text-align:left;white-space:nowrap;border:0;border-bottom:{Rule}\">{Label(header, 28)}</th>"
            )
        )
        + "</tr></thead><tbody>"
        + string.Concat(rows.Select(static row => $"<tr style=\"background:none\">{row}</tr>"))
        + "</tbody></table>";

    /// <summary>A view that is just a table of text.</summary>
    public static string TextTable<T>(string[] headers, IReadOnlyList<T> rows, Func<T, string[]> cells)
    {
        const int MostRows = 100;
        return View(
            "table",
            Table(
                headers,
                rows.Take(MostRows)
                    .Select(row => string.Concat(cells(row).Select(static cell => Cell(Label(cell, 200)))))
            ) + CutNote(MostRows, rows.Count, "rows")
        );
    }

    public static string SideBySide(IEnumerable<string> panels) =>
        $"<div style=\"display:flex;flex-wrap:wrap;gap:0 32px\">{string.Concat(panels.Select(static panel => $"<div style=\"max-width:100%\">{panel}</div>"))}</div>";

    /// <summary>A table whose cells are shaded by a strength from 0 to 1, and also say their values.</summary>
    public static string HeatMap(
        string corner,
        IReadOnlyList<string> rows,
        IReadOnlyList<string> columns,
        Func<string, string, (double Strength, string Text, string Detail)?> cellAt,
        string colour = Blue
    )
    {
        string Shade(string row, string column) =>
            cellAt(row, column) is var (strength, text, detail)
                ? $"<td title=\"{Label(row)}, {Label(column)}\" style=\"padding:2px 5px;text-align:center;font-size:12px;line-height:1.2;white-space:nowrap;border:{Rule};background:{Tint(colour, 0.65 * Math.Sqrt(strength))}\">"
                    + $"{text}{(detail.Length > 0 ? $"<br><small>{detail}</small>" : string.Empty)}</td>"
                : $"<td style=\"border:{Rule}\"></td>";
        return Table(
            [corner, .. columns],
            rows.Select(row =>
                Cell($"<b>{Label(row)}</b>", style: "white-space:nowrap")
                + string.Concat(columns.Select(column => Shade(row, column)))
            )
        );
    }
}
