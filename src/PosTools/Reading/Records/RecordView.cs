namespace PosTools.Reading.Records;

/// <summary>
/// One record, for asking after many fields. Of the hundred usual names a record has a handful, so the view notes how
/// its own names begin, and answers for most of the others without a look-up.
/// </summary>
internal sealed class RecordView
{
    private const int Openings = 256;

    private readonly bool[] hasOpening = new bool[Openings];

    public RecordView(object source, RecordFields fields)
    {
        Source = source;
        Fields = fields;
        foreach (string name in fields.NamesOf(source))
        {
            hasOpening[OpeningOf(name)] = true;
        }
    }

    public object Source { get; }

    public RecordFields Fields { get; }

    public bool TryFind(string path, out object? value)
    {
        value = null;
        return hasOpening[OpeningOf(path)] && Fields.TryFind(Source, path, out value);
    }

    public bool Has(string path) => TryFind(path, out _);

    public bool HasAny(string[] paths)
    {
        foreach (string path in paths)
        {
            if (Has(path))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a field has this name in just this letter case.</summary>
    public bool HasExactly(string name) => Has(name) && Fields.NamesOf(Source).Contains(name, StringComparer.Ordinal);

    public bool HasOnly(HashSet<string> names) => Fields.NamesOf(Source).All(names.Contains);

    /// <summary>Null for a field that is missing, blank, a list or itself a record.</summary>
    public string? TextOf(string path) => TryFind(path, out object? value) ? Fields.TextOf(value) : null;

    /// <summary>The text of the first of these fields that has any.</summary>
    public string? FirstText(string[] paths)
    {
        foreach (string path in paths)
        {
            if (TextOf(path) is { } text)
            {
                return text;
            }
        }

        return null;
    }

    /// <summary>A hash of the first two characters of a path's first step, the same in either letter case.</summary>
    private static int OpeningOf(string path)
    {
        const int Letters = 32;
        const int Spread = 29;
        int first = path.Length > 0 ? path[0] % Letters : 0;
        int second = path.Length > 1 && path[1] != '.' ? path[1] % Letters : 0;
        return ((first * Spread) + second) % Openings;
    }
}
