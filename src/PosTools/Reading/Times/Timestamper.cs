using PosTools.Text.Values;

namespace PosTools.Reading.Times;

/// <summary>
/// Gives the passages of one document, in their order, the moments that their written times stand for.
/// </summary>
internal sealed class Timestamper
{
    private readonly TimeSource source;
    private readonly PassageOptions options;
    private readonly DocumentCalendar calendar;
    private Passage? previous;
    private bool hasUsedZone;
    private bool hasWarnedOfZone;

    public Timestamper(TimeSource source, PassageOptions options)
    {
        this.source = source;
        this.options = options;
        calendar = new DocumentCalendar(source, Warn);
    }

    /// <summary>Made on first use, as finding the local zone reads files.</summary>
    private ZoneClock Clock
    {
        get
        {
            if (!hasUsedZone)
            {
                hasUsedZone = true;
                options.Applied?.Invoke(nameof(options.TimeZone));
            }

            return field ??= new ZoneClock(options.TimeZone ?? TimeZoneInfo.Local);
        }
    }

    public Passage Stamp(Passage passage)
    {
        if (passage is not { Timestamp: null, Time: { } text })
        {
            return passage;
        }

        // A busy log writes many entries in one second.
        if (text == previous?.Time && passage.TimeHints == previous.TimeHints)
        {
            passage.Timestamp = previous.Timestamp;
        }
        else if (WrittenTime.Read(text, passage.TimeHints) is { } time)
        {
            passage.Timestamp = calendar.DayOf(time.Date, text) is { } day ? Place(day + time.Clock, time) : null;
        }

        previous = passage;
        return passage;
    }

    /// <summary>
    /// Takes note of a passage that is yet to be stamped, and says whether later ones could tell more.
    /// </summary>
    public bool WouldGuess(Passage passage) =>
        passage.Time is { } text
        && WrittenTime.Read(text, passage.TimeHints) is { } time
        && calendar.LeavesOrderOpen(time.Date);

    /// <summary>A passage that was read earlier, or a copy of it in the user's zone if its time names none.</summary>
    public Passage InGivenZone(Passage passage)
    {
        if (
            options.TimeZone is null
            || passage is not { Timestamp: { } stamp, Time: { } text }
            || WrittenTime.Read(text, passage.TimeHints) is not { } time
            || time is { Offset: not null, IsCount: false }
        )
        {
            return passage;
        }

        return passage.At(Place(time.IsCount ? stamp.UtcDateTime : stamp.DateTime, time));
    }

    private DateTimeOffset Place(DateTime shown, WrittenTime time)
    {
        if (time.Offset is { } offset)
        {
            var moment = new DateTimeOffset(shown, offset);
            return time.IsCount ? Clock.Show(moment) : moment;
        }

        return time.Zone is { } zone ? new DateTimeOffset(shown, OffsetOf(zone, shown)) : Clock.Place(shown);
    }

    /// <summary>A name that several zones share means the user's zone, if that is one of them.</summary>
    private TimeSpan OffsetOf(NamedZone zone, DateTime shown)
    {
        foreach (TimeSpan offset in Clock.OffsetsAt(shown))
        {
            if (zone.Offsets.Contains(offset))
            {
                return offset;
            }
        }

        TimeSpan usual = zone.Offsets[0];
        if (!hasWarnedOfZone)
        {
            hasWarnedOfZone = true;
            char sign = usual < TimeSpan.Zero ? '-' : '+';
            Warn(
                Invariant(
                    $"{zone.Name} in {source.Name} names several zones, and is read as UTC{sign}{usual:hh\\:mm}. "
                ) + "Name the zone with -TimeZone."
            );
        }

        return usual;
    }

    private void Warn(string doubt)
    {
        if (!options.IgnoresTimes)
        {
            options.Warning?.Invoke(doubt);
        }
    }
}
