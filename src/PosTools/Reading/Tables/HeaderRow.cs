using PosTools.Reading.Records;

namespace PosTools.Reading.Tables;

/// <summary>Finds the row that names a table's columns, below any titles, notes and empty rows.</summary>
internal static class HeaderRow
{
    /// <summary>The delimiter of a table of one column, whose commas are part of its text.</summary>
    public const char NoDelimiter = '\n';

    /// <summary>The header among a text file's first lines, and its delimiter; null if all are blank.</summary>
    /// <param name="lines">The file's first lines.</param>
    /// <param name="wanted">The columns that the user named.</param>
    public static (TableRow Header, char Delimiter)? Find(IReadOnlyList<string> lines, string[] wanted)
    {
        if (DelimitedTable.FindHeader(lines, row => NamesColumn(row, wanted) && Filled(row) > 1) is { } named)
        {
            return named;
        }

        char likeliest = DelimitedTable.Delimiters.OrderByDescending(each => Agreement(RowsOf(lines, each))).First();
        List<TableRow> whole = RowsOf(lines, NoDelimiter);
        bool isOneColumn = Agreement(RowsOf(lines, likeliest)) == 0 || whole.Exists(row => NamesColumn(row, wanted));
        char delimiter = isOneColumn ? NoDelimiter : likeliest;
        return Find(RowsOf(lines, delimiter), wanted) is { } header ? (header, delimiter) : null;
    }

    /// <summary>The header among a table's first rows; null if all are empty.</summary>
    public static TableRow? Find(List<TableRow> rows, string[] wanted)
    {
        List<TableRow> filled = [.. rows.Take(DelimitedTable.LastHeaderLine).Where(static row => !row.IsEmpty)];
        if (filled.Count == 0)
        {
            return null;
        }

        // A title fills few cells, and a row of values has numbers or dates.
        int widest = filled.Max(Filled);
        List<TableRow> wide = filled.FindAll(row => 2 * Filled(row) > widest);
        return filled.Find(row => NamesColumn(row, wanted) && Filled(row) >= Math.Min(2, widest))
            ?? wide.Where(IsAllNames).OrderByDescending(Filled).FirstOrDefault()
            ?? wide[0];
    }

    /// <summary>Whether the lines are plainly a table, whatever their file is called.</summary>
    public static bool IsTable(IReadOnlyList<string> lines, string[] wanted)
    {
        if (Find(lines, wanted) is not (TableRow header, char delimiter))
        {
            return false;
        }

        // Prose has a space after its commas.
        List<TableRow> below = RowsOf(lines, delimiter).FindAll(row => row.Line > header.Line && !row.IsEmpty);
        bool isTight = !lines[header.Line - 1].Contains(delimiter + " ");
        bool isRegular = below.Count > 0 && below.TrueForAll(row => row.Cells.Length >= header.Cells.Length);
        return NamesColumn(header, wanted) || (delimiter != NoDelimiter && isTight && isRegular && IsAllNames(header));
    }

    /// <summary>Whether the lines are a table with a column that logs and mail use for their text.</summary>
    public static bool HasUsualColumn(IReadOnlyList<string> lines) =>
        Find(lines, []) is (TableRow header, _) && NamesColumn(header, FieldNames.Message);

    private static bool NamesColumn(TableRow row, string[] names) => row.Find(names) >= 0;

    private static int Filled(TableRow row) => row.Cells.Count(static cell => cell.Length > 0);

    private static bool IsAllNames(TableRow row)
    {
        const int LongestName = 60;
        return row.Cells.All(static cell => cell.Length == 0 || (cell.Length <= LongestName && !char.IsDigit(cell[0])));
    }

    /// <summary>How many rows have the commonest number of cells, where that is more than one.</summary>
    private static int Agreement(List<TableRow> rows) =>
        rows.Where(static row => row.Cells.Length > 1)
            .GroupBy(static row => row.Cells.Length)
            .Select(static alike => alike.Count())
            .DefaultIfEmpty()
            .Max();

    private static List<TableRow> RowsOf(IReadOnlyList<string> lines, char delimiter) =>
        [.. DelimitedTable.ReadRows(lines, headerLine: 0, delimiter, reject: static (_, _) => { })];
}
