using PosTools.Learning.Rules;
using PosTools.Reading.Tables;

namespace PosTools.Corpora.Formats;

/// <summary>
/// Tells a corpus's format from its first lines. Most of them decide, so that a malformed one is reported by the right
/// reader.
/// </summary>
internal static class FormatDetector
{
    private const int SampleLines = 200;
    private const int SampleItemsInLine = 200;
    private const int LongestTag = 24;
    private const int MostColumnsBeforeTags = 12;

    /// <summary>Indented JSON has its first pair within this many lines.</summary>
    private const int OpeningLines = 6;

    /// <summary>A row with more items than this is damaged CoNLL-U, or a sentence.</summary>
    private const int MostColumns = 6;

    // The shares of the sample that must look the part.
    private const double InlineShare = 0.5;
    private const double TagColumnShare = 0.6;
    private const double SameWidthShare = 0.7;
    private const double BracketShare = 0.9;

    public static CorpusFormat Detect(CorpusSource source)
    {
        string[] sample = Sample(source.Lines);
        string[] rows = [.. sample.Where(static line => line[0] != '#')];
        bool hasOnlyComments = sample.All(static line => line.StartsWith("# ", StringComparison.Ordinal));
        if (hasOnlyComments || ConlluLayout.DeclaredIn(source.Lines) is not null)
        {
            return CorpusFormat.Conllu;
        }

        if (PairFormat.Starts(string.Join(" ", sample.Take(OpeningLines))))
        {
            return CorpusFormat.Pairs;
        }

        if (TableHeader.Find(source) is { } header)
        {
            return header.Delimiter == '\t' ? CorpusFormat.Tsv : CorpusFormat.Csv;
        }

        if (rows.Any(IsConlluRow) || HoldsForMost(rows, IsSpacedConlluRow))
        {
            return CorpusFormat.Conllu;
        }

        if (DetectInline(sample) is { } inline)
        {
            return inline;
        }

        if (AreBrackets(rows, sample))
        {
            return CorpusFormat.Brackets;
        }

        string[] cells = Array.FindAll(sample, static line => !TableMarkup.IsMarkup(line));
        return DetectBareColumns(cells) ?? DetectByFirstRow(cells, source) ?? throw NoFormat(source);
    }

    /// <summary>The first lines that are neither empty nor part of the Treebank's banner.</summary>
    private static string[] Sample(IReadOnlyList<string> lines) =>
        [
            .. lines
                .Select(static line => line.Trim())
                .Where(static line => line.Length > 0 && !line.StartsWith("*x*", StringComparison.Ordinal))
                .Take(SampleLines),
        ];

    private static CorpusFormat? DetectInline(string[] sample)
    {
        string[] items = [.. sample.SelectMany(static line => RuleText.Items(line).Take(SampleItemsInLine))];
        items = Array.FindAll(items, static item => !InlineReader.IsMark(item));
        if (items.Length == 0)
        {
            return null;
        }

        double slashes = items.Average(static item => EndsInTag(item, '/') ? 1.0 : 0);
        double underscores = items.Average(static item => EndsInTag(item, '_') ? 1.0 : 0);
        if (Math.Max(slashes, underscores) <= InlineShare)
        {
            return null;
        }

        bool slashWinsTie =
            slashes == underscores && items.All(static item => item.LastIndexOf('/') > item.LastIndexOf('_'));
        return slashes > underscores || slashWinsTie ? CorpusFormat.Slash : CorpusFormat.Underscore;
    }

    /// <summary>A row such as <c>doc_1,dog,NN</c> has a separator too, but cells follow it.</summary>
    private static bool EndsInTag(string item, char separator)
    {
        string tag = item.Substring(item.LastIndexOf(separator) + 1);
        bool hasCells = tag.Length > 1 && tag.IndexOfAny([',', ';']) > 0;
        return InlineFormat.HasTag(item, separator) && !hasCells;
    }

    private static bool AreBrackets(string[] rows, string[] sample)
    {
        bool opens = rows.Length > 0 && rows[0][0] == '(';
        if (!opens || !rows.Any(static line => line.EndsWith(")", StringComparison.Ordinal)))
        {
            return false;
        }

        // The first word of a corpus in columns may be a bracket too.
        bool nearlyAllOpen = rows.Count(static line => line[0] == '(') > BracketShare * rows.Length;
        return nearlyAllOpen || !HasFewColumns(sample);
    }

