using PosTools.Text.English;
using PosTools.Text.Spelling;
using PosTools.Text.Values;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.Splitting;

/// <summary>Finds the endings that are words of their own, though no space parts them from the word before.</summary>
internal static class WordEndings
{
    /// <summary>The length of the <c>n't</c>, <c>'s</c> or the like that ends the word; or 0.</summary>
    public static int CliticLength(TextSlice word)
    {
        const string Negation = "n't";
        int apostrophe = word.Length - 2;
        if (IsApostrophe(word[apostrophe]))
        {
            bool isNegation = ToLowerAscii(word[apostrophe - 1]) == 'n' && ToLowerAscii(word.Last) == 't';
            if (isNegation && word.Length > Negation.Length)
            {
                return Negation.Length;
            }
        }
        else
        {
            // The longest clitics have two letters.
            apostrophe--;
            if (!IsApostrophe(word[apostrophe]))
            {
                return 0;
            }
        }

        bool isDecade = word.Take(apostrophe).All(IsDigit);
        return !isDecade && EnglishWords.Clitics.Contains(word.Skip(apostrophe + 1)) ? word.Length - apostrophe : 0;
    }

    /// <summary>The length of the unit in "5GB", or of the second word in "cannot" or "dont"; or 0.</summary>
    public static int TailLength(TextSlice word)
    {
        int numberLength = word.SkipWhile(0, static c => IsDigit(c) || c is '.' or ',' or ':');
        if (numberLength > 0 && Measures.IsUnit(word.Skip(numberLength)))
        {
            return word.Length - numberLength;
        }

        if (!EnglishWords.Fused.Contains(word))
        {
            return 0;
        }

        // "IM" is an acronym, and not "I'm".
        bool isAcronym = word.Length == 2 && char.IsUpper(word[1]);
        return isAcronym ? 0 : FusedTailLength(word);
    }

    private static int FusedTailLength(TextSlice word)
    {
        if (word.Is("cannot") || word.Is("alot"))
        {
            return "not".Length;
        }

        // One letter as in that|s and i|m, or two as in do|nt and gon|na.
        return ToLowerAscii(word.Last) is 's' or 'm' ? 1 : 2;
    }
}
