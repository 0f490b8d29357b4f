using PosTools.Learning.Rules;
using PosTools.Reading.Tables;
using PosTools.Text.Spelling;

namespace PosTools.Corpora.Formats;

/// <summary>Reads a table with a word in each row, or with a list of words and a list of their tags.</summary>
internal sealed class TableReader
{
    /// <summary>A table that is one sentence of more words than this has lost its breaks.</summary>
    private const int LongestLikelySentence = 250;

    private readonly CorpusSource source;
    private readonly CorpusTable table;
    private readonly CorpusBuilder corpus;
    private readonly TableColumn words;
    private readonly TableColumn tags;
    private readonly TableColumn? universal;
    private readonly SentenceBreaks breaks;
    private readonly bool hasSentenceRows;

    private TableReader(CorpusSource source, CorpusTable table)
    {
        this.source = source;
        this.table = table;
        corpus = new CorpusBuilder(source.Path);
        (words, tags, universal) = new ColumnChooser(table, source).Choose();
        breaks = new SentenceBreaks(table, words, tags);
        hasSentenceRows = words.HoldsPhrases && tags.HoldsPhrases && table.Rows.Exists(HasListOfTags);
    }

    public static List<Sentence> Read(CorpusSource source, CorpusFormat format)
    {
        var table = new CorpusTable(source, format);
        return table.IsEmpty ? [] : new TableReader(source, table).Read();
    }

    private static string[] ItemsOf(string cell) => PythonStrings.ListOf(cell) ?? RuleText.Items(cell);

    private bool HasListOfTags(TableRow row) =>
        ItemsOf(row[tags.Index]) is { Length: > 1 } items && items.All(TableCells.HasTagShape);

    private List<Sentence> Read()
    {
        table.Rows.ForEach(ReadRow);
        List<Sentence> sentences = corpus.Finish();
        Report(sentences);
        return sentences;
    }

    private void Report(List<Sentence> sentences)
    {
        IReadOnlyList<string> marks = hasSentenceRows ? ["the end of each row"] : breaks.Marks;
        string header = table.Header is null ? "no header" : Invariant($"a header in line {table.Header.Line}");
        string markedBy = marks.Count == 0 ? "nothing" : string.Join(" and ", marks);
        source.Note($"{header}, words in column {words}, tags in column {tags}; sentences are marked by {markedBy}.");

        if (sentences is [Sentence only] && (marks.Count == 0 || only.Words.Length > LongestLikelySentence))
        {
            source.Warn(
                Invariant($"{source.Subject} has no sentence breaks, so its {only.Words.Length} words are one ")
                    + "sentence. Put an empty row after each sentence, or add a Sentence column."
            );
        }
    }

    private void ReadRow(TableRow row)
    {
        if (table.IsMarkup(row))
        {
            EndSentenceIf(TableMarkup.EndsSentence(table.LineOf(row)));
        }
        else if (breaks.IsGap(row))
        {
            EndSentenceIf(breaks.EmptyRowsEndSentences);
        }
        else if (row[words.Index] == TableMarkup.DocumentStart)
        {
            corpus.EndSentence();
        }
        else if (!breaks.IsNoWord(row))
        {
            EndSentenceIf(breaks.StartsSentence(row));
            ReadCells(row);
        }
    }

    private void EndSentenceIf(bool ends)
    {
        if (ends)
        {
            corpus.EndSentence();
        }
    }

    private void ReadCells(TableRow row)
    {
        string word = row[words.Index];
        string? universalTag = TagInfo.Find(row[universal?.Index ?? ColumnNames.Missing], TagSet.Universal)?.Tag;

        // As in CoNLL-U, the Universal tag stands in for a missing one.
        string tag = TableCells.IsMissing(row[tags.Index]) ? universalTag ?? row[tags.Index] : row[tags.Index];
        if (table.Header is { } header && DelimitedTable.IsTooWide(row, header))
        {
            source.Reject(row.Line, DelimitedTable.TooWide);
        }
        else if (word.Length == 0)
        {
            SkipWordless(row, tag);
        }
        else if (tag.Length == 0)
        {
            source.Reject(row.Line, "the row has no tag.");
        }
        else if (table.HasShifted(row, Math.Max(words.Index, tags.Index)))
        {
            source.Reject(row.Line, "the row has more or fewer cells than the others.");
        }
        else if (hasSentenceRows)
        {
            ReadSentence(ItemsOf(word), ItemsOf(tag), row.Line);
        }
        else
        {
            Token token = corpus.Add(table.TextOf(word, isWord: true), table.TextOf(tag, isWord: false), row.Line);
            token.UniversalTag = universalTag;
        }
    }

    private void SkipWordless(TableRow row, string tag)
    {
        // spaCy makes tokens of line breaks and of runs of spaces.
        if (tag is "_SP" or "SPACE" or "SP")
        {
            return;
        }

        if (table.LineOf(row).Any(static c => c > ' ' && Characters.IsSpace(c)))
        {
            source.WarnAt(row.Line, "the word is only white space. The line is skipped.");
            return;
        }

        source.Reject(row.Line, "the row has no word.");
    }

    private void ReadSentence(string[] rowWords, string[] rowTags, int line)
    {
        if (rowWords.Length != rowTags.Length)
        {
            source.Reject(line, Invariant($"the row has {rowWords.Length} words but {rowTags.Length} tags."));
            return;
        }

        for (int i = 0; i < rowWords.Length; i++)
        {
            corpus.Add(rowWords[i], rowTags[i], line);
        }

        corpus.EndSentence();
    }
}
