using System.Runtime.CompilerServices;
using PosTools.Text.English;
using PosTools.Text.Spelling;

namespace PosTools.Text.Splitting;

/// <summary>Decides whether a period belongs to the word before it.</summary>
internal static class Abbreviations
{
    /// <summary>What the word is if a period follows it; Plain when the period is no part of it.</summary>
    [MethodImpl(Jit.Hot)]
    public static WordRole RoleWithPeriod(TextSlice word)
    {
        if (EnglishWords.Titles.Contains(word))
        {
            return WordRole.Title;
        }

        if (EnglishWords.Abbreviations.Contains(word) || IsInitials(word))
        {
            return WordRole.Abbreviation;
        }

        return EnglishWords.BeforeNumbers.Contains(word) ? WordRole.AbbreviationBeforeNumber : WordRole.Plain;
    }

    /// <summary>The same, where a character touches the period. No sentence ends before a comma.</summary>
    public static WordRole RoleWithPeriod(TextSlice word, char after)
    {
        const int LongestUnlisted = 5;
        WordRole role = RoleWithPeriod(word);
        bool mayBeUnlisted = word.Length <= LongestUnlisted && word.All(Characters.IsAsciiLetter);
        return after switch
        {
            ',' when role == WordRole.Plain && mayBeUnlisted => WordRole.Abbreviation,
            '.' when role != WordRole.Abbreviation || word.Length == 1 => WordRole.Plain,
            _ => role,
        };
    }

    /// <summary>Letters with periods between them, as in "U.S", or one capital other than the pronoun.</summary>
    private static bool IsInitials(TextSlice word)
    {
        for (int i = 0; i < word.Length; i++)
        {
            bool fits = i % 2 == 0 ? char.IsLetter(word[i]) : word[i] == '.';
            if (!fits)
            {
                return false;
            }
        }

        return word.Length > 1 || (char.IsUpper(word[0]) && word[0] != 'I');
    }
}
