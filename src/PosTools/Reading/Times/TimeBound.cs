using PosTools.Text.Values;

namespace PosTools.Reading.Times;

/// <summary>One end of a stretch of time: what a clock shows, and the clock's offset if that is known.</summary>
internal sealed record TimeBound(DateTime Shown, TimeSpan? Offset)
{
    public static TimeBound Of(DateTimeOffset moment) => new(moment.DateTime, moment.Offset);

    public static TimeBound Of(DateTime time) =>
        time.Kind == DateTimeKind.Unspecified ? new TimeBound(time, Offset: null) : Of(new DateTimeOffset(time));

    /// <summary>Reads a time as a log would write it, but refuses one that could mean two.</summary>
    public static TimeBound Parse(string text)
    {
        const string Advice = "Write it like 2025-03-01, '2025-03-01 08:00' or 2025-03-01T08:00+01:00.";
        WrittenTime? read = WrittenTime.Read(text.Trim());
        List<DateTime> days = [.. read?.Date.Days(static () => DateTime.Today.AddDays(1)).Distinct() ?? []];
        if (read is not { } time || days.Count == 0)
        {
            throw new PosToolsException($"'{text}' is not a date. {Advice}");
        }

        if (days.Count > 1 || time is { Zone: not null, Offset: null })
        {
            throw new PosToolsException($"'{text}' could mean more than one time. {Advice}");
        }

        return new TimeBound(days[0] + time.Clock, time.Offset);
    }

    /// <summary>The same end, with an offset if it had none and a zone is given.</summary>
    public TimeBound In(TimeZoneInfo? zone) =>
        Offset is null && zone is not null ? this with { Offset = new ZoneClock(zone).OffsetsAt(Shown)[0] } : this;

    /// <summary>With no offset of its own, it is read on the same clock as the moment.</summary>
    public int CompareTo(DateTimeOffset moment)
    {
        long utcTicks = Shown.Ticks - (Offset ?? moment.Offset).Ticks;
        return utcTicks.CompareTo(moment.UtcTicks);
    }
}
