using PosTools.Text.English;
using PosTools.Text.Spelling;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.Values;

/// <summary>
/// Tells times in prose. It is stricter than <see cref="TimeScanner"/>, as versions and ratios look much like them.
/// </summary>
internal static class TimeShapes
{
    private const int YearDigits = 4;
    private const int FirstYear = 1800;
    private const int LastYear = 2199;
    private const int Months = 12;
    private const int MostDays = 31;
    private const int LastSecond = 60;

    /// <summary>A syslog line has the first colon of its time within this many characters.</summary>
    private const int SyslogTimeWithin = 20;

    /// <summary>
    /// Dates and times in digits, as well as <c>2026-03-01T08:15:00Z</c> and <c>01/Mar/2026:08:15</c>.
    /// </summary>
    public static bool IsTimestamp(TextSlice text)
    {
        int firstMark = text.SkipWhile(0, IsDigit);
        if (firstMark == 0 || IsTimeRange(text, firstMark))
        {
            return false;
        }

        // The text starts with a digit, so something is left.
        if (text.EndsWith("am") || text.EndsWith("pm"))
        {
            text = text.Take(text.Length - "am".Length);
        }

        int monthStart = firstMark + 1;
        int monthEnd = monthStart + TimeWords.ShortLength;
        bool hasRoomForMonth = IsDigit(text[monthEnd + 1]) && text[monthEnd] == text[firstMark];
        if (hasRoomForMonth && TimeWords.ShortMonths.Contains(text.Between(monthStart, monthEnd)))
        {
            text = text.Skip(monthEnd);
        }

        return !text.Any(static c => IsLetter(c) && c is not ('T' or 'Z'));
    }

    /// <summary>Such as <c>08:15:02,120</c>.</summary>
    public static bool IsTimeWithFraction(TextSlice text) =>
        IsTimestamp(text) && text.Count(':') >= 2 && text.Count(',') == 1;

    /// <summary>Three parts with one mark between them, the year first or last. A time may follow.</summary>
    public static bool StartsWithDate(TextSlice word)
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

    /// <summary>Such as <c>8:15</c> or <c>08:15:02.120Z</c>, but not the ratio <c>16:9</c>.</summary>
    public static bool IsTime(TextSlice word)
    {
        const int MostColons = 3;
        int colon = word.SkipWhile(0, char.IsDigit);
        if (colon > 2 || word[colon] != ':' || word.Count(':') > MostColons)
        {
            return false;
        }

        TextSlice minutes = word.Between(colon + 1, word.SkipWhile(colon + 1, char.IsDigit));
        bool hasSeconds = word.Count(':') > 1;
        return Numbers.ValueOf(minutes) is >= 0 and <= LastSecond && (minutes.Length == 2 || hasSeconds);
    }

    /// <summary>Whether a clock with seconds, or a date with its year first, starts in a part of the line.</summary>
    public static bool HoldsStamp(TextSlice line, int start, int end)
    {
        for (int at = start; at < end; at++)
        {
            if (Fits(line, at, "9:99:99") || Fits(line, at, "9999-99-99") || Fits(line, at, "9999/99/99"))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>"Mar  1 08:15:02", perhaps after a weekday.</summary>
    public static bool OpensWithSyslogTime(TextSlice line, TextSlice name)
    {
        if (name.Length != "Mar".Length || !char.IsUpper(name[0]))
        {
            return false;
        }

        int colon = line.Take(Math.Min(line.Length, SyslogTimeWithin)).IndexOf(':');
        return IsDigit(line[colon - 1]) && line[colon + ":mm".Length] == ':';
    }

    /// <summary>Such as <c>9:00-10:30</c>, which is two times.</summary>
    private static bool IsTimeRange(TextSlice text, int firstMark) =>
        text[firstMark] == ':'
        && text.Count(':') == 2
        && text.Count('-') == 1
        && text.IndexOf('-') < text.IndexOf(':', firstMark + 1);

    public static bool IsYear(TextSlice part) => Numbers.ValueOf(part) is >= FirstYear and <= LastYear;

    private static bool IsMonth(TextSlice part) =>
        Numbers.ValueOf(part) is >= 1 and <= Months || TimeWords.ShortMonths.Contains(part);

    private static bool IsDay(TextSlice part) => Numbers.ValueOf(part) is >= 1 and <= MostDays;

    /// <summary>In the pattern, 9 stands for any digit.</summary>
    private static bool Fits(TextSlice line, int start, string pattern)
    {
        int at = 0;
        while (
            at < pattern.Length && (pattern[at] == '9' ? IsDigit(line[start + at]) : line[start + at] == pattern[at])
        )
        {
            at++;
        }

        return at == pattern.Length;
    }
}
