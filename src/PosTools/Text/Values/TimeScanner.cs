using PosTools.Text.English;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.Values;

/// <summary>Finds where a date, a time of day or both end, however they are written.</summary>
/// <seealso cref="WrittenTime"/>
internal static class TimeScanner
{
    private const int MostDateParts = 5;
    private const int MostNamedDateParts = 7;
    private const int FewestDecimals = 3;
    private const int YearLength = 4;
    private const int PackedLength = 6;
    private const int PackedWithCenturyLength = 8;

    private enum Part
    {
        None,
        Name,
        Number,
        ShortDate,
        Date,
        Packed,
        Minutes,
        Clock,
    }

    /// <summary>The end of the time that starts here, or the start if none does.</summary>
    public static int End(string line, int start)
    {
        int dateEnd = start;
        int position = start;
        bool hasName = false;
        Part previous = Part.None;
        for (int count = 0; count < MostDateParts; count++)
        {
            Part part = ReadPart(line, position, out int end);
            bool followsDate = hasName || previous is Part.Date or Part.ShortDate or Part.Packed;
            bool isClock = part == Part.Clock || (part == Part.Minutes && followsDate);
            bool isPackedClock = part == Part.Packed && previous is Part.Packed or Part.Date;
            if (isClock || isPackedClock)
            {
                bool followsBareNumber = previous == Part.Number && !hasName;
                return followsBareNumber ? start : SkipSuffixes(line, end, hasName);
            }

            if (part is Part.None or Part.Minutes || dateEnd > start)
            {
                break;
            }

            if (part == Part.Date && (hasName || count == 0))
            {
                dateEnd = end;
            }

            hasName |= part == Part.Name;
            previous = part;
            position = line.SkipSpaces(line.At(end) is ',' or '\t' ? end + 1 : end);
        }

        return dateEnd > start ? dateEnd : EpochTime.End(line, start);
    }

    /// <summary>
    /// Where the date ends that a month or weekday opens inside a message; the word's own end if it opens none. One
    /// number is enough there, as in "Jun 17", while <see cref="End"/> wants a whole date or a clock.
    /// </summary>
    public static int NamedDateEnd(string line, int start, int wordEnd)
    {
        if (!char.IsUpper(line[start]) || !TimeNames.IsMonthOrWeekday(line, start, wordEnd))
        {
            return wordEnd;
        }

        int end = wordEnd;
        bool hasNumber = false;
        for (int count = 1; count < MostNamedDateParts; count++)
        {
            int from = line.SkipWhile(end, static c => c is ' ' or ',');
            int to = line.SkipWhile(from, static c => char.IsLetterOrDigit(c) || c == ':');
            bool isNumber = IsDigit(line.At(from)) && line.SkipWhile(from, static c => IsDigit(c) || c == ':') == to;
            bool goesOn = line.At(to) is '.' or '-' or '/' && IsDigit(line.At(to + 1));
            if (goesOn || !(isNumber || TimeNames.MonthOf(line, from, to) > 0 || TimeNames.IsClockWord(line, from, to)))
            {
                break;
            }

            hasNumber |= isNumber;
            end = to;
        }

        return hasNumber ? end : wordEnd;
    }

    /// <summary>The end of seconds since a start, such as 12.345678, or the start if there are none.</summary>
    public static int UptimeEnd(string line, int start)
    {
        int point = line.SkipDigits(start);
        int end = line.SkipDigits(point + 1);
        bool isUptime = point > start && line.At(point) == '.' && end - point > FewestDecimals;
        return isUptime && line.At(end) != '.' ? end : start;
    }

    private static Part ReadPart(string line, int start, out int end)
    {
        if (IsDigit(line.At(start)))
        {
            return ReadNumbers(line, start, out end);
        }

        end = line.SkipLetters(start);
        bool mayBeName = IsCapitalized(line, start, end) && line.At(end) is ' ' or ',';
        return mayBeName && TimeNames.IsMonthOrWeekday(line, start, end) ? Part.Name : Part.None;
    }

    private static bool IsCapitalized(string line, int start, int end) =>
        line.At(start) is >= 'A' and <= 'Z' && line.SkipWhile(start + 1, static c => c is >= 'a' and <= 'z') >= end;

