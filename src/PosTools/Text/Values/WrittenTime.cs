namespace PosTools.Text.Values;

/// <summary>
/// The parts of a time as a log or a record writes it. What it leaves unsaid is for its reader to settle.
/// </summary>
internal readonly record struct WrittenTime(WrittenDate Date, TimeSpan Clock)
{
    /// <summary>Its offset from UTC, if it gives one or names a zone that has only one.</summary>
    public TimeSpan? Offset { get; init; }

    public NamedZone? Zone { get; init; }

    /// <summary>Whether it is written as a count since 1970, which shows no clock. Its parts are then in UTC.</summary>
    public bool IsCount { get; init; }

    /// <summary>Null for text that has no date, or that has anything which is no part of a time.</summary>
    public static WrittenTime? Read(string text, TimeHints hints = TimeHints.None) =>
        EpochTime.Read(text) ?? new TimeParser(text, hints).Read();
}
