using PosTools.Text.Values;

namespace PosTools.Reading.Records;

/// <summary>Finds the time and the level of a record.</summary>
internal sealed class RecordFacts(RecordFields fields)
{
    /// <summary>Only Windows events have this field. Its text is translated, so their number is read instead.</summary>
    private const string WindowsEventField = "LevelDisplayName";

    /// <summary>Tickets have these fields too, where 1 and "Critical" say how soon to act.</summary>
    private static readonly string[] UrgencyFields = ["priority", "severity"];

    /// <summary>Gives a passage its record, and the record's time and level.</summary>
    public void Describe(Passage passage, object record)
    {
        passage.Source = record;
        passage.Time ??= FirstText(record, FieldNames.Time);
        passage.Level ??= LevelOf(record) ?? MessageOpening.Of(passage.Text).Level;
        passage.Host ??= FirstText(record, FieldNames.Host);
        passage.Component ??= FirstText(record, FieldNames.Component);
        passage.EventId ??= FirstText(record, FieldNames.EventId);
    }

    private string? FirstText(object record, string[] names) =>
        names.Select(name => TextOf(record, name)).FirstOrDefault(IsGiven);

    private static bool IsGiven(string? text) => text is not null;

    private static long? NumberIn(string text) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long number) ? number : null;

    private string? LevelOf(object record)
    {
        if (fields.TryFind(record, WindowsEventField, out _) && TextOf(record, "Level") is { } level)
        {
            return NumberIn(level) is long number ? NumberedLevels.OfWindowsEvent(number) : Levels.Parse(level);
        }

        return FieldNames.Level.Select(name => LevelIn(record, name)).FirstOrDefault(IsGiven);
    }

    private string? LevelIn(object record, string name)
    {
        if (TextOf(record, name) is not { } text)
        {
            return null;
        }

        bool mayBeUrgency = UrgencyFields.Contains(name) && !IsFromSyslog(record);
        bool hasMessage = FieldNames.Message.Any(message => TextOf(record, message) is not null);
        if (NumberIn(text) is long number)
        {
            return hasMessage && !mayBeUrgency ? NumberedLevels.OfLog(number) : null;
        }

        // A logger shouts its CRITICAL, or else has it beside a field called message.
        string? level = Levels.Parse(text);
        bool isTicket = mayBeUrgency && text.Any(char.IsLower) && TextOf(record, FieldNames.Message[0]) is null;
        return isTicket && level == Levels.Fatal ? null : level;
    }

    private bool IsFromSyslog(object record) =>
        fields.TryFind(record, "facility", out _)
        || (fields.HasExactly(record, "PRIORITY") && fields.HasExactly(record, "MESSAGE"));

    /// <summary>Null for a field that is missing, empty or itself a record.</summary>
    private string? TextOf(object record, string name)
    {
        if (!fields.TryFind(record, name, out object? value) || value is null or "" || fields.IsRecord(value))
        {
            return null;
        }

        return value is DateTime or DateTimeOffset
            ? ((IFormattable)value).ToString(Passage.IsoTime, CultureInfo.InvariantCulture)
            : Convert.ToString(value, CultureInfo.InvariantCulture)?.Trim();
    }
}
