namespace PosTools.PowerShell.Binding;

/// <summary>Conversions of loosely typed arguments.</summary>
internal static class Arguments
{
    public static object? Unwrap(object? value) =>
        value is PSObject { BaseObject: not PSCustomObject } wrapper ? wrapper.BaseObject : value;

    public static string ToText(object? value) =>
        Convert.ToString(Unwrap(value), CultureInfo.InvariantCulture) ?? string.Empty;

    public static TagSet? ToTagSet(string? name) => Enum.TryParse(name, ignoreCase: true, out TagSet set) ? set : null;

    /// <summary>Whether the value is one of the patterns or matches one; true when there are none.</summary>
    public static bool IsMatch(string value, string[]? patterns) =>
        patterns?.Any(pattern =>
            pattern.Equals(value, StringComparison.OrdinalIgnoreCase) || IsWildcardMatch(value, pattern)
        )
        ?? true;

    /// <summary>
    /// The entries of a hashtable, or of rows from Import-Csv; null for anything else, which is then a path.
    /// </summary>
    public static List<KeyValuePair<string, string>>? ToPairs(object value, string keyColumn, string valueColumn)
    {
        if (Unwrap(value) is IDictionary table)
        {
            // A hashtable's order changes from one process to the next.
            IEnumerable<object> keys = table.Keys.Cast<object>().OrderBy(ToText, StringComparer.Ordinal);
            return [.. keys.Select(key => Pair(ToText(key), ToText(table[key])))];
        }

        return ToRows(value, keyColumn)?.ConvertAll(row => Pair(Cell(row, keyColumn), Cell(row, valueColumn)));
    }

    private static KeyValuePair<string, string> Pair(string key, string value) => new(key, value);

    private static List<PSObject>? ToRows(object value, string keyColumn)
    {
        if (Unwrap(value) is IList list)
        {
            return PipedObjects.ItemsOf(list);
        }

        return value is PSObject row && row.Properties[keyColumn] is not null ? [row] : null;
    }

    private static bool IsWildcardMatch(string value, string pattern)
    {
        // A lone [ or ? is the word itself.
        if (pattern is "[" or "?" || !WildcardPattern.ContainsWildcardCharacters(pattern))
        {
            return false;
        }

        try
        {
            const WildcardOptions Options = WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant;
            return WildcardPattern.Get(pattern, Options).IsMatch(value);
        }
        catch (WildcardPatternException error)
        {
            throw new PosToolsException($"'{pattern}' is not a valid wildcard pattern.", error);
        }
    }

    private static string Cell(PSObject row, string column) =>
        PipedObjects.TextOf(row, column) ?? throw new PosToolsException($"The row {row} has no {column}.");
}
