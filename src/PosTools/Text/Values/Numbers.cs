using PosTools.Text.English;
using PosTools.Text.Spelling;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.Values;

/// <summary>Recognises numbers as prose writes them, and reads the small ones in addresses and times.</summary>
internal static class Numbers
{
    private const int MostDigits = 9;
    private const int DigitsInGroup = 3;

    /// <summary>The value of a few digits; -1 for any other text.</summary>
    public static int ValueOf(TextSlice text)
    {
        if (text.Length is 0 or > MostDigits)
        {
            return -1;
        }

        int value = 0;
        for (int i = 0; i < text.Length; i++)
        {
            if (!IsDigit(text[i]))
            {
                return -1;
            }

            value = (value * 10) + (text[i] - '0');
        }

        return value;
    }

    /// <summary>Such as <c>1,200.5</c>, <c>3/4</c>, <c>1.5e9</c> or <c>20th</c>.</summary>
    public static bool IsNumber(TextSlice word)
    {
        int end = word.SkipWhile(0, static c => char.IsDigit(c) || c is '.' or ',');
        TextSlice digits = word.Take(end);
        TextSlice ending = word.Skip(end);
        if (digits.Count('.') > 1)
        {
            return false;
        }

        bool isFraction = ending[0] == '/' && ValueOf(ending.Skip(1)) >= 0;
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

    /// <summary>Whether every comma groups a number's digits, as in <c>1,200,000</c> or <c>5,000-strong</c>.</summary>
    public static bool HasGroupedDigits(TextSlice text)
    {
        for (int comma = text.IndexOf(','); comma >= 0; comma = text.IndexOf(',', comma + 1))
        {
            int group = comma + 1;
            if (!IsDigit(text[comma - 1]) || text.SkipWhile(group, IsDigit) != group + DigitsInGroup)
            {
                return false;
            }
        }

        return IsDigit(text[0]);
    }

    /// <summary>Such as <c>-5</c>, <c>-0.25</c> or <c>+01:00</c>.</summary>
    public static int SignedLength(TextSlice text)
    {
        int end = text.SkipWhile(1, IsDigit);
        if (text[end] is '.' or ':' && IsDigit(text[end + 1]))
        {
            end = text.SkipWhile(end + 1, IsDigit);
        }

        bool goesOn = IsWordPart(text[end]) || IsDigit(text[end + 1]);
        return goesOn ? 0 : end;
    }
}
