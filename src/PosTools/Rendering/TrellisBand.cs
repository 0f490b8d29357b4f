namespace PosTools.Rendering;

/// <summary>
/// Draws a few neighbouring columns of a trellis, with words across and tags down. The script finds boxes by
/// <c>data-word</c> and <c>data-box</c>, and redraws all that is in the <c>data-marks</c> layer.
/// </summary>
internal sealed class TrellisBand
{
    /// <summary>With more tags than this, each column packs its boxes together, and a tag has no row.</summary>
    private const int MostRows = 7;

    // The grid, in pixels. The gap between columns has room for the sum of each way in.
    private const double Top = 26;
    private const double Margin = 6;
    private const double BottomMargin = 14;
    private const double StartWidth = 44;
    private const double ColumnGap = 72;
    private const double RowStep = 46;
    private const double CellWidth = 124;
    private const double CellHeight = 36;
    private const double RivalOutset = 4;

    // The labels around it.
    private const double WordBaseline = 15;
    private const double WidestWord = CellWidth + ColumnGap - 20;
    private const double StartBaseline = 22;
    private const double HiddenNoteBaseline = 8;

    // The text inside a cell.
    private const double CellPadding = 5;
    private const double FirstBaseline = 15;
    private const double SecondBaseline = 29;
    private const double WidestTag = 60;

    private const string BoldFont = "font-weight=\"bold\"";
    private const string WordFont = $"{Svg.WordFont} {BoldFont}";
    private const string HiddenNoteFont = "font-size=\"10\" opacity=\".75\"";
    private const string SumFont = "font-size=\"10\" opacity=\".85\"";
    private const string PlainStroke = "stroke=\"currentColor\" stroke-opacity=\".45\"";
    private const string Unreached = " opacity=\".3\"";

    private static readonly string PlainBox = $"fill=\"{Colours.Tint(Colours.Grey, opacity: 0.08)}\" {PlainStroke}";
    private static readonly string PathStroke = $"stroke=\"rgb({Colours.Orange})\" stroke-width=\"3\"";
    private static readonly string PathBox = $"fill=\"{Colours.Tint(Colours.Orange, opacity: 0.2)}\" {PathStroke}";
    private static readonly string RivalBox =
        $"fill=\"none\" stroke=\"rgb({Colours.Purple})\" stroke-width=\"2\" stroke-dasharray=\"6 3\"";

    private readonly TrellisColumn[] columns;
    private readonly IReadOnlyList<string>? rivalTags;

    /// <summary>The tag of each row, unless the columns are packed.</summary>
    private readonly List<string>? rows;
    private readonly int rowCount;

    /// <param name="columns">The words to draw.</param>
    /// <param name="rivalTags">A second path through the whole sentence, to outline.</param>
    public TrellisBand(IEnumerable<TrellisColumn> columns, IReadOnlyList<string>? rivalTags)
    {
        this.columns = [.. columns];
        this.rivalTags = rivalTags;
        IEnumerable<string> distinctTags = this.columns.SelectMany(static column => column.Tags).Distinct();
        List<string> tags = [.. distinctTags.OrderBy(static tag => tag, StringComparer.Ordinal)];
        rows = tags.Count <= MostRows ? tags : null;
        rowCount = rows?.Count ?? this.columns.Max(static column => column.Tags.Count);
    }

    private bool HasStart => columns[0].Index == 1;

    private double Bottom => Top + (RowStep * rowCount);

    private double StartY => Top + (RowStep * (rowCount - 1) / 2);

    public string Draw()
    {
        string start = HasStart ? StartState() : string.Empty;
        string marks = $"<g data-marks=\"\">{string.Concat(columns.Select(Marks))}</g>";
        string body = marks + start + string.Concat(columns.Select(Column));
        double width = XOf(columns.Length - 1) + CellWidth + Margin;
        string description = Invariant($"Trellis for words {columns[0].Index} to {columns[columns.Length - 1].Index}");
        return Svg.Drawing(new Picture(width, Bottom + BottomMargin, description, body));
    }

    private double XOf(int place)
    {
        double left = HasStart ? Margin + StartWidth + ColumnGap : Margin;
        return left + ((CellWidth + ColumnGap) * place);
    }

    private double YOf(int place, string tag) => Top + (RowStep * (rows ?? columns[place].Tags).IndexOf(tag));

