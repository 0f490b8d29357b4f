using PosTools.Text.Spelling;

namespace PosTools.Text.Values;

/// <summary>Enough of a written time to sort it. What it lacks is 0, and its zone is not read.</summary>
internal readonly record struct WrittenTime(int Year, int Month, int Day, int Second)
{
    private const int YearDigits = 4;
    private const int Months = 12;
    private const int HalfDay = 12;
    private const int Sixty = 60;
    private const int ClockParts = 3;

    public bool HasDate => Month > 0 && Day > 0;

    /// <summary>Reads the parts of a time that a log or a record gives, in any order.</summary>
    public static WrittenTime Read(string text)
    {
        var slice = new TextSlice(text);
        WrittenTime time = default;
        bool hasClock = false;
        int at = 0;
        while (at < text.Length)
        {
            int digitsEnd = text.SkipDigits(at);
            TextSlice digits = slice.Between(at, digitsEnd);
            if (digits.Length == 0)
            {
                int wordEnd = text.SkipLetters(at);
                time = time.WithWord(slice.Between(at, wordEnd), TimeNames.MonthOf(text, at, wordEnd));
                at = Math.Max(wordEnd, at + 1);
            }
            else if (!hasClock && digits.Length < YearDigits && slice[digitsEnd] == ':')
            {
                int clockEnd = slice.SkipWhile(at, static c => c is (>= '0' and <= ':') or '.' or ',' or '+' or '-');
                time = time with { Second = SecondOf(slice.Between(at, clockEnd)) };
                hasClock = true;
                at = clockEnd;
            }
            else
            {
                bool isZone = hasClock && text[at - 1] is '+' or '-';
                time = isZone ? time : time.WithNumber(digits);
                at = digitsEnd;
            }
        }

        return time;
    }

    public int CompareTo(WrittenTime other)
    {
        bool yearsDiffer = Year > 0 && other.Year > 0 && Year != other.Year;
        return yearsDiffer
            ? Year.CompareTo(other.Year)
            : (Month, Day, Second).CompareTo((other.Month, other.Day, other.Second));
    }

    private static int SecondOf(TextSlice clock)
    {
        int second = 0;
        for (int part = 0; part < ClockParts; part++)
        {
            int end = clock.SkipWhile(0, static c => Characters.IsDigit(c));
            second = (second * Sixty) + Math.Max(0, Numbers.ValueOf(clock.Take(end)));
            clock = clock[end] == ':' ? clock.Skip(end + 1) : clock.Take(0);
        }

        return second;
    }

    private WrittenTime WithWord(TextSlice word, int month)
    {
        const int Noon = HalfDay * Sixty * Sixty;
        if (word.Is("am") || word.Is("pm"))
        {
            return this with { Second = (Second % Noon) + (word.Is("pm") ? Noon : 0) };
        }

        return month > 0 ? this with { Month = month } : this;
    }

    /// <summary>A bare number is the month only after the year: 03/04/2024 could be March or April.</summary>
    private WrittenTime WithNumber(TextSlice digits)
    {
        int value = Numbers.ValueOf(digits);
        if (digits.Length >= YearDigits)
        {
            bool mayBeYear = Year == 0 && (Month > 0 || Day == 0);
            return mayBeYear && TimeShapes.IsYear(digits) ? this with { Year = value } : this;
        }

        if (Year > 0 && Month == 0 && value <= Months)
        {
            return this with { Month = value };
        }

        return Day == 0 ? this with { Day = value } : this;
    }
}
