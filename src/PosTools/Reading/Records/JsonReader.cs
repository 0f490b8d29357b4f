using System.Collections;
using System.Text.RegularExpressions;
using PosTools.Reading.Input;
using PosTools.Text.Passages;
using PosTools.Text.Spelling;
using PosTools.Text.Values;

namespace PosTools.Reading.Records;

/// <summary>Gives the message of each record in JSON lines, or in one JSON document.</summary>
/// <param name="name">What errors call the input.</param>
/// <param name="options">The user's options.</param>
/// <param name="records">Makes passages of the records.</param>
internal sealed class JsonReader(string name, PassageOptions options, RecordReader records) : ILineReader
{
    private readonly Func<string, object?> parse = DocumentsBridge.For(PassageFormat.Json, name).ParseJson;
    private readonly OpenRecord open = new();
    private readonly OpeningComments comments = new();
    private PosToolsException? firstFault;
    private int recordsWithText;
    private int recordsWithout;
    private bool hasWarnedOfDamage;
    private int lastNumber;

    /// <summary>
    /// Whether the lines are whole records, and perhaps their stack traces, so that each is read alone.
    /// </summary>
    public static bool IsLines(IReadOnlyList<string> firstLines)
    {
        List<string> lines = OpeningComments.Skip(
            firstLines.Select(static line => line.TrimStart(Characters.ByteOrderMark).TrimEnd())
        );
        lines.RemoveAll(static line => line.Length == 0);
        if ((lines is [] && firstLines.All(string.IsNullOrWhiteSpace)) || lines is [['{', .., '}'], ..])
        {
            return true;
        }

        // The frames of a stack trace do not count against the records, but the inside of one document does.
        bool mayBeDocument = lines.FirstOrDefault()?.Trim() is "[" or ['{', ..] or ['[', '{', ..];
        int counted = mayBeDocument ? lines.Count : lines.Count(static line => !char.IsWhiteSpace(line[0]));
        int wholeRecords = lines.Count(static line => line is ['{', .., '}']);
        return wholeRecords > 0 && 2 * wholeRecords >= counted;
    }

    /// <summary>
    /// Whether a line opens as a record does. Braces in a stack trace seldom have a quote after them.
    /// </summary>
    public static bool StartsRecord(string line)
    {
        int brace = line.SkipWhiteSpace(line.At(0) == Characters.ByteOrderMark ? 1 : 0);
        return line.At(brace) == '{' && line.At(line.SkipWhiteSpace(brace + 1)) is '"' or '}';
    }

    /// <summary>A line that is no record, such as part of a stack trace, joins the record before it.</summary>
    public IEnumerable<Passage> Add(string line, int number)
    {
        // Files that were joined, or appended to by Windows PowerShell, have a byte-order mark before each part.
        line = comments.Blank(line.TrimStart(Characters.ByteOrderMark));
        bool startsRecord = StartsRecord(line);
        bool followsGap = number != lastNumber + 1;
        lastNumber = number;

        var finished = new List<Passage>();
        if (startsRecord || followsGap)
        {
            finished.AddRange(Flush());
            open.Start(null);
        }

        List<Passage>? passages = startsRecord ? TryReadLine(line, number) : null;
        if (passages is [.., Passage last])
        {
            finished.AddRange(passages.Take(passages.Count - 1));
            open.Start(last);
        }
        else if (passages is null && !string.IsNullOrWhiteSpace(line) && open.Add(line, number) is { } full)
        {
            finished.Add(full);
        }

        return finished;
    }

    /// <summary>Gives the record that is waiting for a stack trace.</summary>
    public Passage[] Flush() => open.Flush() is { } passage ? [passage] : [];

    public IEnumerable<Passage> ReadDocument(string json)
    {
        foreach (Passage passage in ReadWhole(json))
        {
            yield return passage;
        }

        ReportFaults();
    }

    public IEnumerable<Passage> Finish()
    {
        foreach (Passage last in Flush())
        {
            yield return last;
        }

        ReportFaults();
    }

    /// <summary>Reports the records that had no text: as an error if none had any.</summary>
    private void ReportFaults()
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
    }

    /// <summary>Null for a line that is not valid JSON.</summary>
    private List<Passage>? TryReadLine(string line, int number)
    {
        try
        {
            return ReadRecords([parse(line)], new JsonStrings(line, index => new SourcePlace(number, index + 1)));
        }
        catch (FormatException)
        {
            WarnOfDamage(number);
            return null;
        }
    }

    private List<Passage> ReadWhole(string json)
    {
        try
        {
            return ReadRecords(ParseValues(json), new JsonStrings(json, new LineIndex(json).Locate));
        }
        catch (FormatException error)
        {
            throw new PosToolsException($"'{name}' is damaged JSON, {error.Message}", error);
        }
    }

    /// <summary>
    /// One value, or several that were written one after another, as by jq or by appending ConvertTo-Json's output.
    /// </summary>
    private IEnumerable<object?> ParseValues(string json)
    {
        // No string holds a line break, and within one value a comma would stand here.
        string listed = Regex.Replace(json, @"([}\]])(\s*\n)\uFEFF?(?=[{\[])", "$1,$2");
        return listed == json ? [parse(json)] : ((IList)parse($"[{listed}\n]")!).Cast<object?>();
    }

    private List<Passage> ReadRecords(IEnumerable<object?> values, JsonStrings strings)
    {
        var passages = new List<Passage>();
        foreach (object? value in values)
        {
            foreach (object record in RecordsIn(value))
            {
                strings.StartRecord();
                passages.AddRange(Read(record, strings.Place));
            }
        }

        return passages;
    }

    /// <summary>The items of a list; or one record; or, where that has no text, the records that it wraps.</summary>
    private IEnumerable<object> RecordsIn(object? value)
    {
        if (value is IDictionary batch && OtlpRecords.IsBatch(batch))
        {
            return OtlpRecords.Of(batch);
        }

        if (value is IDictionary table && !records.HasText(table))
        {
            bool HoldsRecords(IList list) => list is [IDictionary first, ..] && records.HasText(first);
            value = table.Values.OfType<IList>().FirstOrDefault(HoldsRecords) ?? value;
        }

        return value switch
        {
            null => [],
            IList items => items.OfType<object>(),
            _ => [value],
        };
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
