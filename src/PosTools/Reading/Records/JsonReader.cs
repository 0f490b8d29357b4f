using System.Collections;
using PosTools.Reading.Input;
using PosTools.Text.Passages;

namespace PosTools.Reading.Records;

/// <summary>Gives the message of each record in JSON lines, or in one JSON document.</summary>
/// <param name="name">What errors call the input.</param>
/// <param name="options">The user's options.</param>
/// <param name="records">Makes passages of the records.</param>
internal sealed class JsonReader(string name, PassageOptions options, RecordReader records) : ILineReader
{
    private readonly Func<string, object?> parse = DocumentsBridge.For(PassageFormat.Json, name).ParseJson;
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

    /// <summary>A line that is no record, such as part of a stack trace, is kept as it stands.</summary>
    public IEnumerable<Passage> Add(string line, int number)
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

    public IEnumerable<Passage> ReadDocument(string json)
    {
        foreach (Passage passage in ReadWhole(json))
        {
            yield return passage;
        }

        Finish();
    }

    /// <summary>Reports the records that had no text: as an error if none had any.</summary>
    public IEnumerable<Passage> Finish()
    {
        if (firstFault is not null && recordsWithText == 0)
        {
            throw new PosToolsException($"'{name}': {firstFault.Message}");
        }

        if (firstFault is not null)
        {
            string count = Invariant($"{recordsWithout:N0} record(s) of '{name}' gave no text.");
            options.Warning?.Invoke($"{count} {firstFault.Message}");
        }

        records.Finish();
        return [];
    }

    private List<Passage> ReadWhole(string json)
    {
        try
        {
            return ReadRecords(json, new LineIndex(json).Locate);
        }
        catch (FormatException error)
        {
            throw new PosToolsException($"'{name}' is damaged JSON, {error.Message}", error);
        }
    }

    private List<Passage> ReadRecords(string json, Func<int, SourcePlace> locate)
    {
        var passages = new List<Passage>();
        var strings = new JsonStrings(json, locate);
        foreach (object record in RecordsIn(parse(json)))
        {
            strings.StartRecord();
            passages.AddRange(Read(record, field => strings.Place(field.Text)));
        }

        previous = passages.LastOrDefault() ?? previous;
        return passages;
    }

    /// <summary>The items of a list; or one record; or, where that has no text, the records that it wraps.</summary>
    private IEnumerable<object> RecordsIn(object? value)
    {
        if (value is IDictionary table && !records.HasText(table))
        {
            bool HoldsRecords(IList list) => list is [IDictionary first, ..] && records.HasText(first);
            value = table.Values.OfType<IList>().FirstOrDefault(HoldsRecords) ?? value;
        }

        return (value as IList ?? new[] { value }).OfType<object>();
    }

    private List<Passage> Read(object record, Func<FieldText, Passage> place)
    {
        try
        {
            List<Passage> passages = record is string text
                ? ReadString(text, place)
                : records.Read(record, "a record", place);
            recordsWithText++;
            return passages;
        }
        catch (PosToolsException error) when (error.RepeatKey is not null)
        {
            firstFault ??= error;
            recordsWithout++;
            return [];
        }
    }

    private static List<Passage> ReadString(string text, Func<FieldText, Passage> place) =>
        string.IsNullOrWhiteSpace(text) ? [] : [place(new FieldText(null, text))];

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
