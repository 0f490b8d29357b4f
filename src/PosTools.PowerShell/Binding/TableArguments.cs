namespace PosTools.PowerShell.Binding;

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
            string rowName = $"{name} of {tag}";
            if (Arguments.Unwrap(rows[tag]) is not IDictionary row)
            {
                throw new PosToolsException($"{rowName} must be a hashtable, as in @{{ NOUN = @{{ dog = 0.1 }} }}.");
            }

            table[Arguments.ToText(tag)] = ToRow(row, rowName);
        }
    }

    private static Dictionary<string, double> ToRow(IDictionary row, string name)
    {
        var values = new Dictionary<string, double>();
        foreach (object key in row.Keys)
        {
            string text = Arguments.ToText(row[key]);
            if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value))
            {
                throw new PosToolsException($"{name} has '{text}' for '{key}', which is not a number.");
            }

            values.Add(Arguments.ToText(key), value);
        }

        return values;
    }
}
