using static PosTools.Rendering.Markup;

namespace PosTools.Rendering;

/// <summary>A table's column of dots with their intervals, all on one axis.</summary>
internal sealed class DotPlot(Axis axis)
{
    /// <summary>The side padding leaves room for half of a tick's name.</summary>
    private const string CellStyle = "padding:0 22px";
    private const string TrackStyle = "position:relative;width:210px;height:26px";
    private const string GridStyle = $"top:0;bottom:0;border-left:{Rule}";
    private const string IntervalStyle = $"top:12px;height:2px;background:rgb({Colours.Blue})";
    private const string DotStyle =
        $"top:9px;width:8px;height:8px;margin-left:-4px;border-radius:50%;background:rgb({Colours.Blue})";
    private const string EndStyle = $"top:8px;width:1px;height:10px;background:rgb({Colours.Blue})";
    private const string TickStyle = "top:2px;width:44px;margin-left:-22px;text-align:center;font-size:11px";

    /// <summary>A cell with a dot, or only the grid where there is no value.</summary>
    public string Dot(double? share, ConfidenceInterval? interval)
    {
        string grid = string.Concat(axis.Ticks.Select(tick => Mark("grid", tick, GridStyle)));
        string line = interval is null ? string.Empty : Line(interval);
        string dot = share is { } value ? Mark("dot", value, DotStyle) : string.Empty;
        return Track(grid + line + dot);
    }

    /// <summary>The cell that names the ticks.</summary>
    public string TickNames() =>
        Track(string.Concat(axis.Ticks.Select(tick => Mark("tick", tick, TickStyle, axis.NameOf(tick)))));

    private static string Track(string html) => Tables.Cell(Element("div", TrackStyle, html), CellStyle);

    private string Line(ConfidenceInterval interval)
    {
        double length = axis.PlaceOf(interval.Upper) - axis.PlaceOf(interval.Lower);
        string line = Mark("interval", interval.Lower, Invariant($"width:{length:0.#}%;{IntervalStyle}"));
        return line + Mark("end", interval.Lower, EndStyle) + Mark("end", interval.Upper, EndStyle);
    }

    private string Mark(string kind, double share, string style, string html = "")
    {
        string place = Invariant($"left:{Math.Max(0, axis.PlaceOf(share)):0.#}%;position:absolute");
        return $"<div class=\"postools-{kind}\" style=\"{place};{style}\">{html}</div>";
    }
}
