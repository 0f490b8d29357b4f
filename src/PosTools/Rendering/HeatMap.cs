using static PosTools.Rendering.Markup;
using static PosTools.Rendering.Tables;

namespace PosTools.Rendering;

/// <summary>A table whose cells are shaded by a strength from 0 to 1, and also say their values.</summary>
internal static class HeatMap
{
    private const double DarkestOpacity = 0.95;

    /// <summary>A power below 1 keeps small values visible.</summary>
    private const double Contrast = 0.42;
    private const string KeyStyle = "margin:4px 0;font-size:12px";
    private const string SwatchStyle = "display:inline-block;min-width:34px;padding:1px 5px;text-align:center";
    private const string EmptyStyle = $"border:{Rule}";
    private const string ShadedStyle =
        $"padding:2px 5px;text-align:center;font-size:12px;line-height:1.2;white-space:nowrap;border:{Rule}";

    /// <summary>The strengths that the key shows.</summary>
    private static readonly double[] KeyStrengths = [0.01, 0.03, 0.1, 0.3, 1];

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

    /// <summary>A strip of shades, each with the value that it stands for.</summary>
    /// <param name="meaning">What the values are, as plain text.</param>
    /// <param name="cellNear">The cell for a value of about some strength; null if there can be none.</param>
    /// <param name="colour">The map's colour.</param>
    public static string Key(string meaning, Func<double, HeatCell?> cellNear, string colour)
    {
        string Swatch(HeatCell cell) => Element("span", $"{SwatchStyle};background:{Tint(cell, colour)}", cell.Value);

        IEnumerable<HeatCell> cells = KeyStrengths.Select(cellNear).OfType<HeatCell>().Distinct();
        string swatches = string.Concat(cells.Select(Swatch));
        return $"<p class=\"postools-key\" style=\"{KeyStyle}\">{Escape(meaning)}: {swatches}</p>";
    }

    private static string Tint(HeatCell cell, string colour) =>
        Colours.Tint(colour, DarkestOpacity * Math.Pow(cell.Strength, Contrast));

    private static string Shade(string row, string column, HeatCell? cell, string colour)
    {
        if (cell is null)
        {
            return Element("td", EmptyStyle, string.Empty);
        }

        string background = Tint(cell, colour);
        string title = $"{Label(row)}, {Label(column)}";
        string detail = cell.Detail is null ? string.Empty : $"<br><small>{cell.Detail}</small>";
        return $"<td title=\"{title}\" style=\"{ShadedStyle};background:{background}\">{cell.Value}{detail}</td>";
    }
}
