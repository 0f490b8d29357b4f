using PosTools.Text.English;
using PosTools.Text.Spelling;

namespace PosTools.Text.Values;

/// <summary>Looks up a part of a line among the months, weekdays and zones, without making a string.</summary>
internal static class TimeNames
{
    private static readonly string[] Months = TimeWords.Months.Split(' ');
    private static readonly string[] Weekdays = TimeWords.Weekdays.Split(' ');
    private static readonly string[] ClockWords = $"AM PM am pm {TimeWords.Zones}".Split(' ');

    /// <summary>From 1, for a name in full or shortened, in any letter case; 0 if it is no month.</summary>
    public static int MonthOf(string line, int start, int end) => NumberIn(Months, line, start, end - start);

    public static bool IsMonthOrWeekday(string line, int start, int end) =>
        MonthOf(line, start, end) > 0 || NumberIn(Weekdays, line, start, end - start) > 0;

    /// <summary>AM, PM or a zone. Letter case counts, as WEST is a zone and "west" is not.</summary>
    public static bool IsClockWord(string line, int start, int end)
    {
        foreach (string word in ClockWords)
        {
            if (word.Length == end - start && word[0] == line[start] && line.HasAt(start, word))
            {
                return true;
            }
        }

        return false;
    }

    private static int NumberIn(string[] names, string line, int start, int length)
    {
        char first = Characters.ToLowerAscii(line.At(start));
        for (int i = 0; i < names.Length; i++)
        {
            bool mayFit = names[i][0] == first && (length == TimeWords.ShortLength || length == names[i].Length);
            if (mayFit && string.Compare(line, start, names[i], 0, length, StringComparison.OrdinalIgnoreCase) == 0)
            {
                return i + 1;
            }
        }

        return 0;
    }
}
