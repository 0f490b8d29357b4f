using PosTools.Text.Values;

namespace PosTools.Reading.Records;

/// <summary>Finds the message, the level and the time of a JSON record or a piped object.</summary>
internal sealed class RecordReader(RecordFields fields, PassageOptions options)
{
    /// <summary>Only Windows events have this field. Its text is translated, so their number is read instead.</summary>
    private const string WindowsEventField = "LevelDisplayName";

    /// <summary>Null when no text was named, and the record has no field of a usual name.</summary>
    public string? TextOf(object record)
    {
        if (options.SelectText is { } select)
        {
            return fields.ToText(select(record), "the script block's result");
        }

        if (options.Property is { } property)
        {
            return fields.TextAt(record, property);
        }

        bool hasEmptyField = false;
        foreach (string name in FieldNames.Message)
        {
            if (!fields.TryFind(record, name, out object? value))
            {
                continue;
            }

            if (value is string { Length: > 0 } text)
            {
                return text;
            }

            hasEmptyField |= value is null or string;
        }

        return hasEmptyField ? string.Empty : null;
    }

    /// <summary>Gives a passage its record, and the record's time and level.</summary>
    public Passage Describe(Passage passage, object record)
    {
        passage.Source = record;
        passage.Time ??= ValuesOf(record, FieldNames.Time).Select(ToText).FirstOrDefault();
        passage.Level ??= LevelOf(record);
        return passage;
    }

    private static string ToText(object value) =>
        value switch
        {
            DateTime time => time.ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFFK", CultureInfo.InvariantCulture),
            DateTimeOffset time => time.ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFFK", CultureInfo.InvariantCulture),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? string.Empty,
        };

    private static string? ToLevel(object value, Func<long, string?> scale)
    {
        string text = ToText(value).Trim();
        return long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long number)
            ? scale(number)
            : Levels.Parse(text);
    }

    private string? LevelOf(object record)
    {
        if (
            fields.TryFind(record, WindowsEventField, out _)
            && ValuesOf(record, ["Level"]).FirstOrDefault() is { } number
        )
        {
            return ToLevel(number, NumberedLevels.OfWindowsEvent);
        }

        // A ticket has a priority too, but only a log's record has it beside a message.
        bool isLogRecord = ValuesOf(record, FieldNames.Message).Any();
        IEnumerable<string?> levels = ValuesOf(record, FieldNames.Level)
            .Select(value => ToLevel(value, number => isLogRecord ? NumberedLevels.OfLog(number) : null));
        return levels.FirstOrDefault(static level => level is not null);
    }

    private IEnumerable<object> ValuesOf(object record, string[] names)
    {
        foreach (string name in names)
        {
            if (fields.TryFind(record, name, out object? value) && value is not (null or "") && !fields.IsRecord(value))
            {
                yield return value;
            }
        }
    }
}
