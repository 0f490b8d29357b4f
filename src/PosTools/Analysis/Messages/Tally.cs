using PosTools.Text.Values;

namespace PosTools.Analysis.Messages;

/// <summary>What is known of a group's messages, apart from their template. An order is a place in the input.</summary>
internal sealed class Tally
{
    private readonly List<(long Order, Passage Passage)> _passages = [];
    private long _count;
    private string? _level;
    private string _example = "";
    private long _exampleOrder = long.MaxValue;
    private Moment _first;
    private Moment _last;

    public void Add(long count, string? level, string example, long order)
    {
        _count += count;
        if (level != _level && Array.IndexOf(Levels.All, level) > Array.IndexOf(Levels.All, _level))
        {
            _level = level;
        }

        if (order < _exampleOrder)
        {
            _example = example;
            _exampleOrder = order;
        }
    }

    public void Add(Tally other)
    {
        Add(other._count, other._level, other._example, other._exampleOrder);
        Include(other._first);
        Include(other._last);
        _passages.AddRange(other._passages);
    }

    public void Include(Moment moment)
    {
        if (string.IsNullOrEmpty(moment.Text))
        {
            return;
        }

        if (_first.Text is null)
        {
            _first = moment;
            _last = moment;
        }
        else if (_last.IsBefore(moment))
        {
            _last = moment;
        }
        else if (moment.IsBefore(_first))
        {
            _first = moment;
        }
    }

    public void Keep(Passage passage, long order) => _passages.Add((order, passage));

    public MessageGroup ToGroup(string template) =>
        new(template, _count, _level, _first.Text, _last.Text, _example)
        {
            Group = new PassageList([
                .. _passages.OrderBy(static kept => kept.Order).Select(static kept => kept.Passage),
            ]),
        };
}
