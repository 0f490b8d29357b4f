using PosTools.Text.Spelling;
using PosTools.Text.Splitting;
using PosTools.Text.Values;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.Kinds;

/// <summary>Tells numbers, dates, times and versions apart.</summary>
internal static class NumberKinds
{
    /// <summary>The kind; null if the word is none of the four.</summary>
    public static string? Of(TextSlice word)
    {
        if (word[0] is 'v' or 'V' && IsDigit(word[1]))
        {
            TextSlice number = word.Skip(1);
            bool isShort = number.Length <= 2 && IsDigit(number.Last);
            return isShort || number[number.SkipWhile(0, char.IsDigit)] == '.' ? WordKinds.Version : null;
        }

        if (!char.IsDigit(word[0]))
        {
            return null;
        }

        if (Numbers.IsNumber(word))
        {
            return WordKinds.Number;
        }

        if (TimeShapes.IsTimestamp(word))
        {
            if (TimeShapes.StartsWithDate(word))
            {
                return WordKinds.Date;
            }

            if (TimeShapes.IsTime(word))
            {
                return WordKinds.Time;
            }
        }

        return IsVersion(word) ? WordKinds.Version : null;
    }

    /// <summary>Such as <c>1.2.3</c>, <c>2.6.5-1.358</c>, <c>1.0-beta</c> or <c>3.x</c>.</summary>
    private static bool IsVersion(TextSlice word)
    {
        int dot = word.SkipWhile(0, char.IsDigit);
        if (word[dot] != '.' || word.Contains(':') || word.Contains('/') || word.Contains('@'))
        {
            return false;
        }

        bool isNumbered = Compounds.HasVersion(word) || (IsDigit(word[dot + 1]) && word.Contains('-'));
        return (isNumbered || word.EndsWith(".x")) && DottedNames.KindOf(word) is null;
    }
}
