using PosTools.Text.Values;

namespace PosTools.Reading.Logs;

/// <summary>The number in angle brackets that starts a message of the syslog protocol.</summary>
internal static class Priority
{
    private const int MostDigits = 3;
    private const int Severities = 8;

    /// <summary>The level that the line's priority stands for, or null if it has none.</summary>
    public static string? Read(string line, out int end)
    {
        end = line.SkipDigits(1) + 1;
        int digits = end - "<>".Length;
        if (line.At(0) != '<' || digits is 0 or > MostDigits || line.At(end - 1) != '>')
        {
            return null;
        }

        int priority = int.Parse(line.Substring(1, digits), CultureInfo.InvariantCulture);
        return NumberedLevels.OfSyslog(priority % Severities);
    }
}
