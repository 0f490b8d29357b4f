namespace PosTools.Reading.Tables;

/// <summary>A row of a table, with the number of the line that it starts on.</summary>
internal sealed record TableRow(int Line, string[] Cells)
{
    public bool IsEmpty => Cells.All(static cell => cell.Length == 0);

    /// <summary>A cell; empty for a column that the row lacks, and for -1.</summary>
    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : string.Empty;

    /// <summary>The first column headed by one of the names, in any letter case; or -1.</summary>
    public int Find(params string[] names)
    {
        foreach (string name in names)
        {
            int column = Array.FindIndex(Cells, cell => cell.Equals(name, StringComparison.OrdinalIgnoreCase));
            if (column >= 0)
            {
                return column;
            }
        }

        return -1;
    }
}
