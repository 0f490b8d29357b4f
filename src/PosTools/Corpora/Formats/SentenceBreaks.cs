using PosTools.Reading.Tables;

namespace PosTools.Corpora.Formats;

/// <summary>Finds what marks the sentences of a table, and then says where each starts.</summary>
internal sealed class SentenceBreaks
{
    private readonly TableColumn words;
    private readonly TableColumn tags;

    /// <summary>The columns that name a sentence or a document, each with its latest value.</summary>
    private readonly Dictionary<TableColumn, string> labels = [];

    private readonly TableColumn? startFlags;
    private readonly TableColumn? index;
    private readonly bool indexRestarts;
    private readonly bool usesEndTags;
    private readonly List<string> marks = [];

    private int? lastNumber;
    private bool isAfterEndTag;

    public SentenceBreaks(CorpusTable table, TableColumn words, TableColumn tags)
    {
        this.words = words;
        this.tags = tags;
        List<TableColumn> others = table.Columns.FindAll(column => column != words && column != tags);
        List<TableColumn> sentenceColumns = others.FindAll(NamesSentences);
        foreach (TableColumn column in others.Where(column => NamesSentences(column) || NamesRuns(column)))
        {
            labels[column] = string.Empty;
        }

        startFlags = others.Find(static column => column.IsNamed(ColumnNames.SentenceStarts));
        List<TableColumn> indexes = others.FindAll(column => !labels.ContainsKey(column) && IsIndex(column));
        TableColumn? restarting = indexes.Find(column => Restarts(column, table.Rows));
        index = restarting ?? indexes.LastOrDefault();
        indexRestarts = restarting is not null;

        bool hasElements = table.Rows.Any(row => TableMarkup.IsSentenceElement(table.LineOf(row)));
        bool hasEmptyRows = table.Rows.SkipWhile(IsGap).Any(IsGap);

        // An index may count through a whole document, whose sentences the empty rows then mark.
        bool indexMarksSentences = indexRestarts && !(hasEmptyRows && MostGapsFollowStops(table.Rows));
        EmptyRowsEndSentences = sentenceColumns.Count == 0 && !indexMarksSentences;
        usesEndTags = EmptyRowsEndSentences && !hasElements && table.Rows.Any(row => HasEndTag(row, hasEmptyRows));

        IEnumerable<TableColumn> changing = labels.Keys.Where(static column => column.DistinctValues > 1);
        marks.AddRange(sentenceColumns.Union(changing).Select(static column => $"a change in column {column}"));
        AddMark(startFlags is not null, $"column {startFlags}");
        AddMark(indexRestarts, $"a restart in column {index}");
        AddMark(hasEmptyRows && EmptyRowsEndSentences, "empty rows");
        AddMark(hasElements, "<s> lines");
        AddMark(usesEndTags, "the tag of a full stop");
    }

    /// <summary>Where a column marks the sentences, an empty row is only a gap in a spreadsheet.</summary>
    public bool EmptyRowsEndSentences { get; }

    /// <summary>What marks the sentences, in words; empty when nothing does.</summary>
    public IReadOnlyList<string> Marks => marks;

    /// <summary>Whether the row has neither word nor tag. pandas and R still give it a number.</summary>
    public bool IsGap(TableRow row)
    {
        string word = row[words.Index];
        string tag = row[tags.Index];
        bool isBoundary = word is "<s>" or "</s>" && (tag == word || tag.Length == 0);
        bool lacksBoth = (word, tag) is ("", "") or ("NA", "NA");
        return row.IsEmpty || isBoundary || (lacksBoth && row.Cells.Length > Math.Max(words.Index, tags.Index));
    }

    /// <summary>Whether the row is a multiword token or an empty node, whose words have rows of their own.</summary>
    public bool IsNoWord(TableRow row) => index is not null && TableCells.IsCompoundId(row[index.Index]);

