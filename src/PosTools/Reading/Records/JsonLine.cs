using PosTools.Reading.Input;
using PosTools.Text.Passages;

namespace PosTools.Reading.Records;

/// <summary>Reads a record that stands inside another kind of log, such as a container's.</summary>
internal static class JsonLine
{
    private static readonly RecordReader Records = new(new RecordFields(), new PassageOptions(), readField: null);

    /// <summary>The text's fields; null if it is no JSON object, or if the optional parser cannot load.</summary>
    public static Dictionary<string, object?>? TryParse(string text)
    {
        if (text.Trim() is not ['{', .., '}'] || DocumentsBridge.IfPresent() is not { } readers)
        {
            return null;
        }

        try
        {
            return readers.ParseJson(text) as Dictionary<string, object?>;
        }
        catch (FormatException)
        {
            return null;
        }
    }

    /// <summary>The record's message, placed on line 1; null if there is no record, or it has no message.</summary>
    public static Passage? TryRead(string text)
    {
        if (TryParse(text) is not { } record)
        {
            return null;
        }

        var strings = new JsonStrings(text, static index => new SourcePlace(1, index + 1));
        try
        {
            return Records.HasText(record) ? Records.Read(record, "a record", strings.Place).FirstOrDefault() : null;
        }
        catch (PosToolsException error) when (error.RepeatKey is not null)
        {
            // A field of a usual name holds something other than text.
            return null;
        }
    }
}
