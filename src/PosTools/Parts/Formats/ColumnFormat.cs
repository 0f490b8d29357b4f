using PosTools.Parts.Rules;
using PosTools.Words.Reading;
using PosTools.Words.Spelling;

namespace PosTools.Parts.Formats;

/// <summary>A word a row. A Sentence or Index column marks the sentences; without one, empty rows do.</summary>
internal static class ColumnFormat
{
    private static readonly string[] WordNames = ["Word", "Text", "Token", "Form"];
    private static readonly string[] TagNames = ["Tag", "XPOS", "POS", "UPOS", "UniversalTag"];
    private static readonly string[] SentenceNames = ["Sentence", "Sentence #", "SentenceId", "sentence_id", "sent_id"];

    public static (TableRow Header, char Delimiter)? FindHeader(IReadOnlyList<string> lines) =>
        DelimitedTable.FindHeader(lines, static row => row.Find(WordNames) >= 0 && row.Find(TagNames) >= 0);

    /// <summary>A header that names the words' column but no tags' column, or the other way round.</summary>
    public static TableRow? FindIncompleteHeader(IReadOnlyList<string> lines) =>
        DelimitedTable
            .FindHeader([.. lines.Take(1)], static row =>
                row.Cells.Length > 1
                    && row.Find(SentenceNames) >= 0
                    && (row.Find(WordNames) >= 0 || row.Find(TagNames) >= 0)
                || (row.Find(WordNames) == 0 && row.Cells.Length > 1 && row[1].Any(char.IsLower) && row[1].Length > 4)
            )
            ?.Header;

    public static List<Sentence> Read(IReadOnlyList<string> lines, CorpusFormat format, string? path)
    {
        (TableRow Header, char Delimiter)? found = FindHeader(lines);
        char delimiter = found?.Delimiter
            ?? (
                format == CorpusFormat.Tsv ? '\t'
                : lines.Count(static line => line.Contains(";")) > lines.Count(static line => line.Contains(",")) ? ';'
                : ','
            );
        IEnumerable<TableRow> rows =
            format == CorpusFormat.Columns && found is null
                ? lines.Select(
                    static (line, i) =>
                        new TableRow(
                            i + 1,
                            [
                                .. RuleText
                                    .Items(line)
                                    .Select(static (item, column) => column == 0 ? VisibleSpace.Read(item) : item),
                            ]
                        )
                )
                : DelimitedTable.ReadRows(lines, found?.Header.Line ?? 0, delimiter, path);
        TableRow? header = found?.Header;
        if (
            header is null
            && rows.FirstOrDefault(static row => !row.IsEmpty) is { } first
            && first.Find("Word") >= 0
            && first.Find("Tag") >= 0
        )
        {
            (header, rows) = (first, rows.Where(row => row.Line > first.Line));
        }

        return ReadRows(rows, header, path);
    }

    public static void WriteHeader(CorpusFormat format, TextWriter writer) =>
        writer.Write(
            format switch
            {
                CorpusFormat.Csv => "Sentence,Word,Tag\n",
                CorpusFormat.Tsv => "Sentence\tWord\tTag\n",
                _ => string.Empty,
            }
        );

    public static void WriteDelimited(Sentence sentence, int number, CorpusFormat format, TextWriter writer)
    {
        Func<char, bool> isForbidden =
            format == CorpusFormat.Csv ? static c => c is '\n' or '\r' : static c => c is '\n' or '\r' or '\t';
        CorpusWriter.Refuse(sentence, format.ToString(), isForbidden, isForbidden);
        string delimiter = format == CorpusFormat.Csv ? "," : "\t";
        foreach (Token token in sentence.Words)
        {
            writer.WriteLine(string.Join(delimiter, Invariant($"{number}"), ToCell(token.Text), ToCell(token.Tag)));
        }
    }

    public static void WriteSpaced(Sentence sentence, TextWriter writer)
    {
        const string Format = nameof(CorpusFormat.Columns);
        CorpusWriter.Refuse(sentence, Format, VisibleSpace.CannotHold, Characters.IsSpace);
        foreach (Token token in sentence.Words)
        {
            writer.WriteLine($"{CorpusWriter.WithVisibleSpaces(token, Format)} {token.Tag}");
        }

        writer.WriteLine();
    }

    private static List<Sentence> ReadRows(IEnumerable<TableRow> rows, TableRow? header, string? path)
    {
        (int word, int tag) = header is null ? (0, 1) : (header.Find(WordNames), header.Find(TagNames));
        (int number, int index, int universal) = header is null
            ? (-1, -1, -1)
            : (header.Find(SentenceNames), header.Find("Index"), header.Find("UniversalTag", "UPOS"));
        var corpus = new CorpusBuilder(path);
        string currentNumber = string.Empty;
        foreach (TableRow row in rows.Where(row => header is null || !row.Cells.SequenceEqual(header.Cells)))
        {
            if (
                row.IsEmpty
                    ? number < 0 && index < 0
                    : (row[number].Length > 0 && row[number] != currentNumber) || row[index] == "1"
            )
            {
                corpus.EndSentence();
                currentNumber = row[number];
            }

            if (!row.IsEmpty)
            {
                DelimitedTable.CheckWidth(row, header ?? row, path);
                string Cell(int column, string name) =>
                    row[column].Length == 0 ? throw PosToolsException.At(path, row.Line, $"the row has no {name}.")
                    : header is null ? row[column]
                    : FromCell(row[column]);
                corpus.Add(Cell(word, "word"), Cell(tag, "tag"), row.Line).UniversalTag = TagInfo
                    .Find(row[universal], TagSet.Universal)
                    ?.Tag;
            }
        }

        return corpus.EndSentence();
    }

    private static bool LooksLikeFormula(string cell) => cell.TrimStart('\'') is ['=' or '+' or '-' or '@', ..];

    /// <summary>An apostrophe in front makes a spreadsheet show the cell as text, and not run it.</summary>
    private static string ToCell(string text)
    {
        text = LooksLikeFormula(text) ? "'" + text : text;
        return text.IndexOfAny([',', ';', '"', '\t', '|']) >= 0 ? "\"" + text.Replace("\"", "\"\"") + "\"" : text;
    }

    private static string FromCell(string cell) => cell[0] == '\'' && LooksLikeFormula(cell) ? cell.Substring(1) : cell;
}
