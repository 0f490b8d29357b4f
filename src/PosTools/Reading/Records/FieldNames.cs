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