    /// <summary>To be called once for each row with a word, in order.</summary>
    public bool StartsSentence(TableRow row)
    {
        bool labelChanges = TakeLabels(row);
        bool isFlagged = startFlags is not null && row[startFlags.Index] is "True" or "TRUE" or "true" or "1";
        bool restarts = indexRestarts && IsRestart(row[index!.Index], ref lastNumber);

        // Further stops, and closing quotes and brackets, belong to the sentence that has just ended.
        bool isEnd = usesEndTags && HasEndTag(row, hasEmptyRows: false);
        bool trails = isEnd || row[tags.Index] is "''" or ")" or "-RRB-";
        bool followsEnd = isAfterEndTag && !trails;
        isAfterEndTag = isEnd || (isAfterEndTag && trails);
        return labelChanges || isFlagged || restarts || followsEnd;
    }

    private static bool IsRestart(string cell, ref int? last)
    {
        int? number = TableCells.NumberOf(cell);
        bool restarts = TableColumn.IsFirst(cell) && number <= last;
        last = number ?? last;
        return restarts;
    }

    private static bool Restarts(TableColumn column, List<TableRow> rows)
    {
        int? last = null;
        return rows.Exists(row => IsRestart(row[column.Index], ref last));
    }

    /// <summary>A column called Text that does not hold the words holds their sentence.</summary>
    private static bool NamesSentences(TableColumn column) =>
        column.DistinctValues > 0
        && (column.IsNamed(ColumnNames.Sentences) || (column.IsNamed(ColumnNames.Words) && column.HoldsPhrases));

    private bool MostGapsFollowStops(List<TableRow> rows)
    {
        List<TableRow> beforeGaps =
        [
            .. rows.Where((row, i) => !IsGap(row) && i + 1 < rows.Count && IsGap(rows[i + 1])),
        ];
        return 2 * beforeGaps.Count(IsStop) > beforeGaps.Count;
    }

    private bool IsStop(TableRow row) => row[words.Index] is "." or "!" or "?";

    private bool NamesRuns(TableColumn column)
    {
        // A column of nothing but 1s that is called an index is the index of sentences of one word.
        bool isIndex = column.IsNamed(ColumnNames.Indexes) && column.DistinctValues == 1 && IsCalledIndex(column);
        bool mayBeLabel = IsBeforeWords(column) || column.IsNamed(ColumnNames.Indexes);
        return column.IsNamed(ColumnNames.Documents) || (mayBeLabel && !isIndex && column.HoldsRuns);
    }

    private static bool IsCalledIndex(TableColumn column) => ColumnNames.KeyOf(column.Name) == "index";

    private bool IsIndex(TableColumn column) =>
        column.IsNamed(ColumnNames.Indexes) ? column.HoldsNumbers : IsBeforeWords(column) && column.Counts;

    /// <summary>After the words come heads and features, whose values also repeat and start again.</summary>
    private bool IsBeforeWords(TableColumn column) =>
        column.Index < words.Index && !column.IsNamed(ColumnNames.Others) && !column.IsNamed(ColumnNames.Tags);

    /// <summary>TreeTagger's tags. The German and Spanish ones count only where nothing else marks sentences.</summary>
    private bool HasEndTag(TableRow row, bool hasEmptyRows)
    {
        string tag = row[tags.Index];
        return tag == "SENT" || (!hasEmptyRows && IsStop(row) && tag is "$." or "FS");
    }

    private bool TakeLabels(TableRow row)
    {
        bool changes = false;
        foreach (TableColumn column in labels.Keys.ToArray())
        {
            // Some tables give the label only in a sentence's first row.
            string label = row[column.Index];
            if (!TableCells.IsMissing(label) && label != labels[column])
            {
                labels[column] = label;
                changes = true;
            }
        }

        return changes;
    }

    private void AddMark(bool isUsed, string mark)
    {
        if (isUsed)
        {
            marks.Add(mark);
        }
    }
}
