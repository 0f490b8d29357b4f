namespace PosTools.Reading.Times;

/// <summary>Keeps the entries from one time to another, both included, and counts those that have no time.</summary>
internal sealed class TimeWindow
{
    private readonly TimeBound? since;
    private readonly TimeBound? until;
    private Passage? lastUntimed;
    private long untimed;

    private TimeWindow(TimeBound? since, TimeBound? until)
    {
        this.since = since;
        this.until = until;
    }

    /// <summary>Null if there is neither end.</summary>
    public static TimeWindow? Of(TimeBound? since, TimeBound? until, TimeZoneInfo? zone)
    {
        since = since?.In(zone);
        until = until?.In(zone);
        if (since is not null && until is not null && IsAfter(since, until))
        {
            throw new PosToolsException("The time for Since is after the time for Until, so nothing could be kept.");
        }

        return since is null && until is null ? null : new TimeWindow(since, until);
    }

    /// <summary>The passages that the options' times keep.</summary>
    public static IEnumerable<Passage> Filter(IEnumerable<Passage> passages, PassageOptions options)
    {
        TimeBound? since = options.Since is { } first ? TimeBound.Of(first) : null;
        TimeBound? until = options.Until is { } last ? TimeBound.Of(last) : null;
        return Of(since, until, options.TimeZone)?.Filter(passages, options.Warning) ?? passages;
    }

    /// <param name="entry">
    /// Null for words that are from no entry. It counts once, however many sentences it has.
    /// </param>
    public bool Keeps(Passage? entry)
    {
        if (entry?.Timestamp is { } moment)
        {
            bool isEarly = since?.CompareTo(moment) > 0;
            bool isLate = until?.CompareTo(moment) < 0;
            return !isEarly && !isLate;
        }

        untimed += entry is null || entry != lastUntimed ? 1 : 0;
        lastUntimed = entry;
        return false;
    }

    public void Finish(Action<string>? warn)
    {
        if (untimed > 0)
        {
            string entries = untimed == 1 ? "1 entry was" : Invariant($"{untimed:N0} entries were");
            warn?.Invoke($"{entries} left out for having no date, which -Since and -Until need.");
        }

        untimed = 0;
    }

    private static bool IsAfter(TimeBound one, TimeBound other)
    {
        TimeSpan offsetsApart = (one.Offset - other.Offset) ?? TimeSpan.Zero;
        bool canCompare = one.Offset.HasValue == other.Offset.HasValue;
        return canCompare && one.Shown - other.Shown > offsetsApart;
    }

    private IEnumerable<Passage> Filter(IEnumerable<Passage> passages, Action<string>? warn)
    {
        foreach (Passage passage in passages.Where(Keeps))
        {
            yield return passage;
        }

        Finish(warn);
    }
}
