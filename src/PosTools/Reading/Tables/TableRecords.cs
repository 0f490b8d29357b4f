using PosTools.Reading.Records;
using PosTools.Text.Passages;

namespace PosTools.Reading.Tables;

/// <summary>Reads the rows below a header as records, whose fields are named as Import-Csv names them.</summary>
internal sealed class TableRecords
{
    private readonly TableRow header;
    private readonly RecordReader records;
    private readonly List<string> names = [];

    public TableRecords(TableRow header, RecordReader records)
    {
        this.header = header;
        this.records = records;
        int used = Array.FindLastIndex(header.Cells, static cell => cell.Length > 0) + 1;
        foreach (string cell in header.Cells.Take(used))
        {
            AddColumn(cell);
        }

        Width = used;
    }

    /// <summary>How many columns the header has.</summary>
    public int Width { get; }

    /// <summary>
    /// What keeps text from being read, as the end of a sentence about the table; null if nothing does.
    /// </summary>
    public string? Fault(string[] wanted)
    {
        string columns = $"Its columns are: {string.Join(", ", names)}.";
        if (wanted.FirstOrDefault(name => IndexOf(name) < 0) is { } missing)
        {
            return $"has no column '{missing}'. {columns}";
        }

        if (wanted.FirstOrDefault(name => header.Cells.Count(cell => IsSame(cell, name)) > 1) is { } doubled)
        {
            return $"has several columns called '{doubled}'. Rename all but one.";
        }

        return records.HasText(ToRecord([])) ? null : $"is a table. Name the column to read with -Property. {columns}";
    }

    /// <summary>Gives nothing for an empty row, or for a header that is repeated.</summary>
    public List<Passage> Read(IReadOnlyList<WrittenCell> cells)
    {
        string[] texts = [.. cells.Select(static cell => DelimitedTable.Trim(cell.Text))];
        if (texts.All(static text => text.Length == 0) || texts.SequenceEqual(header.Cells))
        {
            return [];
        }

        while (names.Count <= Array.FindLastIndex(texts, static text => text.Length > 0))
        {
            AddColumn(string.Empty);
        }

        return records.Read(ToRecord(texts), "a row", Place);

        Passage Place(FieldText field) =>
            field.Name is { } name
                ? cells[IndexOf(name)].ToMessage()
                : Passage.Placed(field.Text.Trim(), [new SourcePlace(cells[0].Start.Line, 1)]);
    }

    private static bool IsSame(string one, string other) => one.Equals(other, StringComparison.OrdinalIgnoreCase);

    private int IndexOf(string name) => names.FindIndex(column => IsSame(column, name));

    /// <summary>A column with no name of its own is H1, H2 and so on.</summary>
    private void AddColumn(string name)
    {
        for (int number = 1; name.Length == 0 || IndexOf(name) >= 0; number++)
        {
            name = Invariant($"H{number}");
        }

        names.Add(name);
    }

    private Dictionary<string, object?> ToRecord(string[] texts)
    {
        var record = new Dictionary<string, object?>(names.Count, StringComparer.OrdinalIgnoreCase);
        for (int column = 0; column < names.Count; column++)
        {
            record[names[column]] = column < texts.Length ? texts[column] : string.Empty;
        }

        return record;
    }
}
