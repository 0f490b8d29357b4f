using PosTools.Reading.Records;
using PosTools.Text.Passages;

namespace PosTools.Reading.Tables;

/// <summary>Reads the rows below a header as records, whose fields are named as Import-Csv names them.</summary>
internal sealed class TableRecords
{
    private readonly TableRow header;
    private readonly RecordReader records;
    private readonly List<string> names = [];
    private readonly string[] aliases;

    /// <param name="header">The row of names.</param>
    /// <param name="records">Makes passages of the rows.</param>
    /// <param name="aliases">A second name for each column, where the table is of a known kind.</param>
    public TableRecords(TableRow header, RecordReader records, string[] aliases)
    {
        this.header = header;
        this.records = records;
        this.aliases = aliases;
        int used = Array.FindLastIndex(header.Cells, static cell => cell.Length > 0) + 1;
        foreach (string name in header.Cells.Take(used).Concat(aliases.Skip(used)))
        {
            AddColumn(name);
        }

        Width = names.Count;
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

        Passage Place(FieldText field)
        {
            int column = field is { IsWritten: true, Name: { } name } ? IndexOf(name) : -1;
            return column >= 0
                ? cells[column].ToMessage()
                : Passage.Placed(field.Text.Trim(), new SourcePlace(cells[0].Start.Line, 1));
        }
    }

    private static bool IsSame(string one, string other) => one.Equals(other, StringComparison.OrdinalIgnoreCase);

    private int IndexOf(string name)
    {
        int column = names.FindIndex(each => IsSame(each, name));
        return column >= 0 ? column : Array.FindIndex(aliases, alias => IsSame(alias, name));
    }

    /// <summary>A column with no name of its own is H1, H2 and so on.</summary>
    private void AddColumn(string name)
    {
        for (int number = 1; name.Length == 0 || names.Exists(taken => IsSame(taken, name)); number++)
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

        for (int column = 0; column < aliases.Length; column++)
        {
            record[aliases[column]] = record[names[column]];
        }

        return record;
    }
}
