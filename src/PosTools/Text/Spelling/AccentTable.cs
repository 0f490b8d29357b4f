using PosTools.Infrastructure.Storage;

namespace PosTools.Text.Spelling;

/// <summary>The normalisation algorithm of Unicode Standard Annex 15, for the characters below U+D800.</summary>
internal sealed class AccentTable
{
    // Korean syllables follow a formula: a lead, a vowel, and perhaps a tail.
    private const int FirstSyllable = 0xAC00;
    private const int FirstLead = 0x1100;
    private const int FirstVowel = 0x1161;
    private const int BeforeFirstTail = 0x11A7;
    private const int Leads = 19;
    private const int Vowels = 21;
    private const int TailsAndNone = 28;

    private readonly Dictionary<char, string> parts = [];
    private readonly Dictionary<(char Base, char Mark), char> wholes = [];
    private readonly Dictionary<char, int> markClasses = [];

    private AccentTable()
    {
        foreach (string line in Embedded.Text("accents.txt").Split('\n'))
        {
            if (line.Length > 0 && line[0] != '#')
            {
                AddRow(line.Trim().Split(' '));
            }
        }

        AddKoreanSyllables();
    }

    public static AccentTable Shared => field ??= new AccentTable();

    public string Decompose(string text)
    {
        var result = new List<char>();
        foreach (char c in text)
        {
            AppendParts(result, c);
        }

        return new string([.. result]);
    }

    public string Compose(string text)
    {
        var result = new StringBuilder();
        int starter = -1;
        foreach (char c in Decompose(text))
        {
            // A mark between the two blocks the pair, unless its class is lower.
            int last = result.Length - 1;
            bool canReach = starter >= 0 && (starter == last || ClassOf(result[last]) < ClassOf(c));
            if (canReach && wholes.TryGetValue((result[starter], c), out char whole))
            {
                result[starter] = whole;
                continue;
            }

            starter = ClassOf(c) == 0 ? result.Length : starter;
            result.Append(c);
        }

        return result.ToString();
    }

    private static char FromHex(string digits) => (char)Convert.ToInt32(digits, fromBase: 16);

    private int ClassOf(char c) => markClasses.TryGetValue(c, out int markClass) ? markClass : 0;

    private void AddRow(string[] cells)
    {
        char character = FromHex(cells[0]);
        char[] values = [.. cells.Skip(2).Select(FromHex)];
        switch (cells[1])
        {
            case "^":
                markClasses[character] = values[0];
                break;
            case "=":
                AddPair(character, values[0], values[1]);
                break;
            default:
                parts[character] = new string(values);
                break;
        }
    }

    private void AddPair(int whole, int first, int second)
    {
        parts[(char)whole] = new string([(char)first, (char)second]);
        wholes[((char)first, (char)second)] = (char)whole;
    }

    private void AddKoreanSyllables()
    {
        for (int pair = 0; pair < Leads * Vowels; pair++)
        {
            int open = FirstSyllable + (pair * TailsAndNone);
            AddPair(open, FirstLead + (pair / Vowels), FirstVowel + (pair % Vowels));
            for (int tail = 1; tail < TailsAndNone; tail++)
            {
                AddPair(open + tail, open, BeforeFirstTail + tail);
            }
        }
    }

    /// <summary>Each mark goes before those of a higher class.</summary>
    private void AppendParts(List<char> result, char c)
    {
        if (parts.TryGetValue(c, out string? itsParts))
        {
            foreach (char part in itsParts)
            {
                AppendParts(result, part);
            }

            return;
        }

        int markClass = ClassOf(c);
        int at = result.Count;
        while (markClass > 0 && at > 0 && ClassOf(result[at - 1]) > markClass)
        {
            at--;
        }

        result.Insert(at, c);
    }
}
