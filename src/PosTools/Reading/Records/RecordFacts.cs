using PosTools.Text.Values;

namespace PosTools.Reading.Records;

/// <summary>Finds the time, level, host, component and event id of a record.</summary>
internal static class RecordFacts
{
    /// <summary>Gives a passage what its record says of itself.</summary>
    public static void Describe(Passage passage, RecordView record)
    {
        bool isEvent = WindowsEvents.IsEvent(record);
        string? level = LevelOf(record, isEvent);
        passage.Time ??= record.FirstText(FieldNames.Time);
        passage.Level ??= level ?? MessageOpening.Of(passage.Text).Level;
        passage.Host ??= record.FirstText(FieldNames.Host);
        passage.Component ??= isEvent
            ? WindowsEvents.ProviderOf(record)
            : ComponentOf(record, isLogged: level is not null);
        passage.EventId ??= isEvent ? WindowsEvents.IdOf(record) : record.FirstText(FieldNames.EventId);
    }

    /// <summary>Whether the record has a level, and so is a log's entry rather than a ticket or a mail.</summary>
    public static bool IsLogged(RecordView record) => LevelOf(record, WindowsEvents.IsEvent(record)) is not null;

    /// <summary>Takes the 71 off <c>sshd[71]</c>.</summary>
    private static string WithoutProcess(string name)
    {
        int bracket = name.LastIndexOf('[');
        bool hasProcess =
            bracket > 0
            && name.Substring(bracket + 1).TrimEnd(':') is [_, .., ']'] rest
            && rest.TrimEnd(']').All(char.IsDigit);
        return hasProcess ? name.Substring(0, bracket) : name;
    }

    /// <summary>Log shippers give an event a level in words of their own.</summary>
    private static string? LevelOf(RecordView record, bool isEvent) =>
        (isEvent ? WindowsEvents.LevelOf(record) : null) ?? RecordLevel.Of(record);

    private static string? ComponentOf(RecordView record, bool isLogged)
    {
        string? name = record.FirstText(FieldNames.Component);
        name ??= isLogged ? record.FirstText(FieldNames.LoggedComponent) : null;
        return name is null ? null : WithoutProcess(name);
    }
}
