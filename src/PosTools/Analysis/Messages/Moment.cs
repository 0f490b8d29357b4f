using PosTools.Text.Values;

namespace PosTools.Analysis.Messages;

/// <summary>A time as a log writes it, with the file or result that it is from and its place in the input.</summary>
internal readonly struct Moment(string? text, object? source, long order)
{
    private readonly object? _source = source;
    private readonly long _order = order;
    private readonly WrittenTime? _time = text is null ? null : WrittenTime.Read(text);

    public string? Text { get; } = text;

    private bool HasYear => _time is { Date: { First: not WrittenDate.NoYear, Third: not WrittenDate.NoYear } };

    private DateTime? Shown => _time?.Date.Days(static () => DateTime.MaxValue).FirstOrDefault() + _time?.Clock;

    public bool IsBefore(Moment other)
    {
        // Without a year, only the order of a file's lines shows that January follows December.
        bool goesByOrder = !(HasYear && other.HasYear) && Equals(_source, other._source);
        int comparison = goesByOrder ? 0 : Nullable.Compare(Shown, other.Shown);
        return comparison == 0 ? _order < other._order : comparison < 0;
    }
}
