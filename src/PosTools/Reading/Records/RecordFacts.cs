using PosTools.Text.Values;

namespace PosTools.Reading.Records;

/// <summary>Finds the time, level, host, component and event id of a record.</summary>
internal sealed class RecordFacts(RecordFields fields)
{
    private readonly WindowsEvents events = new(fields);
    private readonly RecordLevel levels = new(fields);

    /// <summary>Gives a passage its record, and what the record says of itself.</summary>
    public void Describe(Passage passage, object record)
    {
        bool isEvent = events.IsEvent(record);
        string? level = LevelOf(record, isEvent);
        passage.Source = record;
        passage.Time ??= fields.FirstText(record, FieldNames.Time);
        passage.Level ??= level ?? MessageOpening.Of(passage.Text).Level;
        passage.Host ??= fields.FirstText(record, FieldNames.Host);
        passage.Component ??= isEvent ? events.ProviderOf(record) : ComponentOf(record, isLogged: level is not null);
        passage.EventId ??= isEvent ? events.IdOf(record) : fields.FirstText(record, FieldNames.EventId);
    }

    /// <summary>Whether the record has a level, and so is a log's entry rather than a ticket or a mail.</summary>
    public bool IsLogged(object record) => LevelOf(record, events.IsEvent(record)) is not null;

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
    private string? LevelOf(object record, bool isEvent) =>
        (isEvent ? events.LevelOf(record) : null) ?? levels.Of(record);

    private string? ComponentOf(object record, bool isLogged)
    {
        string? name = fields.FirstText(record, FieldNames.Component);
        name ??= isLogged ? fields.FirstText(record, FieldNames.LoggedComponent) : null;
        return name is null ? null : WithoutProcess(name);
    }
}
