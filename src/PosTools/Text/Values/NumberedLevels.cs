namespace PosTools.Text.Values;

/// <summary>The scales on which records give their level as a number.</summary>
internal static class NumberedLevels
{
    /// <summary>The whole number that a field holds; null if it holds none.</summary>
    public static long? Parse(string? text) =>
        long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long number)
            ? number
            : null;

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

    /// <summary>Get-EventLog's EntryType, where 8 and 16 are audits that passed and failed.</summary>
    public static string? OfEventLogEntry(long number) =>
        number switch
        {
            1 or 16 => Levels.Error,
            2 => Levels.Warning,
            4 or 8 => Levels.Info,
            _ => null,
        };

    public static string? OfSyslog(long number) =>
        number switch
        {
            >= 0 and <= 2 => Levels.Fatal,
            3 => Levels.Error,
            4 => Levels.Warning,
            5 or 6 => Levels.Info,
            7 => Levels.Debug,
            _ => null,
        };

    /// <summary>Four numbers for each level, from 1.</summary>
    public static string? OfOpenTelemetry(long number) =>
        number is >= 1 and <= 24 ? Levels.All[(number - 1) / 4] : null;

    /// <summary>Bunyan and pino count in tens, from Trace. A program's own levels lie between.</summary>
    public static string? OfBunyan(long number) => number is >= 10 and < 70 ? Levels.All[(number / 10) - 1] : null;

    /// <summary>Python counts in tens too, but from Debug.</summary>
    public static string? OfPython(long number) => number is > 0 and < 60 ? Levels.All[number / 10] : null;

    public static string? OfMonolog(long number) =>
        number switch
        {
            100 => Levels.Debug,
            200 or 250 => Levels.Info,
            300 => Levels.Warning,
            400 => Levels.Error,
            500 or 550 or 600 => Levels.Fatal,
            _ => null,
        };
}
