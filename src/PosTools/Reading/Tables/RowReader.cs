using PosTools.Text.Passages;

namespace PosTools.Reading.Tables;

/// <summary>
/// Cuts lines into rows of cells. A quoted cell can hold the delimiter, doubled quotes and line breaks.
/// </summary>
/// <param name="lines">The table's lines.</param>
/// <param name="delimiter">The character between cells.</param>
internal sealed class RowReader(IReadOnlyList<string> lines, char delimiter)
{
    private const char Quote = '"';

    private string line = string.Empty;
    private int at;

    /// <summary>The index of the line that the next row starts on.</summary>
    public int NextLine { get; set; }

    public bool IsAtEnd => NextLine >= lines.Count;

    /// <summary>Whether the lines ended inside the quotes of a cell.</summary>
    public bool IsUnclosed { get; private set; }

    /// <summary>If set, receives each cell as it stands in the lines, whose numbers count from 1.</summary>
    public List<WrittenCell>? Written { get; init; }

    /// <summary>Whether quotation marks are characters like any other.</summary>
    public bool IgnoresQuotes { get; init; }

    /// <summary>The cells of a row that is all on one line; null when its quotes are broken.</summary>
    public static string[]? ReadAlone(string line, char delimiter) => new RowReader([line], delimiter).Read();

    /// <summary>Reads a row and moves past it; null when its quotes are broken.</summary>
    public string[]? Read()
    {
        var cells = new List<string>();
        StartLine();
        while (at <= line.Length)
        {
            string? cell = ReadCell();
            if (cell is null)
            {
                return null;
            }

            cells.Add(cell);
        }

        return [.. cells];
    }

    private void StartLine()
    {
        line = lines[NextLine];
        NextLine++;
        at = 0;
    }

    private bool IsAt(char wanted) => at < line.Length && line[at] == wanted;

    private string? ReadCell()
    {
        while (IsAt(' '))
        {
            at++;
        }

        var start = new SourcePlace(NextLine, at + 1);
        if (!IsAt(Quote) || IgnoresQuotes)
        {
            string bare = ReadPastDelimiter();
            Written?.Add(new WrittenCell(bare, start, IsQuoted: false));
            return DelimitedTable.Trim(bare);
        }

        at++;
        string? quoted = ReadPastClosingQuote();
        if (quoted is null)
        {
            return null;
        }

        Written?.Add(new WrittenCell(quoted, start.Right(1), IsQuoted: true));
        string afterQuote = DelimitedTable.Trim(ReadPastDelimiter());
        return afterQuote.Length == 0 ? DelimitedTable.Trim(quoted) : null;
    }

    /// <summary>The end of the line counts as a delimiter.</summary>
    private string ReadPastDelimiter()
    {
        int found = line.IndexOf(delimiter, at);
        int end = found < 0 ? line.Length : found;
        string text = line.Substring(at, end - at);
        at = end + 1;
        return text;
    }

    /// <summary>Null when the table ends first.</summary>
    private string? ReadPastClosingQuote()
    {
        var text = new StringBuilder();
        while (true)
        {
            if (at == line.Length)
            {
                if (IsAtEnd)
                {
                    IsUnclosed = true;
                    return null;
                }

                StartLine();
                text.Append('\n');
                continue;
            }

            char c = line[at];
            at++;
            if (c == Quote)
            {
                bool isDoubled = IsAt(Quote);
                if (!isDoubled)
                {
                    return text.ToString();
                }

                at++;
            }

            text.Append(c);
        }
    }
}
