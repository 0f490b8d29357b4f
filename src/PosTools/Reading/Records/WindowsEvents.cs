using System.Collections;
using PosTools.Text.Values;

namespace PosTools.Reading.Records;

/// <summary>Reads the objects of Get-WinEvent and Get-EventLog: live, deserialized or exported.</summary>
internal static class WindowsEvents
{
    private const long AuditFailure = 0x10_0000_0000_0000;
    private const long AuditSuccess = 0x20_0000_0000_0000;

    /// <summary>What Windows PowerShell's ConvertTo-Json leaves of a value that lies too deep.</summary>
    private const string LostValue = "System.Diagnostics.Eventing.Reader.EventProperty";

    private static readonly HashSet<string> OwnFields = new(FieldNames.WindowsFields, StringComparer.Ordinal);

    /// <summary>Whether it has a field that only events have, or is what Select-Object leaves of an event.</summary>
    public static bool IsEvent(RecordView record)
    {
        if (record.HasAny(FieldNames.WindowsSigns))
        {
            return true;
        }

        // A row of only a level and a message could be anything.
        bool hasKind = record.Has("Id") || record.Has("TimeCreated");
        bool mayBeEvent = (hasKind && record.Has("Level")) || record.Has("EntryType");
        return mayBeEvent && record.HasOnly(OwnFields);
    }

    /// <summary>Numbers come first, as the words are translated.</summary>
    public static string? LevelOf(RecordView record)
    {
        if (record.TextOf("EntryType") is { } type)
        {
            return NumberedLevels.Parse(type) is long code
                ? NumberedLevels.OfEventLogEntry(code)
                : WindowsLevelWords.Parse(type);
        }

        string? written = record.TextOf("Level");
        long? number = NumberedLevels.Parse(written);
        if (number > 0)
        {
            return NumberedLevels.OfWindowsEvent(number.Value) ?? Shown("LevelDisplayName");
        }

        // An audit has the level 0, which is shown as Information even when it failed.
        string? level = number == 0 ? Levels.Info : Shown("LevelDisplayName") ?? Shown("Level");
        return level is null or Levels.Info ? AuditLevelOf(record) ?? level : level;

        string? Shown(string name) => record.TextOf(name) is { } word ? WindowsLevelWords.Parse(word) : null;
    }

    public static string? ProviderOf(RecordView record) => record.FirstText(["ProviderName", "Source"]);

    /// <summary>An instance id is the event's id with flags in its upper half.</summary>
    public static string? IdOf(RecordView record)
    {
        string? id = record.FirstText(["EventID", "Id"]);
        long? fromInstance = id is null ? NumberedLevels.Parse(record.TextOf("InstanceId")) & ushort.MaxValue : null;
        return id ?? fromInstance?.ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>
    /// The text of an event whose message Windows did not render: its id, its provider and its values.
    /// </summary>
    public static string Summarize(RecordView record)
    {
        string id = IdOf(record) is { } number ? $" {number}" : string.Empty;
        string provider = ProviderOf(record) is { } name ? $" from {name}" : string.Empty;
        string values = string.Join(", ", ValuesOf(record));
        return values.Length == 0 ? $"Event{id}{provider}" : $"Event{id}{provider}: {values}";
    }

    private static long? ParseMask(string? text)
    {
        if (text is ['0', 'x', ..])
        {
            bool isHex = long.TryParse(
                text.Substring(2),
                NumberStyles.HexNumber,
                CultureInfo.InvariantCulture,
                out long mask
            );
            return isHex ? mask : null;
        }

        return NumberedLevels.Parse(text);
    }

    private static string? AuditLevelOf(RecordView record)
    {
        string? keywords = record.TextOf("Keywords");
        if (ParseMask(keywords) is long mask)
        {
            return (mask & (AuditFailure | AuditSuccess)) switch
            {
                AuditFailure => Levels.Error,
                AuditSuccess => Levels.Info,
                _ => null,
            };
        }

        IEnumerable<object?> names = ListOf(record, "KeywordsDisplayNames") ?? [record.TextOf("KeywordsDisplayNames")];
        return WindowsLevelWords.Parse(string.Join(",", names.Append(keywords)));
    }

    private static IEnumerable<string> ValuesOf(RecordView record)
    {
        foreach (object? item in ListOf(record, "Properties") ?? ListOf(record, "ReplacementStrings") ?? [])
        {
            object? inner = null;
            bool isWrapped = item is not null && record.Fields.TryFind(item, "Value", out inner);
            string? text = record.Fields.TextOf(isWrapped ? inner : item);
            if (text is not (null or LostValue))
            {
                yield return text;
            }
        }
    }

    private static IEnumerable<object?>? ListOf(RecordView record, string name) =>
        record.TryFind(name, out object? value) && value is IList items ? items.Cast<object?>() : null;
}
