namespace PosTools.Words.Reading;

/// <summary>A row of a table, with the number of the line that it starts on.</summary>
internal sealed record TableRow(int Line, string[] Cells)
{
    public bool IsEmpty => Cells.All(static cell => cell.Length == 0);

    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : string.Empty;

    /// <summary>The first column headed by one of the names, in any letter case; or -1.</summary>
    public int Find(params string[] names) =>
        names
            .Select(name => Array.FindIndex(Cells, cell => cell.Equals(name, StringComparison.OrdinalIgnoreCase)))
            .Where(static index => index >= 0)
            .DefaultIfEmpty(-1)
            .First();
}

/// <summary>Reads tables as spreadsheets and Export-Csv save them: commas, semicolons or tabs, quotes, and titles above the header.</summary>
internal static class DelimitedTable
{
    private const int LastHeaderLine = 20;
    private static readonly char[] Delimiters = [',', ';', '\t', '|'];

    /// <summary>Finds the first line that, with some delimiter, is a header that <paramref name="isHeader"/> accepts.</summary>
    public static (TableRow Header, char Delimiter)? FindHeader(
        IReadOnlyList<string> lines,
        Func<TableRow, bool> isHeader
    )
    {
        for (int index = 0; index < Math.Min(lines.Count, LastHeaderLine); index++)
        {
            foreach (char delimiter in Delimiters)
            {
                int next = 0;
                if (
                    ReadRow([lines[index]], ref next, delimiter) is { } cells
                    && new TableRow(index + 1, cells) is var row
                    && isHeader(row)
                )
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
    )
    {
        for (int next = headerLine; next < lines.Count; )
        {
            int line = next + 1;

            // Tab-separated files often leave quotation marks bare.
            int alone = 0;
            if (
                delimiter == '\t'
                && lines[next].Split('\t') is var bare
                && (bare.Contains("\"") || ReadRow([lines[next]], ref alone, delimiter) is null)
            )
            {
                next++;
                yield return new TableRow(line, [.. bare.Select(Trim)]);
                continue;
            }

            yield return new TableRow(
                line,
                ReadRow(lines, ref next, delimiter)
                    ?? throw PosToolsException.At(path, line, "a quoted field is not closed properly.")
            );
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
        List<string> lines = TextFile.ReadLines(path, encoding, warn);
        (TableRow header, char delimiter) = FindHeader(lines, row =>
            row.Find(keyColumn) >= 0 && row.Find(valueColumn) >= 0
        ) ?? throw new PosToolsException($"'{path}' has no header row with the columns {keyColumn} and {valueColumn}.");
        (int key, int value) = (header.Find(keyColumn), header.Find(valueColumn));
        var pairs = new List<(int, string, string)>();
        foreach (
            TableRow row in ReadRows(lines, header.Line, delimiter, path)
                .Where(row => !row.IsEmpty && !row.Cells.SequenceEqual(header.Cells))
        )
        {
            if (row[key].Length == 0 || row[value].Length == 0)
            {
                throw PosToolsException.At(
                    path,
                    row.Line,
                    $"the {(row[key].Length == 0 ? keyColumn : valueColumn)} column is empty."
                );
            }

            CheckWidth(row, header, path);
            pairs.Add((row.Line, row[key], row[value]));
        }

        return pairs;
    }

    /// <summary>Refuses a row with surplus cells, since its columns have probably shifted.</summary>
    public static void CheckWidth(TableRow row, TableRow header, string? path)
    {
        if (row.Cells.Skip(header.Cells.Length).Any(static cell => cell.Length > 0))
        {
            throw PosToolsException.At(
                path,
                row.Line,
                "the row has more cells than the header. Put quotes round a cell that holds the delimiter."
            );
        }
    }

    public static string Trim(string cell) => cell.Trim().Trim('\u200B', '\uFEFF').Trim();

    /// <summary>Reads the row at line index <paramref name="next"/> and moves past it; null when its quotes are broken.</summary>
    private static string[]? ReadRow(IReadOnlyList<string> lines, ref int next, char delimiter)
    {
        var cells = new List<string>();
        string line = lines[next++];
        for (int at = 0; at <= line.Length; at++)
        {
            int start = at;
            while (start < line.Length && line[start] == ' ')
            {
                start++;
            }

            var quoted = start < line.Length && line[start] == '"' ? new StringBuilder() : null;
            for (at = quoted is null ? start : start + 1; quoted is not null; at++)
            {
                if (at == line.Length)
                {
                    if (next == lines.Count)
                    {
                        return null;
                    }

                    (line, at) = (lines[next++], -1);
                    quoted.Append('\n');
                }
                else if (line[at] != '"' || (++at < line.Length && line[at] == '"'))
                {
                    quoted.Append(line[at]);
                }
                else
                {
                    break;
                }
            }

            int end = line.IndexOf(delimiter, at) is >= 0 and int found ? found : line.Length;
            string rest = Trim(line.Substring(at, end - at));
            if (quoted is not null && rest.Length > 0)
            {
                return null;
            }

            cells.Add(quoted is null ? rest : Trim(quoted.ToString()));
            at = end;
        }

        return [.. cells];
    }
}