    private string StartState()
    {
        string box = Svg.RoundedBox(Margin, StartY, StartWidth, CellHeight, PlainBox);
        string name = Svg.Text(Margin + (StartWidth / 2), StartY + StartBaseline, "start");
        return $"<g data-start=\"\">{box}{name}</g>";
    }

    private string Column(TrellisColumn column, int place)
    {
        double centre = XOf(place) + (CellWidth / 2);
        var svg = new StringBuilder();
        svg.Append(Svg.Text(centre, WordBaseline, Svg.Fit(column.Word, WidestWord, Svg.WordSize), WordFont));
        if (column.HiddenTags > 0)
        {
            string note = Invariant($"{column.HiddenTags} tags hidden");
            svg.Append(Svg.Text(centre, Bottom + HiddenNoteBaseline, note, HiddenNoteFont));
        }

        for (int box = 0; box < column.Tags.Count; box++)
        {
            svg.Append(Box(place, box));
        }

        return svg.ToString();
    }

    private string Box(int place, int box)
    {
        TrellisColumn column = columns[place];
        TrellisCell? cell = column.Cells[box];
        string tag = column.Tags[box];
        double x = XOf(place);
        double y = YOf(place, tag);
        string title = cell is null ? string.Empty : Svg.Title(TrellisText.Story(cell));
        string outline = Svg.RoundedBox(x, y, CellWidth, CellHeight, PlainBox);
        string names = Invariant($"data-word=\"{column.Index}\" data-box=\"{box}\"");
        string fading = cell is null ? Unreached : string.Empty;
        return $"<g {names}{fading}>{title}{outline}{Texts(tag, cell, x, y)}</g>";
    }

    private static string Texts(string tag, TrellisCell? cell, double x, double y)
    {
        string score = cell is null ? string.Empty : TrellisText.Score(cell.Score);
        string sum = cell is null ? string.Empty : TrellisText.Sum(cell);
        double right = x + CellWidth - CellPadding;
        return Svg.Text(x + CellPadding, y + FirstBaseline, Svg.Fit(tag, WidestTag), BoldFont, "start")
            + Svg.Text(right, y + FirstBaseline, score, $"data-score=\"\" {BoldFont}", "end")
            + Svg.Text(right, y + SecondBaseline, sum, $"data-sum=\"\" {SumFont}", "end");
    }

    /// <summary>A column's backpointers, and its part of each path.</summary>
    private string Marks(TrellisColumn column, int place)
    {
        var svg = new StringBuilder();
        foreach (TrellisCell cell in column.Cells.OfType<TrellisCell>())
        {
            svg.Append(cell.IsOnBestPath ? Highlight(cell, place) : BackArrow(cell, place, PlainStroke));
        }

        if (rivalTags is not null)
        {
            svg.Append(RivalOutline(place, rivalTags[column.Index - 1]));
        }

        return svg.ToString();
    }

    private string Highlight(TrellisCell cell, int place)
    {
        string box = Svg.RoundedBox(XOf(place), YOf(place, cell.Tag), CellWidth, CellHeight, PathBox);
        return Invariant($"<g data-best=\"{cell.Index}\">{box}{BackArrow(cell, place, PathStroke)}</g>");
    }

    private string RivalOutline(int place, string tag)
    {
        double x = XOf(place) - RivalOutset;
        double y = YOf(place, tag) - RivalOutset;
        double growth = 2 * RivalOutset;
        return Svg.RoundedBox(x, y, CellWidth + growth, CellHeight + growth, $"data-rival=\"\" {RivalBox}");
    }

    /// <summary>A curve that leaves and arrives level, and an open arrowhead just clear of the earlier box.</summary>
    private string BackArrow(TrellisCell cell, int place, string stroke)
    {
        if (place == 0 && !HasStart)
        {
            return string.Empty;
        }

        double x = XOf(place);
        double y = YOf(place, cell.Tag) + (CellHeight / 2);
        double middle = x - (ColumnGap / 2);
        double tipX = x - ColumnGap + 2;
        double tipY = (cell.Backpointer is { } from ? YOf(place - 1, from) : StartY) + (CellHeight / 2);
        string curve = Invariant($"M{x} {y}C{middle} {y} {middle} {tipY} {tipX} {tipY}");
        string head = Invariant($"M{tipX + 5} {tipY - 4}l-5 4 5 4");
        return Svg.Path($"{curve}{head}", $"fill=\"none\" {stroke}");
    }
}
