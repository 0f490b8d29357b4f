using PosTools.Analysis.Messages;

namespace PosTools.Rendering;

/// <summary>The span of time that some message groups share, and each group's timeline along it.</summary>
internal sealed class TimeAxis(DateTimeOffset start, DateTimeOffset end)
{
    private const double Width = 160;
    private const double Height = 18;
    private const double LowestBar = 4;
    private const double WidestBar = 10;
    private const double BarGap = 1;
    private const double BarOpacity = 0.85;
    private const double GuideOpacity = 0.35;

    public string Description =>
        Invariant($"Timelines run from {Format(start)} to {Format(end)} (UTC{start:zzz}).")
        + " Each is scaled to its own busiest period.";

    /// <summary>Null if no group has a date.</summary>
    public static TimeAxis? Of(IReadOnlyList<MessageGroup> groups)
    {
        List<DateTimeOffset> times =
        [
            .. groups.SelectMany(static group => new[] { group.FirstSeen, group.LastSeen }).OfType<DateTimeOffset>(),
        ];
        return times.Count == 0 ? null : new TimeAxis(times.Min(), times.Max());
    }

    /// <summary>A time for a narrow column. It has no date if the whole axis is in one day.</summary>
    public string Brief(DateTimeOffset time)
    {
        bool isOneDay = OnClock(start).Date == OnClock(end).Date;
        return OnClock(time).ToString(isOneDay ? "HH:mm:ss" : "yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
    }

    public string Draw(MessageGroup group, string colour)
    {
        if (group is not { FirstSeen: { } first, LastSeen: { } last })
        {
            return string.Empty;
        }

        string guide = Box(0, Width, 1, Colours.Tint(Colours.Grey, GuideOpacity));
        string marks = Marks(group, first, last, Colours.Tint(colour, BarOpacity));
        string label = $"From {Format(first)} to {Format(last)}";
        string size = Invariant($"width=\"{Width}\" height=\"{Height}\" style=\"display:block;max-width:none\"");
        return $"<svg role=\"img\" aria-label=\"{label}\" {size}>{guide}{marks}</svg>";
    }

    private string Format(DateTimeOffset time) =>
        OnClock(time).ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    /// <summary>All times are shown in the zone of the first, so that they can be compared by eye.</summary>
    private DateTime OnClock(DateTimeOffset time) =>
        new(Math.Max(0, Math.Min(DateTime.MaxValue.Ticks, time.UtcTicks + start.Offset.Ticks)));

    private string Marks(MessageGroup group, DateTimeOffset first, DateTimeOffset last, string fill)
    {
        var timeline = new Timeline();
        timeline.Span(start, end);
        if (group.Timeline is not null)
        {
            timeline.Add(group.Timeline);
        }
        else if (first == last)
        {
            timeline.Add(first, 1);
        }

        List<(long Start, int Count)> bars = [.. timeline.Bars];
        double Left(long ticks) => Width * timeline.ShareBefore(ticks);
        double barWidth = Math.Min(WidestBar, Width / timeline.Used);
        if (bars.Count == 0)
        {
            // A saved result keeps only its first and last times, so a band joins the two.
            double left = Left(first.UtcTicks);
            return Box(left, Left(last.UtcTicks) + barWidth - BarGap - left, LowestBar, fill);
        }

        double highest = bars.Max(static bar => bar.Count);
        double HeightOf(int count) => Math.Max(LowestBar, Height * count / highest);
        return string.Concat(bars.Select(bar => Box(Left(bar.Start), barWidth - BarGap, HeightOf(bar.Count), fill)));
    }

    private static string Box(double left, double width, double height, string fill) =>
        Invariant($"<rect x=\"{left:0.#}\" y=\"{Height - height:0.#}\" ")
        + Invariant($"width=\"{width:0.#}\" height=\"{height:0.#}\" fill=\"{fill}\"/>");
}
