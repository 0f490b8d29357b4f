using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.Values;

/// <summary>
/// Walks along one written time for <see cref="WrittenTime.Read"/>. Each step is false for what is no time.
/// </summary>
internal struct TimeParser(string text, TimeHints hints)
{
    private const int PartLength = 2;
    private const int YearLength = 4;
    private const int PackedLength = 6;
    private const int PackedWithCenturyLength = 8;
    private const int PackedWithClockLength = 14;
    private const int Sixty = 60;
    private const int HalfDay = 12;
    private const int MostOffsetMinutes = 14 * Sixty;

    private int at;
    private DateParts date;
    private TimeSpan? clock;
    private TimeSpan? offset;
    private NamedZone? zone;

    /// <summary>The digits after a second's point, as ticks. What is finer than a tick is dropped.</summary>
    public static long FractionTicks(string text, int start, int end)
    {
        long ticks = 0;
        long unit = TimeSpan.TicksPerSecond;
        for (int i = start; i < end && unit > 1; i++)
        {
            unit /= 10;
            ticks += (text[i] - '0') * unit;
        }

        return ticks;
    }

    public WrittenTime? Read()
    {
        // What follows a whole time only repeats it, as Go's "CET m=+0.1" and JavaScript's name of the zone do.
        while (at < text.Length && !(date.IsWhole && offset is not null))
        {
            if (!ReadPart())
            {
                return null;
            }
        }

        if (date.ToDate(clock is not null, hints) is not { } day)
        {
            return null;
        }

        offset ??= zone?.Offsets is [TimeSpan only] ? only : null;
        offset ??= zone is null && (hints & TimeHints.Utc) != 0 ? TimeSpan.Zero : null;
        return new WrittenTime(day, clock ?? TimeSpan.Zero) { Offset = offset, Zone = zone };
    }

    private bool ReadPart()
    {
        char first = text[at];
        if (IsDigit(first))
        {
            return ReadDigits();
        }

        if (IsAsciiLetter(first))
        {
            return ReadWord();
        }

        if (clock is not null && first is '+' or '-' && !char.IsWhiteSpace(text.At(at + 1)))
        {
            return ReadOffset();
        }

        at++;
        return char.IsWhiteSpace(first) || first is '-' or '/' or '.' or ',' or ':' or '_' or '[' or ']';
    }

    private bool ReadDigits()
    {
        int end = text.SkipDigits(at);
        int length = end - at;
        bool startsClock = date.IsWhole || (length <= PartLength && text.At(end) == ':');
        if (startsClock)
        {
            return clock is null && ReadClock(length);
        }

        bool isMonthAndDay = length == YearLength && text.At(end) == ' ' && !TimeNames.IsYear(text, at);
        if (date.IsEmpty && (isMonthAndDay || length is PackedLength or PackedWithCenturyLength))
        {
            date.AddPacked(Take(length), hasYear: !isMonthAndDay);
            return true;
        }

        if (date.IsEmpty && length == PackedWithClockLength)
        {
            date.AddPacked(Take(PackedWithCenturyLength), hasYear: true);
            return true;
        }

        // Year 1 is what .NET writes for a time that was never set.
        bool isPart = length <= PartLength || (length == YearLength && text[at] != '0');
        date.Add(isPart ? Take(length) : 0, text.At(end));
        return isPart;
    }

    private bool ReadClock(int firstLength)
    {
        bool isPacked = firstLength is YearLength or PackedLength;
        char mark = text.At(at + firstLength);
        if (firstLength > PartLength && !isPacked)
        {
            return false;
        }

        int hours = Take(isPacked ? PartLength : firstLength);
        int minutes = isPacked ? Take(PartLength) : TakeAfter(mark);
        int seconds = firstLength == PackedLength ? Take(PartLength) : TakeAfter(mark);
        long fraction = 0;
        if (text.At(at) is '.' or ',' or ':' && IsDigit(text.At(at + 1)))
        {
            fraction = ReadFraction();
        }

        // A leap second is the last moment of its minute.
        clock = new TimeSpan(hours, minutes, Math.Min(seconds, Sixty - 1)) + new TimeSpan(fraction);
        return hours < 2 * HalfDay && minutes < Sixty && seconds <= Sixty && !IsDigit(text.At(at));
    }

    private long ReadFraction()
    {
        const int MillisecondsLength = 3;
        bool isAfterColon = text[at] == ':';
        int start = at + 1;
        int end = text.SkipDigits(start);
        at = start;

        // A fourth part of a clock counts milliseconds, and need not be padded: 22:15:29:6 is 6 of them.
        if (isAfterColon && end - start <= MillisecondsLength)
        {
            return Take(end - start) * TimeSpan.TicksPerMillisecond;
        }

        at = end;
        return FractionTicks(text, start, end);
    }

    private bool ReadOffset()
    {
        const int MinutesLength = 3;
        int sign = text[at] == '-' ? -1 : 1;
        at++;

        // ConfigMgr can write a plus before a negative bias.
        if (text.At(at) == '-')
        {
            sign = -sign;
            at++;
        }

        int length = text.SkipDigits(at) - at;
        if (length is 0 or > YearLength)
        {
            return false;
        }

        int minutes;
        if ((hints & TimeHints.Bias) != 0)
        {
            minutes = -Take(length);
        }
        else if (length == MinutesLength)
        {
            // WMI, which packs its times, gives an offset in minutes. Only ConfigMgr's bias looks the same.
            bool isWmi = text.SkipDigits(0) == PackedWithClockLength;
            minutes = isWmi ? Take(length) : -Take(length);
        }
        else
        {
            int hours = Take(Math.Min(length, PartLength));
            minutes = (hours * Sixty) + (length == YearLength ? Take(PartLength) : TakeAfter(':'));
        }

        offset = new TimeSpan(0, sign * minutes, 0);
        return Math.Abs(minutes) <= MostOffsetMinutes;
    }

    private bool ReadWord()
    {
        int start = at;
        at = text.SkipLetters(start);
        if (at - start == 1 && text[start] is 'T' or 't')
        {
            return true;
        }

        if (clock is { } read && TimeNames.IsHalfOfDay(text, start, at))
        {
            bool isAfternoon = text[start] is 'P' or 'p';
            int hours = read.Hours > HalfDay ? read.Hours : (read.Hours % HalfDay) + (isAfternoon ? HalfDay : 0);
            clock = read + new TimeSpan(hours - read.Hours, 0, 0);
            return true;
        }

        if (clock is not null && NamedZone.Find(text, start, at) is { } named)
        {
            zone = named;
            return true;
        }

        int month = TimeNames.MonthOf(text, start, at);
        if (month > 0)
        {
            return date.TryAddMonth(month);
        }

        return TimeNames.IsMonthOrWeekday(text, start, at)
            || text.Between(start, at) is "at" or "st" or "nd" or "rd" or "th";
    }

    /// <summary>The one or two digits after a mark; 0 if the mark is not next.</summary>
    private int TakeAfter(char mark)
    {
        if (text.At(at) != mark || mark is not (':' or '.' or '-' or '_') || !IsDigit(text.At(at + 1)))
        {
            return 0;
        }

        at++;
        return Take(IsDigit(text.At(at + 1)) ? PartLength : 1);
    }

    private int Take(int digits)
    {
        int value = 0;
        for (int end = at + digits; at < end; at++)
        {
            value = (value * 10) + (text[at] - '0');
        }

        return value;
    }
}
