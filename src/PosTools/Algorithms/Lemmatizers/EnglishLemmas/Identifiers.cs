using PosTools.Text.Spelling;
using PosTools.Text.Splitting;

namespace PosTools.Algorithms.Lemmatizers.EnglishLemmas;

/// <summary>Paths, commands, addresses and codes are names for things, and have no dictionary form.</summary>
internal static class Identifiers
{
    public static bool IsIdentifier(string form)
    {
        bool hasLetter = false;
        bool hasMark = false;
        for (int i = 0; i < form.Length; i++)
        {
            hasLetter |= char.IsLetter(form[i]);
            hasMark |= IsMark(form, i);
        }

        return hasLetter && (hasMark || IsCommand(form));
    }

    private static bool IsCommand(string form) => form.IndexOf('-') > 0 && Compounds.IsCommand(new TextSlice(form));

    /// <summary>Whether a character is one that no ordinary word has in that place.</summary>
    private static bool IsMark(string form, int i) =>
        form[i] switch
        {
            '\\' or '_' or '@' or '$' or '%' or ':' or '#' => true,
            '-' => i == 0,
            '.' or '/' => i == 0 || StartsLongPart(form, i + 1),
            _ => char.IsDigit(form[i]) || IsCamelHump(form, i),
        };

    /// <summary>"setup.exe" has a long part, and "e.g." and "w/o" have none.</summary>
    private static bool StartsLongPart(string form, int start) =>
        start + 1 < form.Length && char.IsLetter(form[start + 1]);

    private static bool IsCamelHump(string form, int i) => i > 0 && char.IsUpper(form[i]) && char.IsLower(form[i - 1]);
}
