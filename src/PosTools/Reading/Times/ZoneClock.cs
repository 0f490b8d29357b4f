namespace PosTools.Reading.Times;

/// <summary>
/// Gives the moments that a zone's clock showed some times at, for the times of one log in their order.
/// </summary>
internal sealed class ZoneClock(TimeZoneInfo zone)
{
    /// <summary>Threads write their entries a little out of order.</summary>
    private static readonly TimeSpan Disorder = TimeSpan.FromMinutes(1);

    // Asking the zone is slow, and its offset changes only on a whole minute.
    private long knownMinute = -1;
    private TimeSpan[] offsets = [];
    private DateTimeOffset? previous;
    private bool isNewestFirst;

    public DateTimeOffset Place(DateTime time)
    {
        long minute = time.Ticks / TimeSpan.TicksPerMinute;
        if (minute != knownMinute)
        {
            knownMinute = minute;
            offsets = OffsetsAt(time);
        }

        DateTimeOffset moment = offsets is [TimeSpan only] ? new DateTimeOffset(time, only) : InRepeatedHour(time);
        if (offsets.Length == 1 && previous is { } last && (moment - last).Duration() > Disorder)
        {
            isNewestFirst = moment < last;
        }

        previous = moment;
        return moment;
    }

    /// <summary>One offset, or two for a time that the clock showed twice, that of the earlier moment first.</summary>
    public TimeSpan[] OffsetsAt(DateTime time)
    {
        if (zone.IsAmbiguousTime(time))
        {
            return [.. zone.GetAmbiguousTimeOffsets(time).OrderByDescending(static offset => offset)];
        }

        // A time that the clock skipped was written by one that had not been put forward yet.
        return [zone.GetUtcOffset(zone.IsInvalidTime(time) ? time.AddDays(-1) : time)];
    }

    public DateTimeOffset Show(DateTimeOffset moment) => moment.ToOffset(zone.GetUtcOffset(moment));

    /// <summary>Takes the reading that keeps the log in order.</summary>
    private DateTimeOffset InRepeatedHour(DateTime time)
    {
        var earlier = new DateTimeOffset(time, offsets[0]);
        var later = new DateTimeOffset(time, offsets[1]);
        if (previous is not { } last)
        {
            return earlier;
        }

        if (isNewestFirst)
        {
            return later > last + Disorder ? earlier : later;
        }

        return earlier < last - Disorder ? later : earlier;
    }
}
