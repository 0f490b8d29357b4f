using PosTools.Reading.Files;
using PosTools.Text.Spelling;

namespace PosTools.Reading.Tables;

/// <summary>
/// Reads tables as spreadsheets and Export-Csv save them: commas, semicolons or tabs, quotes, and titles above the
/// header.
/// </summary>
internal static class DelimitedTable
{
    public const string TooWide =
        "the row has more cells than the header. Put quotes round a cell that holds the delimiter.";

    public const int LastHeaderLine = 20;
    public static readonly char[] Delimiters = [',', ';', '\t', '|'];

    /// <summary>
    /// Finds the first line that, with some delimiter, is a header that <paramref name="isHeader"/> accepts.
    /// </summary>
    public static (TableRow Header, char Delimiter)? FindHeader(
        IReadOnlyList<string> lines,
        Func<TableRow, bool> isHeader
    )
    {
        for (int index = 0; index < Math.Min(lines.Count, LastHeaderLine); index++)
        {
            foreach (char delimiter in Delimiters)
            {
                string[]? cells = RowReader.ReadAlone(lines[index], delimiter);
                if (cells is null)
                {
                    continue;
                }

                var row = new TableRow(index + 1, cells);
                if (isHeader(row))
                {
                    return (row, delimiter);
                }
            }
        }

        return null;
    }

    /// <summary>The rows after line <paramref name="headerLine"/>, empty ones included.</summary>
    public static IEnumerable<TableRow> ReadRows(
        IReadOnlyList<string> lines,
        int headerLine,
        char delimiter,
        string? path
    ) => ReadRows(lines, headerLine, delimiter, (line, cause) => throw PosToolsException.At(path, line, cause));

    /// <summary>Likewise, but tells <paramref name="reject"/> of a line with broken quotes, and goes on.</summary>
    public static IEnumerable<TableRow> ReadRows(
        IReadOnlyList<string> lines,
        int headerLine,
        char delimiter,
        Action<int, string> reject
    )
    {
        var reader = new RowReader(lines, delimiter) { NextLine = headerLine };
        while (!reader.IsAtEnd)
        {
            string text = lines[reader.NextLine];
            int line = reader.NextLine + 1;
            if (delimiter == '\t' && HasBareQuotes(text))
            {
                reader.NextLine++;
                yield return new TableRow(line, [.. text.Split('\t').Select(Trim)]);
                continue;
            }

            if (reader.Read() is { } cells)
            {
                yield return new TableRow(line, cells);
                continue;
            }

            reject(line, "a quoted field is not closed properly.");
            reader.NextLine = line;
        }
    }

    /// <summary>Reads the two named columns of a lexicon or tag map.</summary>
    public static List<(int Line, string Key, string Value)> ReadPairs(
        string path,
        string keyColumn,
        string valueColumn,
        Encoding? encoding,
        Action<string>? warn
    )
    {
        bool IsHeader(TableRow row) => row.Find(keyColumn) >= 0 && row.Find(valueColumn) >= 0;

        List<string> lines = TextFile.ReadLines(path, encoding, warn);
        if (FindHeader(lines, IsHeader) is not (TableRow header, char delimiter))
        {
            throw new PosToolsException($"'{path}' has no header row with the columns {keyColumn} and {valueColumn}.");
        }

        int key = header.Find(keyColumn);
        int value = header.Find(valueColumn);
        var pairs = new List<(int, string, string)>();
        foreach (TableRow row in ReadRows(lines, header.Line, delimiter, path))
        {
            bool repeatsHeader = row.Cells.SequenceEqual(header.Cells);
            if (row.IsEmpty || repeatsHeader)
            {
                continue;
            }

            if (row[key].Length == 0 || row[value].Length == 0)
            {
                string emptyColumn = row[key].Length == 0 ? keyColumn : valueColumn;
                throw PosToolsException.At(path, row.Line, $"the {emptyColumn} column is empty.");
            }

            CheckWidth(row, header, path);
            pairs.Add((row.Line, row[key], row[value]));
        }

        return pairs;
    }

    /// <summary>Refuses a row with surplus cells, since its columns have probably shifted.</summary>
    public static void CheckWidth(TableRow row, TableRow header, string? path)
    {
        if (IsTooWide(row, header))
        {
            throw PosToolsException.At(path, row.Line, TooWide);
        }
    }

    public static bool IsTooWide(TableRow row, TableRow header) =>
        row.Cells.Skip(header.Cells.Length).Any(static cell => cell.Length > 0);

    /// <summary>Drops white space from both ends, with the invisible kinds that pasted text carries.</summary>
    public static string Trim(string cell) =>
        cell.Trim().Trim(Characters.ZeroWidthSpace, Characters.ByteOrderMark).Trim();

    /// <summary>Tab-separated files often leave quotation marks bare.</summary>
    private static bool HasBareQuotes(string line) =>
        line.Split('\t').Contains("\"") || RowReader.ReadAlone(line, '\t') is null;
}
