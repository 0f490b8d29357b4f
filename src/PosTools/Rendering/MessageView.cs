using PosTools.Text.Values;
using static PosTools.Rendering.Markup;
using static PosTools.Rendering.Tables;

namespace PosTools.Rendering;

/// <summary>Message groups as a ranked table, with a timeline for each and a mark on those that are new.</summary>
internal static class MessageView
{
    private const int MostRows = 30;
    private const int MostStopped = 5;
    private const int BarWidth = 60;
    private const int LongestTemplate = 160;
    private const double BadgeOpacity = 0.35;
    private const string TemplateStyle = "overflow-wrap:anywhere;min-width:200px";
    private const string TimeStyle = "font-size:12px;opacity:.8;white-space:nowrap";
    private const string BadgeStyle = "padding:0 6px;border-radius:8px;font-size:12px;font-weight:600;background:";

    public static string Render(IReadOnlyList<MessageGroup> groups)
    {
        List<MessageGroup> shown = Shown(groups);
        bool isCompared = shown.Exists(static group => group.ReferenceCount is not null);
        bool hasTimes = shown.Exists(static group => group.First is not null || group.FirstSeen is not null);
        double highest = Math.Max(1, shown.Max(static group => group.Count));
        var axis = TimeAxis.Of(shown);

        List<(string Header, Func<MessageGroup, string> Cell)> columns = [];
        if (isCompared)
        {
            columns.Add((NoHeader, static group => Cell(BadgeOf(group))));
            columns.Add(("Before", static group => Figure(group.ReferenceCount is { } count ? Number(count) : "")));
        }

        columns.Add(("Lines", static group => Figure(Number(group.Count))));
        columns.Add((NoHeader, group => Bar(group.Count / highest, ColourOf(group), BarWidth)));
        columns.Add(("Level", static group => Cell(Escape(group.Level))));
        columns.Add(("Template", static group => Cell(Label(group.Template, LongestTemplate), TemplateStyle)));
        if (axis is not null)
        {
            columns.Add(("Timeline", group => Cell(axis.Draw(group, ColourOf(group)))));
        }

        if (hasTimes)
        {
            columns.Add(("First", group => Time(axis, group.FirstSeen, group.First)));
            columns.Add(("Last", group => Time(axis, group.LastSeen, group.Last)));
        }

        IEnumerable<string> rows = shown.Select(group => string.Concat(columns.Select(column => column.Cell(group))));
        string table = Table(columns.Select(static column => column.Header), rows);
        string axisNote = axis is null ? string.Empty : Note(axis.Description);
        return View("messages", table, axisNote, CutNote(shown.Count, groups.Count, "templates"));
    }

    /// <summary>Messages that stopped come last, and a few of them keep their place when the table is cut.</summary>
    private static List<MessageGroup> Shown(IReadOnlyList<MessageGroup> groups)
    {
        if (groups.Count <= MostRows)
        {
            return [.. groups];
        }

        List<MessageGroup> stopped = [.. groups.Where(HasStopped).Reverse().Take(MostStopped).Reverse()];
        return [.. groups.Except(stopped).Take(MostRows - stopped.Count), .. stopped];
    }

    private static bool HasStopped(MessageGroup group) => group is { Count: 0, ReferenceCount: > 0 };

    private static string ColourOf(MessageGroup group) => Levels.IsAlarm(group.Level) ? Colours.Orange : Colours.Blue;

    private static string BadgeOf(MessageGroup group)
    {
        if (group.IsNew)
        {
            return Badge("new", Colours.Purple);
        }

        return HasStopped(group) ? Badge("stopped", Colours.Grey) : string.Empty;
    }

    private static string Badge(string text, string colour) =>
        Element("span", BadgeStyle + Colours.Tint(colour, BadgeOpacity), Escape(text));

    private static string Time(TimeAxis? axis, DateTimeOffset? timestamp, string? written)
    {
        string? text = axis is not null && timestamp is { } time ? axis.Brief(time) : written;
        return Cell(Label(text ?? string.Empty), TimeStyle);
    }
}
