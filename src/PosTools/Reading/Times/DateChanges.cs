using System.Text.RegularExpressions;

namespace PosTools.Reading.Times;

/// <summary>
/// Thins out a log for a look at its dates, as finding a date in a line costs less than taking it apart.
/// </summary>
internal static class DateChanges
{
    private static readonly Regex DateBeforeClock = new(
        "(?<![0-9])[0-9]{1,2}(?:[-/.][0-9]{1,4}){1,2}[ ,T]+(?=[0-9]{1,2}:[0-9])"
    );

    /// <summary>The lines, without those that repeat the date before them.</summary>
    public static IEnumerable<string> In(IEnumerable<string> lines)
    {
        // Times stand near the start, and a search of a very long line would be slow.
        const int SearchedLength = 200;
        string? date = null;
        foreach (string line in lines)
        {
            if (date is not null && Repeats(line, date))
            {
                continue;
            }

            Match found = DateBeforeClock.Match(line, 0, Math.Min(line.Length, SearchedLength));
            date = found.Success ? found.Value : date;
            yield return line;
        }
    }

    /// <summary>3/1/2025 is not repeated by 13/1/2025.</summary>
    private static bool Repeats(string line, string date)
    {
        int at = line.IndexOf(date, StringComparison.Ordinal);
        return at == 0 || (at > 0 && !char.IsDigit(line[at - 1]));
    }
}
