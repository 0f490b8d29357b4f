namespace PosTools.Text.Values;

/// <summary>The scales on which records give their level as a number.</summary>
internal static class NumberedLevels
{
    public static string? OfWindowsEvent(long number) =>
        number switch
        {
            1 => Levels.Fatal,
            2 => Levels.Error,
            3 => Levels.Warning,
            0 or 4 => Levels.Info,
            5 => Levels.Trace,
            _ => null,
        };

    /// <summary>The scales do not overlap: syslog counts down from 7, others count up in tens or in hundreds.</summary>
    public static string? OfLog(long number) =>
        number switch
        {
            (>= 0 and <= 2) or 60 or 500 or 550 or 600 => Levels.Fatal,
            3 or 50 or 400 => Levels.Error,
            4 or 40 or 300 => Levels.Warning,
            5 or 6 or 30 or 200 or 250 => Levels.Info,
            7 or 20 or 100 => Levels.Debug,
            10 => Levels.Trace,
            _ => null,
        };
}