    /// <summary>The format of columns that have no header, if that is what the sample is.</summary>
    private static CorpusFormat? DetectBareColumns(string[] sample)
    {
        if (HoldsForMost(sample, static line => line.Contains("\t")))
        {
            return CorpusFormat.Tsv;
        }

        if (HasTagColumn(sample, ',') || HasTagColumn(sample, ';'))
        {
            return CorpusFormat.Csv;
        }

        bool isSpaced = HasFewColumns(sample) ? HasTagColumn(sample, ' ') : HasKnownTagColumn(sample, ' ');
        return isSpaced ? CorpusFormat.Columns : null;
    }

    /// <summary>A table whose tags look like none, if its header or the user says that it is one.</summary>
    private static CorpusFormat? DetectByFirstRow(string[] sample, CorpusSource source)
    {
        bool IsTable(TableRow row) =>
            row.Cells.Length > 1
            && (source.NamesColumns || ColumnNames.IsIn(row[0], ColumnNames.Words) || TableHeader.IsIncomplete(row));

        if (DelimitedTable.FindHeader([.. sample.Take(1)], IsTable) is { Delimiter: not '|' } header)
        {
            return header.Delimiter == '\t' ? CorpusFormat.Tsv : CorpusFormat.Csv;
        }

        string[] names = RuleText.Items(sample.FirstOrDefault() ?? string.Empty);
        bool hasHeader = names.Length > 1 && names.All(static name => ColumnNames.IsKnown(name.Trim('"')));
        return source.NamesColumns || hasHeader ? CorpusFormat.Columns : null;
    }

    private static bool HasFewColumns(string[] sample) =>
        sample
            .GroupBy(static line => RuleText.Items(line).Length)
            .Any(width => width.Key is >= 2 and <= MostColumns && width.Count() >= SameWidthShare * sample.Length);

    /// <summary>Prose also has spaces and commas, but its second column is not a handful of tag-like names.</summary>
    private static bool HasTagColumn(string[] sample, char delimiter)
    {
        bool HasTag(string line) => CellsOf(line, delimiter) is [_, string second, ..] && IsTagLike(second);

        return sample.Count(HasTag) > TagColumnShare * sample.Length || HasKnownTagColumn(sample, delimiter);
    }

    /// <summary>In any other place, it takes tags in capitals to show that the lines are a table.</summary>
    private static bool HasKnownTagColumn(string[] sample, char delimiter)
    {
        static bool IsTag(string cell) => TableCells.HasTagShape(cell) && TableCells.IsKnownTag(cell);

        TableRow[] rows = [.. sample.Select(line => new TableRow(0, CellsOf(line, delimiter)))];
        int TagsIn(int column) => rows.Count(row => row.Cells.Length > 1 && IsTag(row[column]));

        return Enumerable.Range(0, MostColumnsBeforeTags).Any(column => TagsIn(column) > TagColumnShare * rows.Length);
    }

    private static string[] CellsOf(string line, char delimiter)
    {
        string[] cells = delimiter == ' ' ? RuleText.Items(line) : line.Split(delimiter);
        return Array.ConvertAll(cells, static cell => cell.Trim().Trim('"'));
    }

    private static PosToolsException NoFormat(CorpusSource source) =>
        new(
            $"{source.Subject} is in no corpus format that can be detected: CoNLL-U, word/TAG, word_TAG, brackets, "
                + "lists of pairs, or word and tag columns. Name the format if it is one of them."
        );

    private static bool HoldsForMost(string[] lines, Func<string, bool> test) => 2 * lines.Count(test) > lines.Length;

    private static bool IsConlluRow(string line) =>
        char.IsDigit(line[0]) && line.Split('\t').Length == ConlluColumn.Count;

    /// <summary>CoNLL-U whose tabs became spaces, for which its reader has the clearest message.</summary>
    private static bool IsSpacedConlluRow(string line) =>
        RuleText.Items(line) is { Length: ConlluColumn.Count } cells
        && cells[0].All(static c => char.IsDigit(c) || c is '-' or '.')
        && cells.Contains("_");

    private static bool IsTagLike(string cell) =>
        cell.Length is > 0 and <= LongestTag
        && !cell.Any(char.IsWhiteSpace)
        && (!cell.Any(char.IsLower) || TableCells.IsKnownTag(cell));
}
