using PosTools.Infrastructure.Checks;
using PosTools.Reading.Files;
using PosTools.Reading.Input;
using PosTools.Reading.Records;

namespace PosTools.Reading.Tables;

/// <summary>Gives the text of each row of a CSV or TSV file, as soon as the row is complete.</summary>
internal sealed class CsvReader : ILineReader
{
    private readonly string name;
    private readonly PassageOptions options;
    private readonly IReadOnlyList<string> sample;
    private readonly TableRecords? table;
    private readonly int headerLine;
    private readonly char delimiter;
    private readonly bool isOfEvents;
    private readonly NumberList doubtfulLines = new();
    private readonly NumberList linesWithoutLevel = new();

    // The lines of a row whose quotes are still open.
    private readonly List<string> pending = [];
    private int pendingStart;
    private int pendingCharacters;

    /// <param name="name">What errors call the file.</param>
    /// <param name="sample">The file's first lines, which hold its header.</param>
    /// <param name="options">The user's options.</param>
    /// <param name="records">Makes passages of the rows.</param>
    public CsvReader(string name, IReadOnlyList<string> sample, PassageOptions options, RecordReader records)
    {
        this.name = name;
        this.sample = sample;
        this.options = options;
        (TableRow, char)? events = EventViewerTable.Find(sample);
        if ((events ?? HeaderRow.Find(sample, options.FieldNames)) is not (TableRow header, char found))
        {
            return;
        }

        isOfEvents = events is not null;
        headerLine = header.Line;
        delimiter = found;
        table = new TableRecords(header, records, isOfEvents ? EventViewerTable.Fields : []);
        if (table.Fault(options.FieldNames) is { } fault)
        {
            throw new PosToolsException($"'{name}' {fault}");
        }
    }

    public IEnumerable<Passage> Add(string line, int number)
    {
        // Under Get-Content -Tail, a row can have the header's number.
        if (number <= headerLine && PipedLines.AreAlike(sample[number - 1], line))
        {
            return [];
        }

        pendingStart = pending.Count == 0 ? number : pendingStart;
        pending.AddRange(Enumerable.Repeat(string.Empty, number - pendingStart - pending.Count));
        pending.Add(line);
        pendingCharacters += line.Length;
        bool isTooLong = pendingCharacters > Limits.DataLineCharacters;
        bool mayBeWhole = pending.Count == 1 || line.Replace("\"\"", "").Contains('"');
        return mayBeWhole || isTooLong ? ReadPending(mayGoOn: !isTooLong) : [];
    }

    public IEnumerable<Passage> Finish()
    {
        List<Passage> last = ReadPending(mayGoOn: false);
        if (!doubtfulLines.IsEmpty)
        {
            options.Warning?.Invoke(
                $"'{name}', {doubtfulLines.Describe("line")}: the quotes are broken or there are more cells than the "
                    + "header has, so text may be cut short or come from another column. Put quotes round a cell that "
                    + "holds the delimiter, and double the quotes inside it."
            );
        }

        if (!linesWithoutLevel.IsEmpty)
        {
            options.Warning?.Invoke(
                $"'{name}', {linesWithoutLevel.Describe("line")}: the event's level is not a known word, so it has no "
                    + "Level. Save the events as XML, which is the same in every language."
            );
        }

        return last;
    }

    private List<Passage> ReadPending(bool mayGoOn)
    {
        var passages = new List<Passage>();
        int taken = 0;
        while (taken < pending.Count && ReadRow(ref taken, mayGoOn) is { } cells)
        {
            passages.AddRange(table?.Read(cells) ?? []);
        }

        if (isOfEvents && passages.Find(static passage => passage.Level is null) is { } unknown)
        {
            linesWithoutLevel.Add(unknown.Line);
        }

        pending.RemoveRange(0, taken);
        pendingStart += taken;
        pendingCharacters = pending.Sum(static line => line.Length);
        return passages;
    }

    /// <summary>
    /// Reads the row at an index of the pending lines, and moves past it; null if it is not whole yet.
    /// </summary>
    private List<WrittenCell>? ReadRow(ref int index, bool mayGoOn)
    {
        var reader = new RowReader(pending, delimiter) { NextLine = index, Written = [] };
        bool isBroken = reader.Read() is null;
        if (reader.IsUnclosed && mayGoOn)
        {
            return null;
        }

        if (isBroken)
        {
            reader = new RowReader(pending, delimiter)
            {
                NextLine = index,
                Written = [],
                IgnoresQuotes = true,
            };
            reader.Read();
        }

        // Tab-separated files often leave quotation marks bare.
        List<WrittenCell> cells = reader.Written!;
        bool isTooWide = cells.Skip(table?.Width ?? 0).Any(static cell => !string.IsNullOrWhiteSpace(cell.Text));
        if (isTooWide || (isBroken && delimiter is not ('\t' or HeaderRow.NoDelimiter)))
        {
            doubtfulLines.Add(pendingStart + index);
        }

        index = reader.NextLine;
        int linesBefore = pendingStart - 1;
        return cells.ConvertAll(cell => cell with { Start = cell.Start with { Line = cell.Start.Line + linesBefore } });
    }
}
