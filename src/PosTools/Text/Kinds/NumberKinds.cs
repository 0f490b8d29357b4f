using PosTools.Text.English;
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

        if (IsNumber(word))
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

    /// <summary>Such as <c>1,200.5</c>, <c>3/4</c>, <c>1.5e9</c> or <c>20th</c>.</summary>
    private static bool IsNumber(TextSlice word)
    {
        int end = word.SkipWhile(0, static c => char.IsDigit(c) || c is '.' or ',');
        TextSlice digits = word.Take(end);
        TextSlice ending = word.Skip(end);
        if (digits.Count('.') > 1)
        {
            return false;
        }

        bool isFraction = ending[0] == '/' && Digits.ValueOf(ending.Skip(1)) >= 0;
        bool hasExponent =
            digits.Contains('.')
            && ending[0] is 'e' or 'E'
            && ending.Skip(1).All(static c => IsDigit(c) || c is '-' or '+');
        return ending.Length == 0
            || isFraction
            || hasExponent
            || ending.Is("'s")
            || EnglishWords.NumberEndings.Contains(ending)
            || Measures.IsUnit(ending);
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
