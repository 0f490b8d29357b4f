using System.Collections;
using PosTools.Text.Passages;

namespace PosTools.Reading.Records;

/// <summary>Gives the message of each record in JSON lines, or in one JSON document.</summary>
/// <param name="name">What errors call the input.</param>
/// <param name="options">The user's options.</param>
/// <param name="parse">The optional assembly's parser.</param>
internal sealed class JsonReader(string name, PassageOptions options, Func<string, object?> parse)
{
    private static readonly RecordFields Fields = new();

    private readonly RecordReader records = new(Fields, options);
    private PosToolsException? firstFault;
    private int recordsWithText;
    private int recordsWithout;
    private bool hasWarnedOfDamage;
    private Passage? previous;

    /// <summary>Whether most lines are whole records, so that each can be read by itself.</summary>
    public static bool IsLines(IReadOnlyList<string> firstLines)
    {
        List<string> lines =
        [
            .. firstLines.Select(static line => line.TrimEnd()).Where(static line => line.Length > 0),
        ];
        return 2 * lines.Count(static line => line is ['{', .., '}']) >= lines.Count;
    }

    public IEnumerable<Passage> ReadLines(IEnumerable<string> lines)
    {
        int number = 0;
        foreach (string line in lines)
        {
            number++;
            foreach (Passage passage in ReadLine(line, number))
            {
                yield return passage;
            }
        }

        Finish();
    }

    /// <summary>A line that is no record, such as part of a stack trace, is kept as it stands.</summary>
    public List<Passage> ReadLine(string line, int number)
    {
        string text = line.Trim();
        if (text.Length == 0)
        {
            return [];
        }

        try
        {
            if (text[0] == '{')
            {
                return ReadRecords(line, index => new SourcePlace(number, index + 1));
            }
        }
        catch (FormatException)
        {
            WarnOfDamage(number);
        }

        int column = line.Length - line.TrimStart().Length + 1;
        return
        [
            new Passage(text, PassageKinds.Message)
            {
                Line = number,
                Column = column,
                Time = previous?.Time,
                Level = previous?.Level,
            },
        ];
    }

    public List<Passage> ReadDocument(string json)
    {
        try
        {
            List<Passage> passages = ReadRecords(json, new LineIndex(json).Locate);
            Finish();
            return passages;
        }
        catch (FormatException error)
        {
            throw new PosToolsException($"'{name}' is damaged JSON, {error.Message}", error);
        }
    }

    /// <summary>Reports the records that had no text: as an error if none had any.</summary>
    public void Finish()
    {
        if (firstFault is null)
        {
            return;
        }

        if (recordsWithText == 0)
        {
            throw new PosToolsException($"'{name}': {firstFault.Message}");
        }

        string count = Invariant($"{recordsWithout:N0} record(s) of '{name}' gave no text.");
        options.Warning?.Invoke($"{count} {firstFault.Message}");
    }

    private static bool IsListOfRecords(object? value) => value is IList and [IDictionary, ..];

    private List<Passage> ReadRecords(string json, Func<int, SourcePlace> locate)
    {
        var passages = new List<Passage>();
        int cursor = 0;
        foreach (object record in RecordsIn(parse(json)))
        {
            if (TextOf(record) is not { } text || string.IsNullOrWhiteSpace(text))
            {
                continue;
            }

            // Text that is not in the JSON word for word would be looked for to the end, for every record.
            Passage? passage = cursor < 0 ? null : JsonStrings.Find(json, ref cursor, text, locate);
            if (passage is null)
            {
                passage = new Passage(text.Trim(), PassageKinds.Message) { Line = locate(0).Line };
                cursor = -1;
            }

            previous = records.Describe(passage, record);
            passages.Add(passage);
        }

        return passages;
    }

    /// <summary>The items of a list; or one record; or, where that has no text, the records that it wraps.</summary>
    private IEnumerable<object> RecordsIn(object? value)
    {
        if (value is IList items)
        {
            return items.OfType<object>();
        }

        bool HasText(object record) =>
            options.Property is { } path
                ? Fields.TryFind(record, path, out _)
                : FieldNames.Message.Any(field => Fields.TryFind(record, field, out _));
        if (value is IDictionary table && options.SelectText is null && !HasText(table))
        {
            IList? wrapped = table
                .Values.OfType<IList>()
                .FirstOrDefault(list => IsListOfRecords(list) && HasText(list[0]!));
            return wrapped?.OfType<object>() ?? [table];
        }

        return value is null ? [] : [value];
    }

    private string? TextOf(object record)
    {
        try
        {
            string text =
                record as string
                ?? records.TextOf(record)
                ?? throw Fields.NoTextIn(record, "A record has no field of a usual name.");
            recordsWithText++;
            return text;
        }
        catch (PosToolsException error) when (error.RepeatKey is not null)
        {
            firstFault ??= error;
            recordsWithout++;
            return null;
        }
    }

    private void WarnOfDamage(int line)
    {
        if (!hasWarnedOfDamage)
        {
            hasWarnedOfDamage = true;
            options.Warning?.Invoke(
                Invariant($"{name}, line {line}: this is not valid JSON. Such lines are given as they stand.")
            );
        }
    }
}
