using System.Text.Json;
using PosTools.Infrastructure.Checks;

namespace PosTools.Documents.Json;

/// <summary>Turns JSON into plain values, which a script can walk with dots and which survive remoting.</summary>
internal static class JsonValues
{
    private static readonly JsonReaderOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = Limits.DocumentNesting,
    };

    private static readonly UTF8Encoding StrictUtf8 = new(false, throwOnInvalidBytes: true);

    public static object? Parse(string text)
    {
        try
        {
            var json = new Utf8JsonReader(StrictUtf8.GetBytes(text), Lenient);
            json.Read();
            object? value = ReadValue(ref json);

            // This refuses anything after the value.
            json.Read();
            return value;
        }
        catch (JsonException error)
        {
            // The parser's own numbers count from 0, and follow its reason.
            string reason = error.Message.Split(" LineNumber:")[0];
            throw new FormatException(Invariant($"near line {error.LineNumber + 1}: {reason}"), error);
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException)
        {
            throw new FormatException("a string holds half of a surrogate pair.", error);
        }
    }

    /// <summary>Reads from a value's first token to its last.</summary>
    private static object? ReadValue(ref Utf8JsonReader json) =>
        json.TokenType switch
        {
            JsonTokenType.StartObject => ReadRecord(ref json),
            JsonTokenType.StartArray => ReadList(ref json),
            JsonTokenType.String => json.GetString(),
            JsonTokenType.Number => ReadNumber(ref json),
            JsonTokenType.True or JsonTokenType.False => json.GetBoolean(),
            _ => null,
        };

    /// <summary>A decimal keeps the digits of a time such as 1772353800.120 as they are written.</summary>
    private static object ReadNumber(ref Utf8JsonReader json)
    {
        if (json.TryGetInt64(out long whole))
        {
            return whole;
        }

        return json.TryGetDecimal(out decimal exact) ? exact : StrictUtf8.GetString(json.ValueSpan);
    }

    private static List<object?> ReadList(ref Utf8JsonReader json)
    {
        var items = new List<object?>();
        while (json.Read() && json.TokenType != JsonTokenType.EndArray)
        {
            items.Add(ReadValue(ref json));
        }

        return items;
    }

    private static Dictionary<string, object?> ReadRecord(ref Utf8JsonReader json)
    {
        // Growing from nothing would copy most records twice.
        const int UsualFields = 7;

        // PowerShell's properties ignore letter case, and so do these.
        var record = new Dictionary<string, object?>(UsualFields, StringComparer.OrdinalIgnoreCase);
        while (json.Read() && json.TokenType != JsonTokenType.EndObject)
        {
            string name = json.GetString()!;
            json.Read();
            record[name] = ReadValue(ref json);
        }

        return record;
    }
}
