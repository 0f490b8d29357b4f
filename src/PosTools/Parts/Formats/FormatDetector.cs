using PosTools.Parts.Rules;
using PosTools.Words.TagSets;

namespace PosTools.Parts.Formats;

/// <summary>Tells a corpus's format from its first lines. Most of them decide, so that a malformed one is reported by the right reader.</summary>
internal static class FormatDetector
{
    private const int SampleLines = 200;

    public static CorpusFormat Detect(IReadOnlyList<string> lines, string? path)
    {
        string[] sample =
        [
            .. lines
                .Select(static line => line.Trim())
                .Where(static line => line.Length > 0 && !line.StartsWith("*x*", StringComparison.Ordinal))
                .Take(SampleLines),
        ];
        string[] rows = [.. sample.Where(static line => line[0] != '#')];
        if (rows.Length == 0 && sample.All(static line => line.StartsWith("# ", StringComparison.Ordinal)))
        {
            return CorpusFormat.Conllu;
        }

        if (ColumnFormat.FindHeader(lines) is { } header)
        {
            return header.Delimiter == '\t' ? CorpusFormat.Tsv : CorpusFormat.Csv;
        }

        if (
            rows.Any(static line => char.IsDigit(line[0]) && line.Split('\t').Length == 10)
            || 2 * rows.Count(IsNumberedRow) > rows.Length
        )
        {
            return CorpusFormat.Conllu;
        }

        string[] items = [.. sample.SelectMany(static line => RuleText.Items(line).Take(SampleLines))];
        double slashes = items.Average(static item => InlineFormat.HasTag(item, '/') ? 1.0 : 0);
        double underscores = items.Average(static item => InlineFormat.HasTag(item, '_') ? 1.0 : 0);
        if (Math.Max(slashes, underscores) > 0.5)
        {
            return
                slashes > underscores
                || (slashes == underscores && items.All(static item => item.LastIndexOf('/') > item.LastIndexOf('_')))
                ? CorpusFormat.Slash
                : CorpusFormat.Underscore;
        }

        bool hasFewColumns = sample
            .GroupBy(static line => RuleText.Items(line).Length)
            .Any(width => width.Key is >= 2 and <= 6 && width.Count() >= 0.7 * sample.Length);
        if (
            rows is [['(', ..], ..]
            && (!hasFewColumns || rows.Count(static line => line[0] == '(') > 0.9 * rows.Length)
            && rows.Any(static line => line.EndsWith(")", StringComparison.Ordinal))
        )
        {
            return CorpusFormat.Brackets;
        }

        if (ColumnFormat.FindIncompleteHeader(sample) is { } incomplete)
        {
            throw PosToolsException.At(
                path,
                1,
                $"the header has {string.Join(", ", incomplete.Cells)}, but a corpus needs both a Word and a Tag column."
            );
        }

        // Prose also has spaces and commas, but its second column is not a handful of tag-like names.
        bool HasTagColumn(params char[] delimiters) =>
            sample.Count(line =>
                line.Split(delimiters, StringSplitOptions.RemoveEmptyEntries) is [_, string tag, ..]
                && IsTagLike(tag.Trim().Trim('"'))
            )
            > 0.6 * sample.Length;
        return 2 * sample.Count(static line => line.Contains("\t")) > sample.Length ? CorpusFormat.Tsv
            : HasTagColumn(',') || HasTagColumn(';') ? CorpusFormat.Csv
            : hasFewColumns && HasTagColumn(' ') ? CorpusFormat.Columns
            : throw new PosToolsException(
                $"{(path is null ? "The text" : $"'{path}'")} is in no corpus format that can be detected: CoNLL-U, word/TAG, word_TAG, brackets, or word and tag columns. Name the format if it is one of them."
            );
    }

    private static bool IsNumberedRow(string line) =>
        RuleText.Items(line) is { Length: >= 7 } cells
        && cells[0].All(static c => char.IsDigit(c) || c is '-' or '.')
        && cells.Contains("_");

    private static bool IsTagLike(string cell) =>
        cell.Length is > 0 and <= 24
        && !cell.Any(char.IsWhiteSpace)
        && (!cell.Any(char.IsLower) || TagInventory.Detect([cell]) != TagSet.Custom);
}
