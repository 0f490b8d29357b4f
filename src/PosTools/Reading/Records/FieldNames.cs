namespace PosTools.Reading.Records;

/// <summary>What records usually call their fields, the likeliest first. A dot leads into a nested record.</summary>
internal static class FieldNames
{
    public static readonly string[] Message =
    [
        "message",
        "msg",
        "@message",
        "@m",
        "RenderedMessage",
        "short_message",
        "textPayload",
        "jsonPayload.message",
        "fields.message",
        "log",
        "text",
        "body",
        "event",
        "@mt",
        "MessageTemplate",
    ];

    public static readonly string[] Level =
    [
        "LevelDisplayName",
        "level_name",
        "levelname",
        "level",
        "lvl",
        "severity",
        "SeverityText",
        "log.level",
        "LogLevel",
        "log_level",
        "@level",
        "@l",
        "EntryType",
        "priority",
        "s",
    ];

    public static readonly string[] Time =
    [
        "TimeCreated",
        "time",
        "timestamp",
        "@timestamp",
        "ts",
        "@t",
        "datetime",
        "asctime",
        "TimeGenerated",
        "__REALTIME_TIMESTAMP",
        "date",
        "t.$date",
        "t",
    ];
}
