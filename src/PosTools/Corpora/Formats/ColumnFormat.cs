using PosTools.Text.Spelling;

namespace PosTools.Corpora.Formats;

/// <summary>Writes a word a row. <see cref="TableReader"/> reads it.</summary>
internal static class ColumnFormat
{
    private static readonly char[] NeedQuotes = [',', ';', '"', '\t', '|'];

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
            string line = $"{WordChecks.WithVisibleSpaces(token, Format)} {token.Tag}";
            if (TableMarkup.IsMarkup(line))
            {
                throw WordChecks.CannotWrite(token, Format, "it would be read back as markup");
            }

            writer.WriteLine(line);
        }

        writer.WriteLine();
    }

    private static string DelimiterOf(CorpusFormat format) => format == CorpusFormat.Csv ? "," : "\t";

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
