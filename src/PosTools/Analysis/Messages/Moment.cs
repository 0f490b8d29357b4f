using PosTools.Text.Values;

namespace PosTools.Analysis.Messages;

/// <summary>A time as a log writes it, with the file or result that it is from and its place in the input.</summary>
internal readonly struct Moment(string? text, object? source, long order)
{
    private readonly object? _source = source;
    private readonly long _order = order;
    private readonly WrittenTime _time = text is null ? default : WrittenTime.Read(text);

    public string? Text { get; } = text;

    public bool IsBefore(Moment other)
    {
        // Without a year, only the order of a file's lines shows that January follows December.
        bool haveYears = _time.Year > 0 && other._time.Year > 0;
        bool goesByOrder = !haveYears && Equals(_source, other._source);
        int comparison = goesByOrder ? 0 : CompareTimes(other);
        return comparison == 0 ? _order < other._order : comparison < 0;
    }

    /// <summary>Zero if the two are equal or cannot be compared.</summary>
    private int CompareTimes(Moment other)
    {
        if (_time.HasDate && other._time.HasDate)
        {
            return _time.CompareTo(other._time);
        }

        // Counts of seconds, clock times and packed dates sort as text.
        bool areAlike = Text!.Length == other.Text!.Length && !_time.HasDate && !other._time.HasDate;
        return areAlike ? string.CompareOrdinal(Text, other.Text) : 0;
    }
}
