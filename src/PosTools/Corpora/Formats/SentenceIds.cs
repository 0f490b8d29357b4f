namespace PosTools.Corpora.Formats;

/// <summary>Keeps the sentence identifiers of one CoNLL-U file apart.</summary>
internal sealed class SentenceIds
{
    private const string Key = "sent_id";

    /// <summary>Each identifier but the plain numbers that were made here, with the file that it came from.</summary>
    private readonly Dictionary<string, string?> taken = [];
    private int highestMade;

    /// <summary>The comment for a sentence that has no identifier yet.</summary>
    public string Make(int number)
    {
        highestMade = number;
        string id = Invariant($"{number}");
        return Comment(taken.ContainsKey(id) ? Variant(id) : id);
    }

    /// <summary>
    /// A line that was read stays as it is, unless it has an identifier that another source has used.
    /// </summary>
    public string Keep(string line, string? path)
    {
        if (
            line[0] != '#'
            || line.Split(['='], count: 2) is not [string key, string value]
            || key.Substring(1).Trim() != Key
        )
        {
            return line;
        }

        string id = value.Trim();
        bool isTaken = taken.TryGetValue(id, out string? owner) ? owner != path : WasMade(id);
        if (isTaken)
        {
            return Comment(Variant(id));
        }

        taken[id] = path;
        return line;
    }

    private static string Comment(string id) => $"# {Key} = {id}";

    private bool WasMade(string id) =>
        int.TryParse(id, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
        && number >= 1
        && number <= highestMade;

    private string Variant(string id)
    {
        int copy = 2;
        while (!taken.TryAdd(Invariant($"{id}-{copy}"), string.Empty))
        {
            copy++;
        }

        return Invariant($"{id}-{copy}");
    }
}
