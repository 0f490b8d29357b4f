using PosTools.Text.TagSets;

namespace PosTools.Corpora.Formats;

/// <summary>What a single cell of a table looks like.</summary>
internal static class TableCells
{
    private const int LongestTag = 24;
    private const char LastAscii = '~';

    private static readonly TagSet[] KnownSets = [TagSet.Penn, TagSet.Universal, TagSet.Universal12, TagSet.Brown];

    /// <summary>How CoNLL, R and pandas write that there is no value.</summary>
    public static bool IsMissing(string cell) => cell is "" or TagInventory.NoTag or "NA" or "<NA>" or "NaN" or "None";

    public static bool IsKnownTag(string cell) =>
        cell.Length is > 0 and <= LongestTag && KnownSets.Any(set => TagInventory.Of(set).Find(cell) is not null);

    /// <summary>Capitals and signs, as most tag sets have; a subtype such as <c>VER:pres</c> may follow.</summary>
    public static bool HasTagShape(string cell)
    {
        bool isShortAscii = cell.Length is > 0 and <= LongestTag && cell.All(static c => c is > ' ' and <= LastAscii);
        string mainType = cell.Split(':')[0];
        return isShortAscii && !mainType.Any(char.IsLower) && NumberOf(cell) is null;
    }

    /// <summary>A label of the IOB schemes, which mark entities and chunks.</summary>
    public static bool IsSpanLabel(string cell) => cell is "O" or ['B' or 'I' or 'E' or 'S' or 'L' or 'U', '-', _, ..];

    public static bool IsTruthValue(string cell) => bool.TryParse(cell, out _);

    /// <summary>A whole number; pandas writes one as 1.0 in a column that has gaps.</summary>
    public static int? NumberOf(string cell)
    {
        const NumberStyles Style = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        return int.TryParse(cell, Style, CultureInfo.InvariantCulture, out int number) ? number : null;
    }

    /// <summary>The ID of a multiword token, as 3-4 or (3, 4), or of an empty node, as 5.1.</summary>
    public static bool IsCompoundId(string cell)
    {
        string[] parts = cell.Trim('(', ')', '[', ']').Split('-', ',', '.');
        return parts is [string first, string second] && NumberOf(first) >= 0 && NumberOf(second.Trim()) > 0;
    }
}
