using PosTools.Text.Values;

namespace PosTools.Reading.Records;

/// <summary>
/// Finds the level of a record that is no Windows event. A number counts only where the other fields show its scale.
/// </summary>
internal static class RecordLevel
{
    private const int LastFacility = 23;

    public static string? Of(RecordView record)
    {
        // OpenTelemetry's number is the same everywhere, while its word is whatever the program used.
        if (OnScale(record, FieldNames.OpenTelemetryLevel, NumberedLevels.OfOpenTelemetry) is { } numbered)
        {
            return numbered;
        }

        foreach (string name in FieldNames.Level)
        {
            if (record.TextOf(name) is { } text && Read(record, name, text) is { } level)
            {
                return level;
            }
        }

        return OnScale(record, FieldNames.PythonLevel, NumberedLevels.OfPython) ?? Implied(record);
    }

    private static string? OnScale(RecordView record, string[] names, Func<long, string?> scale) =>
        NumberedLevels.Parse(record.FirstText(names)) is long number ? scale(number) : null;

    /// <summary>Serilog's compact format leaves the level out when it is Information.</summary>
    private static string? Implied(RecordView record) => record.Has("@t") && !record.Has("@l") ? Levels.Info : null;

    private static string? Read(RecordView record, string name, string text)
    {
        if (name == "priority" && !IsFromJournal(record))
        {
            // Beside a facility, a number here holds both the facility and the severity.
            bool isLogged = record.HasAny(FieldNames.LoggerSigns) || IsFromSyslog(record);
            return isLogged ? Levels.Parse(text) : null;
        }

        if (NumberedLevels.Parse(text) is long number)
        {
            return OfNumber(record, name, number);
        }

        string? level = Levels.Parse(text);
        bool mayBeUrgency = text.Length == 1 || (level == Levels.Fatal && name == "severity");
        return mayBeUrgency && IsTicket(record, text) ? null : level;
    }

    private static string? OfNumber(RecordView record, string name, long number)
    {
        if (IsFromJournal(record) || IsFromSyslog(record))
        {
            return NumberedLevels.OfSyslog(number);
        }

        if (name != "level")
        {
            return null;
        }

        string? bunyan = record.HasAny(FieldNames.BunyanSigns) ? NumberedLevels.OfBunyan(number) : null;
        return bunyan ?? (record.HasAny(FieldNames.MonologSigns) ? NumberedLevels.OfMonolog(number) : null);
    }

    /// <summary>A logger shouts its CRITICAL, or else has it beside a field called message.</summary>
    private static bool IsTicket(RecordView record, string word)
    {
        bool isLogged = !word.Any(char.IsLower) || record.Has("message") || record.Has("msg");
        return !IsFromSyslog(record) && (!isLogged || record.HasAny(FieldNames.TicketSigns));
    }

    private static bool IsFromJournal(RecordView record) =>
        record.HasExactly("PRIORITY") && record.HasExactly("MESSAGE");

    private static bool IsFromSyslog(RecordView record)
    {
        if (record.HasAny(FieldNames.SyslogSigns))
        {
            return true;
        }

        string? facility = record.TextOf("facility");
        return NumberedLevels.Parse(facility) is >= 0 and <= LastFacility || FieldNames.Facilities.Contains(facility);
    }
}
