using PosTools.Text.Values;

namespace PosTools.Reading.Records;

/// <summary>
/// Finds the level of a record that is no Windows event. A number counts only where the other fields show its scale.
/// </summary>
internal sealed class RecordLevel(RecordFields fields)
{
    private const int LastFacility = 23;

    public string? Of(object record)
    {
        // OpenTelemetry's number is the same everywhere, while its word is whatever the program used.
        if (OnScale(record, FieldNames.OpenTelemetryLevel, NumberedLevels.OfOpenTelemetry) is { } numbered)
        {
            return numbered;
        }

        foreach (string name in FieldNames.Level)
        {
            if (fields.TextOf(record, name) is { } text && Read(record, name, text) is { } level)
            {
                return level;
            }
        }

        return OnScale(record, FieldNames.PythonLevel, NumberedLevels.OfPython) ?? Implied(record);
    }

    private string? OnScale(object record, string[] names, Func<long, string?> scale) =>
        NumberedLevels.Parse(fields.FirstText(record, names)) is long number ? scale(number) : null;

    /// <summary>Serilog's compact format leaves the level out when it is Information.</summary>
    private string? Implied(object record) =>
        fields.Has(record, "@t") && !fields.Has(record, "@l") ? Levels.Info : null;

    private string? Read(object record, string name, string text)
    {
        if (name == "priority" && !IsFromJournal(record))
        {
            // Beside a facility, a number here holds both the facility and the severity.
            bool isLogged = fields.HasAny(record, FieldNames.LoggerSigns) || IsFromSyslog(record);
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

    private string? OfNumber(object record, string name, long number)
    {
        if (IsFromJournal(record) || IsFromSyslog(record))
        {
            return NumberedLevels.OfSyslog(number);
        }

        if (name != "level")
        {
            return null;
        }

        string? bunyan = fields.HasAny(record, FieldNames.BunyanSigns) ? NumberedLevels.OfBunyan(number) : null;
        return bunyan ?? (fields.HasAny(record, FieldNames.MonologSigns) ? NumberedLevels.OfMonolog(number) : null);
    }

    /// <summary>A logger shouts its CRITICAL, or else has it beside a field called message.</summary>
    private bool IsTicket(object record, string word)
    {
        bool isLogged = !word.Any(char.IsLower) || fields.Has(record, "message") || fields.Has(record, "msg");
        return !IsFromSyslog(record) && (!isLogged || fields.HasAny(record, FieldNames.TicketSigns));
    }

    private bool IsFromJournal(object record) =>
        fields.Has(record, "PRIORITY") && fields.HasExactly(record, "PRIORITY") && fields.HasExactly(record, "MESSAGE");

    private bool IsFromSyslog(object record)
    {
        if (fields.HasAny(record, FieldNames.SyslogSigns))
        {
            return true;
        }

        string? facility = fields.TextOf(record, "facility");
        return NumberedLevels.Parse(facility) is >= 0 and <= LastFacility || FieldNames.Facilities.Contains(facility);
    }
}
