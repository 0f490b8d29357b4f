using PosTools.Text.Values;

namespace PosTools.Analysis.Messages;

/// <summary>What is known of a group's messages, apart from their template. An order is a place in the input.</summary>
internal sealed class Tally
{
    private List<(long Order, Passage Passage)>? _passages;
    private string? _level;
    private CompactText _example;
    private long _exampleOrder = long.MaxValue;
    private Moment? _first;
    private Moment? _last;

    /// <summary>Null while there is one message, whose time says it all, and once it is lost.</summary>
    private Timeline? _timeline;

    public long Count { get; private set; }

    public void Add(Passage passage, long order)
    {
        var moment = Moment.Of(passage.Time, passage.Timestamp, order);
        IncludeTimes(1, moment, moment, null);
        Include(1, passage.Level);
        OfferExample(passage.Text, order);
    }

    public void Add(MessageGroup group, long order)
    {
        var first = Moment.Of(group.First, group.FirstSeen, order);
        var last = Moment.Of(group.Last, group.LastSeen, order);
        IncludeTimes(group.Count, first, last, group.Timeline);
        Include(group.Count, group.Level);
        OfferExample(group.Example, order);
    }

    public void Add(Tally other)
    {
        IncludeTimes(other.Count, other._first, other._last, other._timeline);
        Include(other.Count, other._level);
        if (other._exampleOrder < _exampleOrder)
        {
            _example = other._example;
            _exampleOrder = other._exampleOrder;
        }

        if (other._passages is not null)
        {
            (_passages ??= []).AddRange(other._passages);
        }
    }

    /// <summary>Counts messages of which nothing else is kept.</summary>
    public void Add(long count) => Count += count;

    public void Keep(Passage passage, long order) => (_passages ??= []).Add((order, passage));

    public MessageGroup ToGroup(string template, Change? change) =>
        new(template, Count, _level, _first, _last, _example)
        {
            Group = _passages is null
                ? PassageList.None
                : new PassageList([
                    .. _passages.OrderBy(static kept => kept.Order).Select(static kept => kept.Passage),
                ]),
            Timeline = _timeline?.Freeze(),
            Change = change,
        };

    /// <summary>The result for messages that only the reference has. The input gives it no times or passages.</summary>
    public MessageGroup ToStoppedGroup(string template, Change change) =>
        new(template, 0, _level, null, null, _example) { Change = change };

    private void Include(long count, string? level)
    {
        Count += count;
        if (level != _level && Array.IndexOf(Levels.All, level) > Array.IndexOf(Levels.All, _level))
        {
            _level = level;
        }
    }

    private void OfferExample(string example, long order)
    {
        if (order < _exampleOrder)
        {
            _example = new CompactText(example);
            _exampleOrder = order;
        }
    }

    /// <summary>A saved result has lost its timeline, and then so does any sum that it is part of.</summary>
    private void IncludeTimes(long count, Moment? first, Moment? last, Timeline? timeline)
    {
        if (HasLostTimeline(_first, _last, _timeline) || HasLostTimeline(first, last, timeline))
        {
            _timeline = null;
        }
        else if (Count > 0 || timeline is not null)
        {
            if (_timeline is null)
            {
                AddToTimeline(_first, Count);
            }

            if (timeline is null)
            {
                AddToTimeline(first, count);
            }
            else
            {
                WritableTimeline().Add(timeline);
            }
        }

        _first = Moment.Earlier(_first, first);
        _last = Moment.Later(_last, last);
    }

    private static bool HasLostTimeline(Moment? first, Moment? last, Timeline? timeline) =>
        timeline is null && first?.Timestamp != last?.Timestamp;

    private void AddToTimeline(Moment? moment, long count)
    {
        if (moment?.Timestamp is { } time)
        {
            WritableTimeline().Add(time, count);
        }
    }

    /// <summary>A result shares the timeline, and must not change when more is counted.</summary>
    private Timeline WritableTimeline() => _timeline = _timeline?.Writable() ?? new Timeline();
}
