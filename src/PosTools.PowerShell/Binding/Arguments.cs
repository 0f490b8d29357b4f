namespace PosTools.PowerShell;

/// <summary>Conversions of loosely typed arguments.</summary>
internal static class Arguments
{
    public static object? Unwrap(object? value) =>
        value is PSObject { BaseObject: not PSCustomObject } wrapper ? wrapper.BaseObject : value;

    public static string ToText(object? value) =>
        Convert.ToString(Unwrap(value), CultureInfo.InvariantCulture) ?? string.Empty;

    public static TagSet? ToTagSet(string? name) => Enum.TryParse(name, ignoreCase: true, out TagSet set) ? set : null;

    /// <summary>-Parser implies -Parse.</summary>
    public static Parser? ToParser(bool parse, Parser? named) => named ?? (parse ? Parser.Default : null);

    /// <summary>Whether the value is one of the patterns or matches one; true when there are none.</summary>
    public static bool IsMatch(string value, string[]? patterns) =>
        patterns?.Any(pattern =>
            pattern.Equals(value, StringComparison.OrdinalIgnoreCase) || IsWildcardMatch(value, pattern)
        )
        ?? true;

    /// <summary>The entries of a hashtable, or of rows from Import-Csv; null for anything else, which is then a path.</summary>
    public static List<KeyValuePair<string, string>>? ToPairs(object value, string keyColumn, string valueColumn)
    {
        if (Unwrap(value) is IDictionary table)
        {
            // A hashtable's order changes from one process to the next.
            return
            [
                .. table
                    .Keys.Cast<object>()
                    .Select(key => new KeyValuePair<string, string>(ToText(key), ToText(table[key])))
                    .OrderBy(static pair => pair.Key, StringComparer.Ordinal),
            ];
        }

        IEnumerable<object>? rows =
            Unwrap(value) is IList list ? list.OfType<object>()
            : value is PSObject row && row.Properties[keyColumn] is not null ? [row]
            : null;
        return rows
            ?.Select(PSObject.AsPSObject)
            .Select(row => new KeyValuePair<string, string>(Cell(row, keyColumn), Cell(row, valueColumn)))
            .ToList();
    }

    private static bool IsWildcardMatch(string value, string pattern)
    {
        try
        {
            return pattern is not ("[" or "?")
                && WildcardPattern.ContainsWildcardCharacters(pattern)
                && WildcardPattern
                    .Get(pattern, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant)
                    .IsMatch(value);
        }
        catch (WildcardPatternException error)
        {
            throw new PosToolsException($"'{pattern}' is not a valid wildcard pattern.", error);
        }
    }

    private static string Cell(PSObject row, string column) =>
        PipedObjects.Text(row, column) ?? throw new PosToolsException($"The row {row} has no {column}.");
}
