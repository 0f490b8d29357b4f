using System.Collections;

namespace PosTools.Reading.Records;

/// <summary>Finds a record's message when the user has named no field.</summary>
internal static class RecordMessage
{
    /// <summary>
    /// The message, and then any exception that is kept beside it. A log's entry gives a text even if that is empty, so
    /// that its level is counted; another record with an empty message gives none.
    /// </summary>
    /// <exception cref="PosToolsException">No field of a usual name holds text.</exception>
    public static List<FieldText> PartsOf(RecordView record, string description)
    {
        FieldText? message = FindMessage(record);
        FieldText? exception = FindException(record);
        if (message is { } said && !string.IsNullOrWhiteSpace(said.Text))
        {
            return exception is { } trace && !said.Text.Contains(trace.Text.Trim()) ? [said, trace] : [said];
        }

        if (exception is { } alone)
        {
            return [alone];
        }

        FieldText blank = message ?? throw record.Fields.NoTextIn(record.Source, $"Cannot find text in {description}.");
        if (WindowsEvents.IsEvent(record))
        {
            return [new FieldText(blank.Name, WindowsEvents.Summarize(record), IsWritten: false)];
        }

        return RecordFacts.IsLogged(record) ? [new FieldText(blank.Name, string.Empty, IsWritten: false)] : [];
    }

    /// <summary>
    /// The journal writes a message that has control characters as its bytes, and two messages as a list.
    /// </summary>
    private static string? FromJournal(object? value)
    {
        if (value is not IList list)
        {
            return value as string;
        }

        List<object?> items = [.. list.Cast<object?>()];
        byte[] bytes =
        [
            .. items
                .Where(static item => item is long or int)
                .Select(static item => (byte)Convert.ToInt64(item, CultureInfo.InvariantCulture)),
        ];
        return bytes.Length == items.Count
            ? Encoding.UTF8.GetString(bytes)
            : string.Join("\n", items.Select(FromJournal));
    }

    /// <summary>The first usual field that has text, or else the first that is empty.</summary>
    private static FieldText? FindMessage(RecordView record)
    {
        FieldText? empty = null;
        foreach (string name in FieldNames.Message)
        {
            if (!record.TryFind(name, out object? value))
            {
                continue;
            }

            if (value is string { Length: > 0 } text)
            {
                return Array.IndexOf(FieldNames.Template, name) < 0
                    ? new FieldText(name, text)
                    : new FieldText(name, MessageTemplate.Fill(text, record), IsWritten: false);
            }

            if (value is IList && record.HasExactly("MESSAGE"))
            {
                return new FieldText(name, FromJournal(value)!, IsWritten: false);
            }

            empty ??= value is null or string ? new FieldText(name, string.Empty, IsWritten: false) : null;
        }

        return empty;
    }

    private static FieldText? FindException(RecordView record)
    {
        foreach (string name in FieldNames.Exception)
        {
            if (record.TryFind(name, out object? value) && value is string text && !string.IsNullOrWhiteSpace(text))
            {
                return RecordFacts.IsLogged(record) ? new FieldText(name, text) : null;
            }
        }

        return null;
    }
}
