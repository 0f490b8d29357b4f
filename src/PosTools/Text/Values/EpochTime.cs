namespace PosTools.Text.Values;

/// <summary>
/// Times that are written as a count since 1970, of seconds or of their thousandths, down to nanoseconds.
/// </summary>
internal static class EpochTime
{
    private const int SecondsLength = 10;
    private const int NanosecondsLength = 19;
    private const int DigitsToNextUnit = 3;

    /// <summary>Windows PowerShell's JSON has milliseconds inside this.</summary>
    private const string JsonOpening = "/Date(";

    private static readonly DateTime Start = new(1970, 1, 1);

    /// <summary>
    /// The end of the count that starts here, or the start. Its length tells its unit, from 2001 to 2033.
    /// </summary>
    public static int End(string line, int start)
    {
        if (line.At(start) != '1')
        {
            return start;
        }

        int end = line.SkipDigits(start);
        int length = end - start;
        bool isCount =
            length is >= SecondsLength and <= NanosecondsLength && (length - SecondsLength) % DigitsToNextUnit == 0;
        if (!isCount || char.IsLetter(line.At(end)))
        {
            return start;
        }

        return line.At(end) == '.' ? line.SkipDigits(end + 1) : end;
    }

    public static WrittenTime? Read(string text)
    {
        if (text.At(0) == '/')
        {
            return ReadJson(text);
        }

        if (text.Length == 0 || End(text, 0) != text.Length)
        {
            return null;
        }

        long seconds = long.Parse(text.Substring(0, SecondsLength), CultureInfo.InvariantCulture);
        string fraction = text.Substring(SecondsLength).Replace(".", string.Empty);
        return After((seconds * TimeSpan.TicksPerSecond) + TimeParser.FractionTicks(fraction, 0, fraction.Length));
    }

    /// <summary>An offset after the count only says where it was written.</summary>
    private static WrittenTime? ReadJson(string text)
    {
        const int MostDigits = 13;
        int start = JsonOpening.Length;
        int length = text.SkipDigits(start) - start;
        if (!text.HasAt(0, JsonOpening) || length is 0 or > MostDigits)
        {
            return null;
        }

        long milliseconds = long.Parse(text.Substring(start, length), CultureInfo.InvariantCulture);
        return After(milliseconds * TimeSpan.TicksPerMillisecond);
    }

    private static WrittenTime After(long ticks)
    {
        DateTime time = Start.AddTicks(ticks);
        return new WrittenTime(WrittenDate.Of(time.Year, time.Month, time.Day), time.TimeOfDay)
        {
            Offset = TimeSpan.Zero,
            IsCount = true,
        };
    }
}
