using PosTools.Reading.Tables;
using PosTools.Text.TagSets;

namespace PosTools.Corpora.Formats;

/// <summary>A column of a table, and what its cells show it to hold.</summary>
internal sealed class TableColumn
{
    private const double NearlyAll = 0.8;
    private const double Most = 0.5;

    /// <summary>Most words are outside any entity, while no tag of a word class is this common.</summary>
    private const double OutsideEntityShare = 0.4;

    private readonly string[] cells;

    /// <summary>The cells that have a value.</summary>
    private readonly string[] values;

    public TableColumn(int index, string name, IEnumerable<TableRow> sample)
    {
        Index = index;
        Name = name;
        cells = [.. sample.Select(row => row[index])];
        values = Array.FindAll(cells, static cell => !TableCells.IsMissing(cell));
    }

    public int Index { get; }

    /// <summary>Empty where the table has no header.</summary>
    public string Name { get; }

    public int DistinctValues => values.Distinct().Count();

    public bool IsMostlyEmpty => values.Length < Most * cells.Length;

    public bool HoldsNumbers =>
        Share(static cell => TableCells.NumberOf(cell) is not null || TableCells.IsCompoundId(cell)) >= NearlyAll;

    public bool HoldsTruthValues => Share(TableCells.IsTruthValue) >= NearlyAll;

    public bool HoldsSpanLabels =>
        Share(TableCells.IsSpanLabel) >= NearlyAll || Share(static cell => cell == "O") >= OutsideEntityShare;

    public bool HoldsPhrases => Share(static cell => cell.Contains(" ")) > Most;

    public bool HoldsKnownTags => Share(TableCells.IsKnownTag) >= NearlyAll;

    public bool HoldsUniversalTags => TagInventory.Detect(values, NearlyAll) is TagSet.Universal or TagSet.Universal12;

    public bool HoldsTags =>
        Share(static cell => TableCells.HasTagShape(cell) || TableCells.IsKnownTag(cell)) >= NearlyAll;

    /// <summary>Words such as "to" and "." are tags too, so only capitals show that a column has no words.</summary>
    public bool HoldsCapitalTags =>
        HoldsTags && Share(static cell => TableCells.HasTagShape(cell) && cell.Any(char.IsUpper)) >= Most;

    public bool HasLetters => values.Any(static cell => cell.Any(char.IsLetter));

    public bool HasCapitals => values.Any(static cell => cell.Any(char.IsUpper));

    public bool StartsWithCapital => values is [[char first, ..], ..] && char.IsUpper(first);

    /// <summary>Whether each value stands for a run of rows, as a sentence's number does.</summary>
    public bool HoldsRuns
    {
        get
        {
            int repeats = Steps().Count(static step => step.Before == step.After);
            int changes = values.Length - 1 - repeats;
            if (HoldsNumbers)
            {
                // An index repeats only its first number, after a sentence of one word.
                int laterRepeats = Steps().Count(static step => step.Before == step.After && !IsFirst(step.After));
                return repeats > changes || laterRepeats > (1 - NearlyAll) * changes || IsSparseLabel;
            }

            return (repeats > changes && !HoldsKnownTags) || IsSparseLabel;
        }
    }

    /// <summary>Whether the numbers go up by one, except where they start again.</summary>
    public bool Counts
    {
        get
        {
            int fitting = Steps().Count(static step => IsFirst(step.After) || Follows(step.Before, step.After));
            return HoldsNumbers && fitting >= NearlyAll * Steps().Count();
        }
    }

    /// <summary>Some tables number a sentence only in its first row.</summary>
    private bool IsSparseLabel =>
        values.Length <= Most * cells.Length && cells[0].Any(char.IsDigit) && DistinctValues == values.Length;

    /// <summary>Whether an index can start with this cell.</summary>
    public static bool IsFirst(string cell) => TableCells.NumberOf(cell) is 0 or 1;

    public bool IsNamed(string[] names) => ColumnNames.IsIn(Name, names);

    public bool Repeats(TableColumn other) => cells.SequenceEqual(other.cells);

    /// <summary>Whether most cells start as the other column's do, as lemmas and their words do.</summary>
    public bool Echoes(TableColumn other)
    {
        const int StemLength = 2;
        static bool StartAlike(string first, string second) =>
            string.Compare(first, 0, second, 0, StemLength, StringComparison.OrdinalIgnoreCase) == 0;

        // Punctuation is its own tag as well as its own lemma, so it shows nothing.
        int[] rows = [.. Enumerable.Range(0, cells.Length).Where(row => other.cells[row].Any(char.IsLetter))];
        return rows.Count(row => StartAlike(cells[row], other.cells[row])) > Most * rows.Length;
    }

    /// <summary>The column's number with its name, or else with its first value.</summary>
    public override string ToString() =>
        ColumnNames.Describe(Index, Name.Length > 0 ? Name : values.FirstOrDefault() ?? string.Empty);

    private static bool Follows(string before, string after) =>
        TableCells.NumberOf(after) - 1 == TableCells.NumberOf(before);

    private IEnumerable<(string Before, string After)> Steps()
    {
        string[] plain = HoldsNumbers ? Array.FindAll(values, static cell => TableCells.NumberOf(cell) >= 0) : values;
        return plain.Zip(plain.Skip(1), static (before, after) => (before, after));
    }

    private double Share(Func<string, bool> test) =>
        values.Length == 0 ? 0 : (double)values.Count(test) / values.Length;
}
