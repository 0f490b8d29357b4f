using PosTools.Text.Passages;

namespace PosTools.Reading.Records;

/// <summary>
/// Finds where the string values of records stand in JSON, whose escapes shift the columns after them.
/// </summary>
/// <param name="json">Valid JSON.</param>
/// <param name="locate">Gives the place of an index in the JSON.</param>
internal sealed class JsonStrings(string json, Func<int, SourcePlace> locate)
{
    private const int ShortEscapeLength = 2,
        HexEscapeLength = 6;

    // Both are outside any string. A record's fields may be asked for in any order.
    private int recordStart;
    private int reached;

    // Text that is not in the JSON word for word would be looked for to the end, for every record.
    private bool hasGivenUp;

    public void StartRecord() => recordStart = reached;

    /// <summary>
    /// Makes a message of a value. One that no string has, as a script block's, is placed at the start.
    /// </summary>
    public Passage Place(string value)
    {
        var text = new StringBuilder();
        var indexes = new List<int>();
        string trimmed = value.Trim();
        int quote = hasGivenUp ? -1 : json.IndexOf('"', recordStart);
        while (quote >= 0)
        {
            int end = Unescape(json, quote + 1, text, indexes);
            if (text.Length == value.Length && text.ToString() == value)
            {
                reached = Math.Max(reached, end);
                int skipped = value.Length - value.TrimStart().Length;
                return Passage.Placed(trimmed, indexes.GetRange(skipped, trimmed.Length).Select(locate));
            }

            quote = json.IndexOf('"', end);
        }

        hasGivenUp = true;
        return Passage.Placed(trimmed, [locate(0)]);
    }

    /// <summary>
    /// Reads one string, noting where each character stood, and gives the index after its closing quote.
    /// </summary>
    private static int Unescape(string json, int at, StringBuilder text, List<int> indexes)
    {
        text.Clear();
        indexes.Clear();
        while (at < json.Length && json[at] != '"')
        {
            indexes.Add(at);
            (char character, int length) = CharacterAt(json, at);
            text.Append(character);
            at += length;
        }

        return Math.Min(json.Length, at + 1);
    }

    private static (char Character, int Length) CharacterAt(string json, int at)
    {
        if (json[at] != '\\' || at + ShortEscapeLength > json.Length)
        {
            return (json[at], 1);
        }

        char kind = json[at + 1];
        if (kind == 'u' && at + HexEscapeLength <= json.Length)
        {
            string digits = json.Substring(at + ShortEscapeLength, HexEscapeLength - ShortEscapeLength);
            bool isHex = ushort.TryParse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out ushort code);
            return isHex ? ((char)code, HexEscapeLength) : (kind, ShortEscapeLength);
        }

        char character = kind switch
        {
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            'b' => '\b',
            'f' => '\f',
            _ => kind,
        };
        return (character, ShortEscapeLength);
    }
}
