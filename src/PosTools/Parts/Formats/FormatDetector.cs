using PosTools.Parts.Rules;
using PosTools.Words.TagSets;

namespace PosTools.Parts.Formats;

/// <summary>
/// Tells a corpus's format from its first lines. Most of them decide, so that a malformed one is reported by the right
/// reader.
/// </summary>
internal static class FormatDetector
{
    private const int SampleLines = 200;
    private const int SampleItemsInLine = 200;
    private const int LongestTag = 24;

    /// <summary>A row with more items than this is damaged CoNLL-U, or a sentence.</summary>
    private const int MostColumns = 6;

    // The shares of the sample that must look the part.
    private const double InlineShare = 0.5;
    private const double TagColumnShare = 0.6;
    private const double SameWidthShare = 0.7;
    private const double BracketShare = 0.9;

    public static CorpusFormat Detect(IReadOnlyList<string> lines, string? path)
    {
        string[] sample = Sample(lines);
        string[] rows = [.. sample.Where(static line => line[0] != '#')];
        bool hasOnlyComments = sample.All(static line => line.StartsWith("# ", StringComparison.Ordinal));
        if (hasOnlyComments)
        {
            return CorpusFormat.Conllu;
        }

        if (ColumnFormat.FindHeader(lines) is { } header)
        {
            return header.Delimiter == '\t' ? CorpusFormat.Tsv : CorpusFormat.Csv;
        }

        if (rows.Any(IsConlluRow) || HoldsForMost(rows, IsNumberedRow))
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

        if (ColumnFormat.FindIncompleteHeader(sample) is { } incomplete)
        {
            string names = string.Join(", ", incomplete.Cells);
            throw PosToolsException.At(
                path,
                line: 1,
                $"the header has {names}, but a corpus needs both a Word and a Tag column."
            );
        }

        return DetectBareColumns(sample) ?? throw NoFormat(path);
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
        double slashes = items.Average(static item => InlineFormat.HasTag(item, '/') ? 1.0 : 0);
        double underscores = items.Average(static item => InlineFormat.HasTag(item, '_') ? 1.0 : 0);
        if (Math.Max(slashes, underscores) <= InlineShare)
        {
            return null;
        }

        bool slashWinsTie =
            slashes == underscores && items.All(static item => item.LastIndexOf('/') > item.LastIndexOf('_'));
        return slashes > underscores || slashWinsTie ? CorpusFormat.Slash : CorpusFormat.Underscore;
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

        return HasFewColumns(sample) && HasTagColumn(sample, ' ') ? CorpusFormat.Columns : null;
    }

    private static bool HasFewColumns(string[] sample) =>
        sample
            .GroupBy(static line => RuleText.Items(line).Length)
            .Any(width => width.Key is >= 2 and <= MostColumns && width.Count() >= SameWidthShare * sample.Length);

    /// <summary>Prose also has spaces and commas, but its second column is not a handful of tag-like names.</summary>
    private static bool HasTagColumn(string[] sample, params char[] delimiters)
    {
        bool HasTag(string line)
        {
            string[] cells = line.Split(delimiters, StringSplitOptions.RemoveEmptyEntries);
            return cells.Length >= 2 && IsTagLike(cells[1].Trim().Trim('"'));
        }

        return sample.Count(HasTag) > TagColumnShare * sample.Length;
    }

    private static PosToolsException NoFormat(string? path)
    {
        string subject = path is null ? "The text" : $"'{path}'";
        return new PosToolsException(
            $"{subject} is in no corpus format that can be detected: CoNLL-U, word/TAG, word_TAG, brackets, "
                + "or word and tag columns. Name the format if it is one of them."
        );
    }

    private static bool HoldsForMost(string[] lines, Func<string, bool> test) => 2 * lines.Count(test) > lines.Length;

    private static bool IsConlluRow(string line) =>
        char.IsDigit(line[0]) && line.Split('\t').Length == ConlluColumn.Count;

    private static bool IsNumberedRow(string line) =>
        RuleText.Items(line) is { Length: > MostColumns } cells
        && cells[0].All(static c => char.IsDigit(c) || c is '-' or '.')
        && cells.Contains("_");

    private static bool IsTagLike(string cell) =>
        cell.Length is > 0 and <= LongestTag
        && !cell.Any(char.IsWhiteSpace)
        && (!cell.Any(char.IsLower) || TagInventory.Detect([cell]) != TagSet.Custom);
}
