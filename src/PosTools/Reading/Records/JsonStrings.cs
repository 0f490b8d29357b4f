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
    /// Makes a message of a field's text. Text that was made from a field is placed at the field's name, and text that
    /// no string has, as a script block's, at the start.
    /// </summary>
    public Passage Place(FieldText field)
    {
        string trimmed = field.Text.Trim();
        bool isAtName = !field.IsWritten && field.Name is not null;
        (int Start, int End)? found = isAtName
            ? Find(field.Name!.Substring(field.Name.LastIndexOf('.') + 1), StringComparison.OrdinalIgnoreCase)
            : Find(field.Text, StringComparison.Ordinal);
        if (found is not (int start, int end) || isAtName)
        {
            return Passage.Placed(trimmed, locate(found?.Start ?? 0));
        }

        int skipped = field.Text.Length - field.Text.TrimStart().Length;
        bool hasEscapes = end - start > field.Text.Length;
        return hasEscapes
            ? Passage.Placed(trimmed, IndexesOf(start, end).Skip(skipped).Select(locate))
            : Passage.Placed(trimmed, locate(start + skipped));
    }

    /// <summary>What stands between the quotes of the record's first string that has this value.</summary>
    private (int Start, int End)? Find(string value, StringComparison comparison)
    {
        int quote = hasGivenUp ? -1 : json.IndexOf('"', recordStart);
        while (quote >= 0)
        {
            int start = quote + 1;
            (int end, int length) = Measure(start);
            if (length == value.Length && Unescape(start, end, length).Equals(value, comparison))
            {
                reached = Math.Max(reached, Math.Min(json.Length, end + 1));
                return (start, end);
            }

            quote = end < json.Length ? json.IndexOf('"', end + 1) : -1;
        }

        hasGivenUp = true;
        return null;
    }

    /// <summary>The index of a string's closing quote, and how many characters its value has.</summary>
    private (int End, int Length) Measure(int at)
    {
        int length = 0;
        while (at < json.Length && json[at] != '"')
        {
            at += json[at] == '\\' ? CharacterAt(json, at).Length : 1;
            length++;
        }

        return (at, length);
    }

    private string Unescape(int start, int end, int length) =>
        end - start == length
            ? json.Substring(start, length)
            : new string([.. IndexesOf(start, end).Select(at => CharacterAt(json, at).Character)]);

    /// <summary>Where each character of a string's value stands.</summary>
    private IEnumerable<int> IndexesOf(int start, int end)
    {
        for (int at = start; at < end; at += CharacterAt(json, at).Length)
        {
            yield return at;
        }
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
