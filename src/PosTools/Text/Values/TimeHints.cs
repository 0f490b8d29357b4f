namespace PosTools.Text.Values;

/// <summary>What a format's documentation says of its times, which their text does not show.</summary>
[Flags]
internal enum TimeHints
{
    None = 0,

    /// <summary>A time with no zone is in UTC.</summary>
    Utc = 1,

    /// <summary>03-01-2025 is in March.</summary>
    MonthFirst = 2,

    /// <summary>The number after the clock is the minutes to add to get UTC, so +300 is UTC-05:00.</summary>
    Bias = 4,

    ConfigMgr = MonthFirst | Bias,
}
