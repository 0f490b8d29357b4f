using PosTools.Infrastructure.Storage;

namespace PosTools.Reading.Records;

/// <summary>What records usually call their fields, the likeliest first. A dot leads into a nested record.</summary>
internal static class FieldNames
{
    private static readonly string[] Lines = Embedded.Text("record-fields.txt").Split('\r', '\n');

    public static readonly string[] Message = Of("message");
    public static readonly string[] Template = Of("template");
    public static readonly string[] Exception = Of("exception");
    public static readonly string[] Level = Of("level");
    public static readonly string[] Time = Of("time");
    public static readonly string[] Host = Of("host");
    public static readonly string[] Component = Of("component");
    public static readonly string[] EventId = Of("event");

    public static readonly string[] LoggedComponent = Of("logged-component");
    public static readonly string[] OpenTelemetryLevel = Of("opentelemetry-level");
    public static readonly string[] PythonLevel = Of("python-level");
    public static readonly string[] WindowsSigns = Of("windows-sign");
    public static readonly string[] WindowsFields = Of("windows-field");
    public static readonly string[] SyslogSigns = Of("syslog-sign");
    public static readonly string[] BunyanSigns = Of("bunyan-sign");
    public static readonly string[] MonologSigns = Of("monolog-sign");
    public static readonly string[] LoggerSigns = Of("logger-sign");
    public static readonly string[] TicketSigns = Of("ticket-sign");
    public static readonly string[] Facilities = Of("facility");

    private static string[] Of(string role)
    {
        string opening = role + " ";
        var names = new List<string>();
        foreach (string line in Lines)
        {
            if (line.StartsWith(opening, StringComparison.Ordinal))
            {
                names.AddRange(line.Substring(opening.Length).Split(' '));
            }
        }

        return [.. names];
    }
}
