using PosTools.Text.Spelling;

namespace PosTools.Text.English;

/// <summary>The names of months, days, zones and spans of time. Other lists are composed from these.</summary>
internal static class TimeWords
{
    public const string Months =
        "january february march april may june july august september october november december";

    public const string Weekdays = "monday tuesday wednesday thursday friday saturday sunday";

    public const string ShortSpans = "time times second seconds minute minutes hour hours day days";
    public const string LongSpans = "week weeks month months year years";

    /// <summary>A month or a weekday is shortened to this many letters.</summary>
    public const int ShortLength = 3;

    public static readonly WordSet ShortMonths = new(Shortened(Months));

    /// <summary>Words that only say when.</summary>
    public static readonly WordSet Moments = new(
        $"{Weekdays} {Shortened(Weekdays)} {Months} {Shortened(Months)} sept "
            + "today yesterday tomorrow tonight am pm a.m. p.m. utc gmt"
    );

    private static string Shortened(string names) =>
        string.Join(" ", names.Split(' ').Select(static name => name.Substring(0, ShortLength)));
}
