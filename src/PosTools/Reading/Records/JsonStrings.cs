using PosTools.Text.Passages;

namespace PosTools.Reading.Records;

/// <summary>Finds where a string value stands in JSON, whose escapes shift the columns after them.</summary>
internal static class JsonStrings
{
    private const int ShortEscapeLength = 2,
        HexEscapeLength = 6;

    /// <summary>Makes a passage of the first string from <paramref name="from"/> on that has this value.</summary>
    /// <param name="json">Valid JSON.</param>
    /// <param name="from">An index outside any string. It moves past the string that is found.</param>
    /// <param name="value">The string, without escapes.</param>
    /// <param name="locate">Gives the place of an index in the JSON.</param>
    /// <returns>Null when no string has the value, as when a script block made it.</returns>
    public static Passage? Find(string json, ref int from, string value, Func<int, SourcePlace> locate)
    {
        var text = new StringBuilder();
        var indexes = new List<int>();
        int quote = json.IndexOf('"', from);
        while (quote >= 0)
        {
            int end = Unescape(json, quote + 1, text, indexes);
            if (text.Length == value.Length && text.ToString() == value)
            {
                from = end;
                return ToPassage(value, indexes, locate);
            }

            quote = json.IndexOf('"', end);
        }

        return null;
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

    private static Passage ToPassage(string value, List<int> indexes, Func<int, SourcePlace> locate)
    {
        string text = value.Trim();
        int skipped = value.Length - value.TrimStart().Length;
        return Passage.Placed(text, indexes.GetRange(skipped, text.Length).Select(locate));
    }
}
