namespace PosTools.Analysis.Messages;

/// <summary>
/// How many messages fell in each of a fixed number of periods. The periods double in length whenever a time does not
/// fit. They are counted from the start of the calendar, so any timeline's periods nest in those of a longer one.
/// </summary>
internal sealed class Timeline
{
    private const int Periods = 40;

    private readonly int[] _counts = new int[Periods];

    /// <summary>The number of the first period.</summary>
    private long _first;

    private byte _used;

    /// <summary>A period is two to this power ticks long.</summary>
    private byte _scale;
    private bool _isFrozen;

    /// <summary>The periods that have messages: when each starts, in ticks of UTC, and how many it has.</summary>
    public IEnumerable<(long Start, int Count)> Bars =>
        Enumerable.Range(0, _used).Where(i => _counts[i] > 0).Select(i => ((_first + i) << _scale, _counts[i]));

    /// <summary>How many periods lie between the first moment and the last, inclusive.</summary>
    public int Used => _used;

    /// <summary>The share of those periods that end before a moment.</summary>
    public double ShareBefore(long ticks) => (double)((ticks >> _scale) - _first) / _used;

    /// <summary>Marks it as shared with a result.</summary>
    public Timeline Freeze()
    {
        _isFrozen = true;
        return this;
    }

    /// <summary>This timeline, or a copy if it is shared.</summary>
    public Timeline Writable()
    {
        if (!_isFrozen)
        {
            return this;
        }

        var copy = new Timeline();
        copy.Add(this);
        return copy;
    }

    public void Add(DateTimeOffset time, long count) => Add(time.UtcTicks, count);

    public void Add(Timeline other)
    {
        while (_scale < other._scale)
        {
            DoublePeriods();
        }

        foreach ((long start, int count) in other.Bars)
        {
            Add(start, count);
        }
    }

    /// <summary>
    /// Lengthens the periods until those of two moments both fit, without counting a message at either.
    /// </summary>
    public void Span(DateTimeOffset start, DateTimeOffset end)
    {
        Add(start.UtcTicks, 0);
        Add(end.UtcTicks, 0);
    }

    private void Add(long ticks, long count)
    {
        if (_used == 0)
        {
            _first = ticks >> _scale;
            _used = 1;
        }

        while (Math.Max(ticks >> _scale, _first + _used - 1) - Math.Min(ticks >> _scale, _first) >= Periods)
        {
            DoublePeriods();
        }

        long period = ticks >> _scale;
        if (period < _first)
        {
            StartAt(period);
        }

        int index = (int)(period - _first);
        _used = (byte)Math.Max(_used, index + 1);
        Increase(index, count);
    }

    private void StartAt(long period)
    {
        int added = (int)(_first - period);
        Array.Copy(_counts, 0, _counts, added, _used);
        Array.Clear(_counts, 0, added);
        _first = period;
        _used += (byte)added;
    }

    private void DoublePeriods()
    {
        int used = 0;
        for (int i = 0; i < _used; i++)
        {
            int count = _counts[i];
            int index = (int)(((_first + i) / 2) - (_first / 2));
            _counts[i] = 0;
            Increase(index, count);
            used = index + 1;
        }

        _used = (byte)used;
        _first /= 2;
        _scale++;
    }

    private void Increase(int index, long count) =>
        _counts[index] = (int)Math.Min(int.MaxValue, _counts[index] + Math.Min(int.MaxValue, count));
}