    /// <summary>The end of the digits or the short month, as in 10/Oct/2000, that start here.</summary>
    private static int GroupEnd(string line, int start)
    {
        int nameEnd = start + TimeWords.ShortLength;
        bool isMonth = IsCapitalized(line, start, nameEnd) && TimeNames.MonthOf(line, start, nameEnd) > 0;
        return isMonth ? nameEnd : line.SkipDigits(start);
    }

    /// <summary>Reads groups of digits with the marks that join them, such as 10/Oct/2000:13:55:36.</summary>
    private static Part ReadNumbers(string line, int start, out int end)
    {
        const int DateGroups = 3;
        const int DateAndClockGroups = 6;
        end = line.SkipDigits(start);
        int firstLength = end - start;
        int lastLength = firstLength;
        char firstMark = line.At(end);
        int groups = 1;
        int colons = 0;
        while (IsJoiner(line.At(end), colons))
        {
            int next = GroupEnd(line, end + 1);
            // After a comma, few digits are the next value of a row and not a fraction.
            bool isNextValue = line[end] == ',' && next - end <= FewestDecimals;
            if (next == end + 1 || isNextValue)
            {
                break;
            }

            colons += line[end] == ':' ? 1 : 0;
            lastLength = next - end - 1;
            groups++;
            end = next;
        }

        if (line.At(end) == 'Z')
        {
            end++;
        }

        bool isPacked = firstLength is PackedLength or PackedWithCenturyLength;
        bool startsAsTime = firstLength is 1 or 2 or YearLength || isPacked;
        if (!startsAsTime || char.IsLetter(line.At(end)))
        {
            return Part.None;
        }

        bool hasYear = firstLength == YearLength || lastLength == YearLength;
        bool isPackedWithClock = isPacked && groups > 1 && firstMark is 'T' or '-' or '_' && lastLength > 2;
        if (colons >= 2 || (firstLength == YearLength && groups >= DateAndClockGroups) || isPackedWithClock)
        {
            return Part.Clock;
        }

        return groups switch
        {
            1 when isPacked => Part.Packed,
            1 => Part.Number,
            2 when colons == 1 => Part.Minutes,
            DateGroups when colons == 0 && hasYear => Part.Date,
            <= DateGroups when colons == 0 => Part.ShortDate,
            _ => Part.None,
        };
    }

    private static bool IsJoiner(char c, int colons) =>
        c is '-' or '/' or '.' or ':' or 'T' or '_' || (colons >= 2 && c is ',' or '+');

    /// <summary>
    /// Takes in what may follow a clock: AM or PM, a zone, an offset, and the year after a named month.
    /// </summary>
    private static int SkipSuffixes(string line, int end, bool mayHaveYear)
    {
        // Newer versions of .NET, Java and browsers put a narrow no-break space before PM.
        while (line.At(end) is ' ' or '\u00A0' or '\u202F')
        {
            int start = end + 1;
            int next = SuffixEnd(line, start, mayHaveYear);
            if (next == start || !MayFollowTime(line.At(next)))
            {
                break;
            }

            end = next;
        }

        return end;
    }

    private static bool MayFollowTime(char c) =>
        c is '\0' or ']' or ':' or '|' or ',' or ';' or ')' or '>' or '"' || char.IsWhiteSpace(c);

    private static int SuffixEnd(string line, int start, bool mayHaveYear)
    {
        const string Offset = "+0000";
        if (line.At(start) is '+' or '-')
        {
            int hoursEnd = line.SkipDigits(start + 1);
            int offsetEnd = line.At(hoursEnd) == ':' ? line.SkipDigits(hoursEnd + 1) : hoursEnd;
            return offsetEnd - start >= Offset.Length ? offsetEnd : start;
        }

        if (mayHaveYear && line.SkipDigits(start) - start == YearLength)
        {
            return TimeNames.IsYear(line, start) ? start + YearLength : start;
        }

        int end = line.SkipLetters(start);
        if (!TimeNames.IsClockWord(line, start, end))
        {
            return start;
        }

        // As in GMT+0100.
        return line.At(end) is '+' or '-' ? SuffixEnd(line, end, mayHaveYear: false) : end;
    }
}
