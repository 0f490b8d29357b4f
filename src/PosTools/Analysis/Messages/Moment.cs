namespace PosTools.Analysis.Messages;

/// <summary>When a message was written, as text and as a value, with its place in the input.</summary>
internal sealed class Moment
{
    private readonly long _order;

    // A nullable value would add eight bytes to each distinct message.
    private readonly DateTimeOffset _timestamp;

    private Moment(string? text, DateTimeOffset timestamp, long order)
    {
        Text = text;
        _timestamp = timestamp;
        _order = order;
    }

    public string? Text { get; }

    public DateTimeOffset? Timestamp => IsDated ? _timestamp : null;

    private bool IsDated => _timestamp != default;

    /// <summary>Null for a message that has no time.</summary>
    public static Moment? Of(string? text, DateTimeOffset? timestamp, long order) =>
        string.IsNullOrEmpty(text) && timestamp is null ? null : new Moment(text, timestamp ?? default, order);

    public static Moment? Earlier(Moment? one, Moment? other) => Choose(one, other, wantsEarlier: true);

    public static Moment? Later(Moment? one, Moment? other) => Choose(one, other, wantsEarlier: false);

    /// <summary>
    /// A time with a date wins over one without. Where the dates do not decide, the input's order does.
    /// </summary>
    private static Moment? Choose(Moment? one, Moment? other, bool wantsEarlier)
    {
        if (one is null || other is null)
        {
            return one ?? other;
        }

        if (one.IsDated != other.IsDated)
        {
            return one.IsDated ? one : other;
        }

        bool isEarlier =
            one._timestamp == other._timestamp ? one._order < other._order : one._timestamp < other._timestamp;
        return isEarlier == wantsEarlier ? one : other;
    }
}
