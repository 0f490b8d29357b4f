using PosTools.Learning.Rules;
using PosTools.Reading.Tables;
using PosTools.Text.Spelling;

namespace PosTools.Corpora.Formats;

/// <summary>A corpus's lines, cut into a header, rows and columns.</summary>
internal sealed class CorpusTable
{
    /// <summary>Columns beyond these are not looked at.</summary>
    public const int MostColumns = 200;

    /// <summary>What a column holds is judged from this many rows.</summary>
    private const int SampleRows = 2_000;

    private readonly CorpusSource source;
    private readonly char delimiter;

    public CorpusTable(CorpusSource source, CorpusFormat format)
    {
        this.source = source;
        (TableRow Header, char Delimiter)? found = TableHeader.Find(source);
        Header = found?.Header;
        delimiter = found?.Delimiter ?? DelimiterOf(format, source.Lines);
        Rows = [.. ReadRows()];
        Header ??= TakeHeader();
        Rows.RemoveAll(row => Header is not null && row.Cells.SequenceEqual(Header.Cells));

        List<TableRow> sample = Sample();
        if (Header is not null && LacksRowNumberName(Header, sample))
        {
            Header = Header with { Cells = [string.Empty, .. Header.Cells] };
        }

        int width = Math.Min(Header?.Cells.Length ?? UsualWidth(sample), MostColumns);
        IsEmpty = sample.Count == 0;
        Columns = [.. Enumerable.Range(0, width).Select(i => new TableColumn(i, Header?[i] ?? string.Empty, sample))];
    }

    public TableRow? Header { get; }

    /// <summary>The rows below the header, with the empty ones and the markup.</summary>
    public List<TableRow> Rows { get; }

    public List<TableColumn> Columns { get; }

    public bool IsEmpty { get; }

    public string LineOf(TableRow row) => source.Lines[row.Line - 1];

    public bool IsMarkup(TableRow row) => TableMarkup.IsMarkup(LineOf(row)) || IsRemark(row);

    public bool HasCells(TableRow row) => !row.IsEmpty && !IsMarkup(row);

    /// <summary>Whether a word with a space, or a lost cell, may have moved the cell in this column.</summary>
    public bool HasShifted(TableRow row, int column) =>
        delimiter == ' '
        && row.Cells.Length != Columns.Count
        && Columns[column].HoldsKnownTags
        && !TableCells.IsKnownTag(row[column])
        && !TableCells.HasTagShape(row[column]);

    /// <summary>The text that a cell stands for, without what the writer added to protect it.</summary>
    public string TextOf(string cell, bool isWord)
    {
        if (delimiter == ' ')
        {
            return isWord ? VisibleSpace.Read(cell) : cell;
        }

        // Only a table with a header can be one that was written with guards.
        return Header is null ? cell : FormulaGuard.Remove(cell);
    }

    private static char DelimiterOf(CorpusFormat format, IReadOnlyList<string> lines)
    {
        if (format != CorpusFormat.Csv)
        {
            return format == CorpusFormat.Tsv ? '\t' : ' ';
        }

        int withSemicolon = lines.Count(static line => line.Contains(";"));
        int withComma = lines.Count(static line => line.Contains(","));
        return withSemicolon > withComma ? ';' : ',';
    }

    /// <summary>R's write.table, and a printed data frame, have no name above the row numbers.</summary>
    private static bool LacksRowNumberName(TableRow header, List<TableRow> sample) =>
        sample.Count > 0
        && sample.All(row => row.Cells.Length == header.Cells.Length + 1 && TableCells.NumberOf(row[0]) is not null)
        && sample.Any(row => row[header.Cells.Length].Length > 0);

    /// <summary>The commonest width, and never too few for a word and a tag.</summary>
    private static int UsualWidth(List<TableRow> sample)
    {
        const int FewestColumns = 2;
        IEnumerable<int> widths = sample
            .GroupBy(static row => row.Cells.Length)
            .OrderByDescending(static rows => rows.Count())
            .Select(static rows => rows.Key);
        return Math.Max(FewestColumns, widths.FirstOrDefault());
    }

    /// <summary>Where a space parts no cells, a line such as "# checked" cannot be a word and its tag.</summary>
    private bool IsRemark(TableRow row) => delimiter != ' ' && row.Cells is [['#', ' ', ..]];

    private List<TableRow> Sample() => [.. Rows.Where(HasCells).Take(SampleRows)];

    private IEnumerable<TableRow> ReadRows()
    {
        if (delimiter == ' ' && !HasQuotedNames())
        {
            return source.Lines.Select(static (line, index) => new TableRow(index + 1, RuleText.Items(line)));
        }

        return DelimitedTable.ReadRows(source.Lines, Header?.Line ?? 0, delimiter, RejectUnlessMarkup);
    }

    private void RejectUnlessMarkup(int line, string cause)
    {
        if (!TableMarkup.IsMarkup(source.Lines[line - 1]))
        {
            source.Reject(line, cause);
        }
    }

    /// <summary>R's write.table quotes its cells. In other tables with spaces, a quotation mark is a word.</summary>
    private bool HasQuotedNames() =>
        source.Lines.Count > 0
        && RuleText.Items(source.Lines[0]) is { Length: > 1 } names
        && names.All(static name => name is ['"', _, .., '"']);

    private TableRow? TakeHeader()
    {
        if (Sample() is not { Count: > 0 } sample)
        {
            return null;
        }

        TableRow first = sample[0];
        sample.RemoveAt(0);
        if (!TableHeader.IsHeader(first, sample, source, isSpaced: delimiter == ' ' && !HasQuotedNames()))
        {
            return null;
        }

        bool isSure = source.NamesColumns || first.Cells.Any(ColumnNames.IsKnown) || TableHeader.HasDefaultNames(first);
        if (!isSure)
        {
            source.WarnAt(first.Line, $"{CorpusSource.Quote(LineOf(first))} has no tag, and is taken as the header.");
        }

        Rows.RemoveAll(row => row.Line <= first.Line);
        return first;
    }
}
