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
    private static readonly char[] NeedQuotes = [',', ';', '"', '\t', '|'];

    public static (TableRow Header, char Delimiter)? FindHeader(IReadOnlyList<string> lines) =>
        DelimitedTable.FindHeader(lines, static row => row.Find(WordNames) >= 0 && row.Find(TagNames) >= 0);

    /// <summary>A header that names the words' column but no tags' column, or the other way round.</summary>
    public static TableRow? FindIncompleteHeader(IReadOnlyList<string> lines) =>
        DelimitedTable.FindHeader([.. lines.Take(1)], IsMeantAsHeader)?.Header;

    public static List<Sentence> Read(IReadOnlyList<string> lines, CorpusFormat format, string? path)
    {
        if (FindHeader(lines) is (TableRow header, char delimiter))
        {
            return ReadRows(DelimitedTable.ReadRows(lines, header.Line, delimiter, path), header, path);
        }

        IEnumerable<TableRow> rows = format switch
        {
            CorpusFormat.Columns => lines.Select(SplitAtSpaces),
            CorpusFormat.Tsv => DelimitedTable.ReadRows(lines, headerLine: 0, '\t', path),
            _ => DelimitedTable.ReadRows(lines, headerLine: 0, CommaOrSemicolon(lines), path),
        };

        // The search above misses a header with spaces between its names, and one after many empty lines.
        TableRow? first = rows.FirstOrDefault(static row => !row.IsEmpty);
        if (first is not null && first.Find("Word") >= 0 && first.Find("Tag") >= 0)
        {
            return ReadRows(rows.Where(row => row.Line > first.Line), first, path);
        }

        return ReadRows(rows, header: null, path);
    }

    public static void WriteHeader(CorpusFormat format, TextWriter writer)
    {
        if (format is CorpusFormat.Csv or CorpusFormat.Tsv)
        {
            writer.Write(string.Join(DelimiterOf(format), "Sentence", "Word", "Tag") + "\n");
        }
    }

    public static void WriteDelimited(Sentence sentence, int number, CorpusFormat format, TextWriter writer)
    {
        bool IsForbidden(char c) => c is '\n' or '\r' || (c == '\t' && format != CorpusFormat.Csv);

        WordChecks.Refuse(sentence, format.ToString(), IsForbidden, IsForbidden);
        string delimiter = DelimiterOf(format);
        string numberCell = number.ToString(CultureInfo.InvariantCulture);
        foreach (Token token in sentence.Words)
        {
            writer.WriteLine(string.Join(delimiter, numberCell, ToCell(token.Text), ToCell(token.Tag)));
        }
    }

    public static void WriteSpaced(Sentence sentence, TextWriter writer)
    {
        const string Format = nameof(CorpusFormat.Columns);
        WordChecks.Refuse(sentence, Format, VisibleSpace.CannotHold, Characters.IsSpace);
        foreach (Token token in sentence.Words)
        {
            writer.WriteLine($"{WordChecks.WithVisibleSpaces(token, Format)} {token.Tag}");
        }

        writer.WriteLine();
    }

    private static string DelimiterOf(CorpusFormat format) => format == CorpusFormat.Csv ? "," : "\t";

    private static bool IsMeantAsHeader(TableRow row)
    {
        const int LongestTag = 4;
        if (row.Cells.Length < 2)
        {
            return false;
        }

        int wordColumn = row.Find(WordNames);
        bool hasTwoKnownNames = row.Find(SentenceNames) >= 0 && (wordColumn >= 0 || row.Find(TagNames) >= 0);
        bool secondIsNoTag = row[1].Length > LongestTag && row[1].Any(char.IsLower);
        return hasTwoKnownNames || (wordColumn == 0 && secondIsNoTag);
    }

    private static char CommaOrSemicolon(IReadOnlyList<string> lines)
    {
        int withSemicolon = lines.Count(static line => line.Contains(";"));
        int withComma = lines.Count(static line => line.Contains(","));
        return withSemicolon > withComma ? ';' : ',';
    }

    private static TableRow SplitAtSpaces(string line, int index)
    {
        string[] cells = RuleText.Items(line);
        if (cells.Length > 0)
        {
            cells[0] = VisibleSpace.Read(cells[0]);
        }

        return new TableRow(index + 1, cells);
    }

    private static List<Sentence> ReadRows(IEnumerable<TableRow> rows, TableRow? header, string? path)
    {
        const int Missing = -1;
        int wordColumn = header?.Find(WordNames) ?? 0;
        int tagColumn = header?.Find(TagNames) ?? 1;
        int sentenceColumn = header?.Find(SentenceNames) ?? Missing;
        int indexColumn = header?.Find("Index") ?? Missing;
        int universalColumn = header?.Find("UniversalTag", "UPOS") ?? Missing;
        bool emptyRowsEndSentences = sentenceColumn == Missing && indexColumn == Missing;

        string RequiredCell(TableRow row, int column, string name)
        {
            string cell = row[column];
            if (cell.Length == 0)
            {
                throw PosToolsException.At(path, row.Line, $"the row has no {name}.");
            }

            // Only a table with a header can be one that was written with guards.
            return header is null ? cell : FormulaGuard.Remove(cell);
        }

        var corpus = new CorpusBuilder(path);
        string currentNumber = string.Empty;
        foreach (TableRow row in rows)
        {
            bool repeatsHeader = header is not null && row.Cells.SequenceEqual(header.Cells);
            if (repeatsHeader)
            {
                continue;
            }

            if (row.IsEmpty)
            {
                if (emptyRowsEndSentences)
                {
                    corpus.EndSentence();
                }

                continue;
            }

            // Some tables give the number only in a sentence's first row.
            string number = row[sentenceColumn];
            bool hasNewNumber = number.Length > 0 && number != currentNumber;
            if (hasNewNumber || row[indexColumn] == "1")
            {
                corpus.EndSentence();
                currentNumber = number;
            }

            DelimitedTable.CheckWidth(row, header ?? row, path);
            string word = RequiredCell(row, wordColumn, "word");
            string tag = RequiredCell(row, tagColumn, "tag");
            Token token = corpus.Add(word, tag, row.Line);
            token.UniversalTag = TagInfo.Find(row[universalColumn], TagSet.Universal)?.Tag;
        }

        return corpus.Finish();
    }

    /// <summary>An apostrophe in front makes a spreadsheet show the cell as text, and not run it.</summary>
    private static string ToCell(string text)
    {
        string cell = FormulaGuard.Add(text);
        if (cell.IndexOfAny(NeedQuotes) < 0)
        {
            return cell;
        }

        return "\"" + cell.Replace("\"", "\"\"") + "\"";
    }
}
