namespace PosTools.Rendering;

/// <summary>
/// Draws a few neighbouring columns of a trellis, with words across and tags down. The script finds cells by their
/// <c>data-word</c> and <c>data-best</c> attributes.
/// </summary>
internal sealed class TrellisBand
{
    // The grid, in pixels.
    private const double Top = 26;
    private const double Left = 64;
    private const double Margin = 14;
    private const double ColumnStep = 160;
    private const double RowStep = 43;
    private const double CellWidth = 124;
    private const double CellHeight = 36;

    // The labels around it.
    private const double WordBaseline = 15;
    private const double WidestWord = ColumnStep - 20;
    private const double RowLabelRight = Left - 8;
    private const double RowLabelBaseline = 22;
    private const double WidestRowLabel = Left - 10;
    private const double HiddenNoteBaseline = 8;

    // The text inside a cell.
    private const double CellPadding = 7;
    private const double FirstBaseline = 15;
    private const double SecondBaseline = 29;
    private const double WidestTag = 56;
    private const double WidestScore = 54;
    private const double WidestSum = CellWidth - 10;
    private const double SumSize = 10;

    private const string BoldFont = "font-weight=\"bold\"";
    private const string WordFont = $"{Svg.WordFont} {BoldFont}";
    private const string RowLabelFont = "opacity=\".75\"";
    private const string HiddenNoteFont = "font-size=\"10\" opacity=\".75\"";
    private const string SumFont = "font-size=\"10\" opacity=\".85\"";
    private const string PlainStroke = "stroke=\"currentColor\" stroke-opacity=\".45\"";

    private static readonly string PlainFill = Colours.Tint(Colours.Grey, opacity: 0.08);
    private static readonly string BestFill = Colours.Tint(Colours.Orange, opacity: 0.2);
    private static readonly string BestStroke =
        $"stroke=\"{Colours.Tint(Colours.Orange, opacity: 1)}\" stroke-width=\"3\"";

    private readonly TrellisColumn[] columns;

    /// <summary>The tag of each row.</summary>
    private readonly List<string> tags;

    public TrellisBand(IEnumerable<TrellisColumn> columns)
    {
        this.columns = [.. columns];
        tags = [.. this.columns.SelectMany(static column => column.Cells).Select(static cell => cell.Tag).Distinct()];
    }

    private double Bottom => Top + (RowStep * tags.Count);

    /// <param name="firstWord">Where the band starts in its sentence, from 0.</param>
    public string Draw(int firstWord)
    {
        string body = string.Concat(tags.Select(RowLabel)) + string.Concat(columns.Select(Column));
        double width = XOf(columns.Length - 1) + CellWidth + Margin;
        string description = Invariant($"Trellis for words {firstWord + 1} to {firstWord + columns.Length}");
        return Svg.Drawing(width, Bottom + Margin, description, body);
    }

    private static double XOf(int column) => Left + (ColumnStep * column);

    private double YOf(string? tag) => Top + (RowStep * tags.IndexOf(tag ?? string.Empty));

    private string RowLabel(string tag) =>
        Svg.Text(RowLabelRight, YOf(tag) + RowLabelBaseline, Svg.Fit(tag, WidestRowLabel), RowLabelFont, "end");

    private string Column(TrellisColumn column, int index)
    {
        double centre = XOf(index) + (CellWidth / 2);
        var svg = new StringBuilder();
        svg.Append(Svg.Text(centre, WordBaseline, Svg.Fit(column.Word, WidestWord, Svg.WordSize), WordFont));
        if (column.HiddenTags > 0)
        {
            string note = Invariant($"{column.HiddenTags} tags hidden");
            svg.Append(Svg.Text(centre, Bottom + HiddenNoteBaseline, note, HiddenNoteFont));
        }

        // The best path is drawn last, so that it lies on top.
        foreach (TrellisCell cell in column.Cells.OrderBy(static cell => cell.IsOnBestPath))
        {
            svg.Append(Cell(cell, index));
        }

        return svg.ToString();
    }

    private string Cell(TrellisCell cell, int column)
    {
        string title = Svg.Title(TrellisText.Story(cell));
        string outline = Outline(cell, column, PlainStroke, PlainFill);
        string highlight = cell.IsOnBestPath ? Highlight(cell, column) : string.Empty;
        string texts = Texts(cell, XOf(column), YOf(cell.Tag));
        return Invariant($"<g data-word=\"{cell.Index}\" tabindex=\"0\">{title}{outline}{highlight}{texts}</g>");
    }

    private string Highlight(TrellisCell cell, int column) =>
        Invariant($"<g data-best=\"{cell.Index}\">{Outline(cell, column, BestStroke, BestFill)}</g>");

    /// <summary>The cell's box and, unless it is in the first column, the arrow to its backpointer.</summary>
    private string Outline(TrellisCell cell, int column, string stroke, string fill)
    {
        string box = Svg.RoundedBox(XOf(column), YOf(cell.Tag), CellWidth, CellHeight, $"fill=\"{fill}\" {stroke}");
        return column == 0 ? box : box + BackArrow(cell, column, stroke);
    }

    /// <summary>A curve that leaves and arrives level, and an open arrowhead just clear of the earlier box.</summary>
    private string BackArrow(TrellisCell cell, int column, string stroke)
    {
        double x = XOf(column);
        double y = YOf(cell.Tag) + (CellHeight / 2);
        double tipX = XOf(column - 1) + CellWidth + 2;
        double tipY = YOf(cell.Backpointer) + (CellHeight / 2);
        string curve = Invariant($"M{x} {y}C{x - 16} {y} {tipX + 21} {tipY} {tipX} {tipY}");
        string head = Invariant($"M{tipX + 5} {tipY - 4}l-5 4 5 4");
        return Svg.Path($"{curve}{head}", $"fill=\"none\" {stroke}");
    }

    private static string Texts(TrellisCell cell, double x, double y)
    {
        string tag = Svg.Fit(cell.Tag, WidestTag);
        string score = Svg.Fit(TrellisText.Score(cell.Score), WidestScore);
        string sum = Svg.Fit(TrellisText.Sum(cell), WidestSum, SumSize);
        double right = x + CellWidth - CellPadding;
        return Svg.Text(x + CellPadding, y + FirstBaseline, tag, BoldFont, "start")
            + Svg.Text(right, y + FirstBaseline, score, BoldFont, "end")
            + Svg.Text(right, y + SecondBaseline, sum, SumFont, "end");
    }
}
