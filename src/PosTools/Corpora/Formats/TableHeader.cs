using PosTools.Reading.Tables;

namespace PosTools.Corpora.Formats;

/// <summary>Tells a table's header from its first row of words.</summary>
internal static class TableHeader
{
    /// <summary>A header that names both the words and the tags, which titles may stand above.</summary>
    public static (TableRow Header, char Delimiter)? Find(CorpusSource source) =>
        DelimitedTable.FindHeader(source.Lines, row => NamesBoth(row, source));

    /// <summary>Whether the first row is a header, by its names or by how it differs from the rows below.</summary>
    public static bool IsHeader(TableRow first, IReadOnlyList<TableRow> below, CorpusSource source, bool isSpaced)
    {
        if (NamesBoth(first, source) || IsIncomplete(first) || Has(first, source.TagColumn))
        {
            return true;
        }

        // Two words with a space between them are too like a word and its tag.
        bool hasKnownName = first.Cells.Any(ColumnNames.IsKnown);
        if (isSpaced && !hasKnownName)
        {
            return false;
        }

        bool namesWords = !isSpaced && ColumnNames.IsIn(first[0], ColumnNames.Words) && IsLongName(first[1]);
        return namesWords || HasDefaultNames(first) || (IsAllNames(first) && HeadsTags(first, below));
    }

    /// <summary>A header that names the words' column but no tags' column, or the other way round.</summary>
    public static bool IsIncomplete(TableRow row)
    {
        bool hasWordOrTag = ColumnNames.Has(row, ColumnNames.Words) || ColumnNames.Has(row, ColumnNames.Tags);
        return hasWordOrTag && ColumnNames.Has(row, ColumnNames.Sentences) && !row.Cells.Any(TableCells.IsKnownTag);
    }

    /// <summary>The names that pandas and R give to columns that have none: 0, 1 and V1, V2.</summary>
    public static bool HasDefaultNames(TableRow row)
    {
        string[] names = [.. row.Cells.SkipWhile(static cell => cell.Length == 0)];
        bool AreNumbered(string prefix, int first) =>
            names.SequenceEqual(names.Select((_, index) => Invariant($"{prefix}{first + index}")));

        return names.Length > 1 && (AreNumbered(string.Empty, 0) || AreNumbered("V", 1) || AreNumbered("X", 1));
    }

    private static bool NamesBoth(TableRow row, CorpusSource source)
    {
        bool namesWords = ColumnNames.Has(row, ColumnNames.Words) || Has(row, source.WordColumn);
        namesWords |= row.Cells.Length == 2 && ColumnNames.Has(row, ColumnNames.Sentences);
        bool namesTags = ColumnNames.Has(row, ColumnNames.Tags) || Has(row, source.TagColumn);
        return row.Cells.Length > 1 && namesWords && namesTags && !row.Cells.Any(IsTagWithLetters);
    }

    private static bool Has(TableRow row, string? name) =>
        name is not null && TableCells.NumberOf(name) is null && row.Find(name.Trim()) != ColumnNames.Missing;

    private static bool IsLongName(string cell)
    {
        const int LongestUsualTag = 4;
        return cell.Length > LongestUsualTag && !TableCells.HasTagShape(cell) && !TableCells.IsKnownTag(cell);
    }

    private static bool IsAllNames(TableRow row) =>
        row.Cells.All(static cell => cell.Length == 0 || (cell.Any(char.IsLetter) && !IsTag(cell)));

    /// <summary>POS is both a tag and a name.</summary>
    private static bool IsTag(string cell) =>
        TableCells.IsKnownTag(cell) && !cell.Any(char.IsLower) && !ColumnNames.IsKnown(cell);

    /// <summary>Such a cell shows that a row with words like "text" and "tags" is a row of the corpus.</summary>
    private static bool IsTagWithLetters(string cell) => cell.Count(char.IsLetter) > 1 && IsTag(cell);

    /// <summary>Whether some column has tags below a cell that is none.</summary>
    private static bool HeadsTags(TableRow first, IReadOnlyList<TableRow> below)
    {
        bool HeadsColumn(int column)
        {
            string cell = first[column];
            bool isName = cell.Any(char.IsLower) && !TableCells.HasTagShape(cell) && !TableCells.IsKnownTag(cell);
            bool isTagBelow = below.All(row => row[column].Length == 0 || TableCells.HasTagShape(row[column]));
            return isName && isTagBelow && new TableColumn(column, cell, below).HoldsCapitalTags;
        }

        // The words may be in capitals too, but then the row has a tag of its own.
        bool hasTag = first
            .Cells.Skip(1)
            .Any(static cell => TableCells.HasTagShape(cell) && !ColumnNames.IsKnown(cell));
        int width = Math.Min(first.Cells.Length, CorpusTable.MostColumns);
        return !hasTag && Enumerable.Range(0, width).Any(HeadsColumn);
    }
}
