using PosTools.Text.English;
using PosTools.Text.Spelling;
using PosTools.Text.Splitting;
using PosTools.Text.Values;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.Kinds;

/// <summary>Tells numbers, dates, times and versions apart.</summary>
internal static class NumberKinds
{
    private const int YearDigits = 4;
    private const int FirstYear = 1800;
    private const int LastYear = 2199;
    private const int Months = 12;
    private const int MostDays = 31;
    private const int LastSecond = 60;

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

        if (Compounds.IsTimestamp(word))
        {
            if (StartsWithDate(word))
            {
                return WordKinds.Date;
            }

            if (IsTime(word))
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

    /// <summary>Three parts with one mark between them, the year first or last. A time may follow.</summary>
    private static bool StartsWithDate(TextSlice word)
    {
        int firstEnd = word.SkipWhile(0, char.IsDigit);
        char mark = word[firstEnd];
        if (mark == 'T')
        {
            return firstEnd == "yyyymmdd".Length && IsYear(word.Take(YearDigits));
        }

        int secondEnd = word.IndexOf(mark, firstEnd + 1);
        if (mark is not ('-' or '/' or '.') || secondEnd < 0)
        {
            return false;
        }

        TextSlice first = word.Take(firstEnd);
        TextSlice second = word.Between(firstEnd + 1, secondEnd);
        TextSlice third = word.Between(secondEnd + 1, word.SkipWhile(secondEnd + 1, char.IsDigit));
        if (IsYear(first))
        {
            // Products have versions such as 2019.3.1.
            bool isPadded = second.Length > 1 && third.Length > 1;
            return IsMonth(second) && IsDay(third) && (mark != '.' || isPadded);
        }

        bool endsWithYear = IsYear(third) || (third.Length == 2 && mark != '.');
        bool goesOnAsVersion = mark == '.' && word[secondEnd + 1 + third.Length] == '.';
        bool hasDayAndMonth = (IsDay(first) && IsMonth(second)) || (IsMonth(first) && IsDay(second));
        return endsWithYear && hasDayAndMonth && !goesOnAsVersion;
    }

    private static bool IsYear(TextSlice part) => Digits.ValueOf(part) is >= FirstYear and <= LastYear;

    private static bool IsMonth(TextSlice part) =>
        Digits.ValueOf(part) is >= 1 and <= Months || TimeWords.ShortMonths.Contains(part);

    private static bool IsDay(TextSlice part) => Digits.ValueOf(part) is >= 1 and <= MostDays;

    /// <summary>Such as <c>8:15</c> or <c>08:15:02.120Z</c>, but not the ratio <c>16:9</c>.</summary>
    private static bool IsTime(TextSlice word)
    {
        const int MostColons = 3;
        int colon = word.SkipWhile(0, char.IsDigit);
        if (colon > 2 || word[colon] != ':' || word.Count(':') > MostColons)
        {
            return false;
        }

        TextSlice minutes = word.Between(colon + 1, word.SkipWhile(colon + 1, char.IsDigit));
        bool hasSeconds = word.Count(':') > 1;
        return Digits.ValueOf(minutes) is >= 0 and <= LastSecond && (minutes.Length == 2 || hasSeconds);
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
