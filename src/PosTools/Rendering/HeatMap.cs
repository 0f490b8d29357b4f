using static PosTools.Rendering.Markup;
using static PosTools.Rendering.Tables;

namespace PosTools.Rendering;

/// <summary>A table whose cells are shaded by a strength from 0 to 1, and also say their values.</summary>
internal static class HeatMap
{
    private const double DarkestOpacity = 0.65;
    private const string EmptyStyle = $"border:{Rule}";
    private const string ShadedStyle =
        $"padding:2px 5px;text-align:center;font-size:12px;line-height:1.2;white-space:nowrap;border:{Rule}";

    public static string Render(
        string corner,
        IReadOnlyList<string> rows,
        IReadOnlyList<string> columns,
        Func<string, string, HeatCell?> cellAt,
        string colour
    )
    {
        string Row(string row)
        {
            IEnumerable<string> cells = columns.Select(column => Shade(row, column, cellAt(row, column), colour));
            return RowHeader(row) + string.Concat(cells);
        }

        return Table([corner, .. columns], rows.Select(Row));
    }

    private static string Shade(string row, string column, HeatCell? cell, string colour)
    {
        if (cell is null)
        {
            return Element("td", EmptyStyle, string.Empty);
        }

        // The square root keeps small values visible.
        string background = Colours.Tint(colour, DarkestOpacity * Math.Sqrt(cell.Strength));
        string title = $"{Label(row)}, {Label(column)}";
        string detail = cell.Detail is null ? string.Empty : $"<br><small>{cell.Detail}</small>";
        return $"<td title=\"{title}\" style=\"{ShadedStyle};background:{background}\">{cell.Value}{detail}</td>";
    }
}
