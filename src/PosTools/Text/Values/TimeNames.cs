using PosTools.Text.English;
using PosTools.Text.Spelling;

namespace PosTools.Text.Values;

/// <summary>Looks up a part of a line among the months, weekdays and zones, without making a string.</summary>
internal static class TimeNames
{
    private static readonly string[] Months = TimeWords.Months.Split(' ');
    private static readonly string[] Weekdays = TimeWords.Weekdays.Split(' ');

    /// <summary>From 1, for a name in full or shortened, in any letter case; 0 if it is no month.</summary>
    public static int MonthOf(string line, int start, int end) => NumberIn(Months, line, start, end - start);

    public static bool IsMonthOrWeekday(string line, int start, int end) =>
        MonthOf(line, start, end) > 0 || NumberIn(Weekdays, line, start, end - start) > 0;

    /// <summary>AM, PM or a zone.</summary>
    public static bool IsClockWord(string line, int start, int end) =>
        IsHalfOfDay(line, start, end) || NamedZone.Find(line, start, end) is not null;

    public static bool IsHalfOfDay(string line, int start, int end) =>
        end - start == 2 && (line[start], line[start + 1]) is ('A' or 'P', 'M') or ('a' or 'p', 'm');

    /// <summary>Whether the four digits that start here are those of a year.</summary>
    public static bool IsYear(string line, int start) => line.HasAt(start, "19") || line.HasAt(start, "20");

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
