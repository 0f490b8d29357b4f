namespace PosTools.PowerShell;

/// <summary>Turns nested hashtables into an HMM's tables.</summary>
internal static class TableArguments
{
    public static HmmTables ToHmmTables(IDictionary? start, IDictionary transition, IDictionary emission, bool areCosts)
    {
        var tables = new HmmTables { AreCosts = areCosts };
        foreach (KeyValuePair<string, double> entry in ToRow(start ?? new Hashtable(), "Start"))
        {
            tables.Start.Add(entry);
        }

        Fill(tables.Transition, transition, "Transition");
        Fill(tables.Emission, emission, "Emission");
        return tables;
    }

    private static void Fill(IDictionary<string, Dictionary<string, double>> table, IDictionary rows, string name)
    {
        foreach (object tag in rows.Keys)
        {
            table[Arguments.ToText(tag)] = ToRow(
                Arguments.Unwrap(rows[tag]) as IDictionary
                    ?? throw new PosToolsException(
                        $"{name} of {tag} must be a hashtable, as in @{{ NOUN = @{{ dog = 0.1 }} }}."
                    ),
                $"{name} of {tag}"
            );
        }
    }

    private static Dictionary<string, double> ToRow(IDictionary row, string name) =>
        row
            .Keys.Cast<object>()
            .ToDictionary(Arguments.ToText, key =>
                double.TryParse(
                    Arguments.ToText(row[key]),
                    NumberStyles.Float,
                    CultureInfo.InvariantCulture,
                    out double value
                )
                    ? value
                    : throw new PosToolsException($"{name} has '{row[key]}' for '{key}', which is not a number.")
            );
}
