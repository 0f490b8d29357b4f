using System.Text.Json;
using PosTools.Infrastructure.Checks;

namespace PosTools.Documents.Json;

/// <summary>Turns JSON into plain values, which a script can walk with dots and which survive remoting.</summary>
internal static class JsonValues
{
    private static readonly JsonDocumentOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = Limits.DocumentNesting,
    };

    public static object? Parse(string text)
    {
        try
        {
            using var document = JsonDocument.Parse(text, Lenient);
            return ToValue(document.RootElement);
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

    private static object? ToValue(JsonElement element) =>
        element.ValueKind switch
        {
            JsonValueKind.Object => ToRecord(element),
            JsonValueKind.Array => element.EnumerateArray().Select(ToValue).ToList(),
            JsonValueKind.String => element.GetString(),
            JsonValueKind.Number => ToNumber(element),
            JsonValueKind.True or JsonValueKind.False => element.GetBoolean(),
            _ => null,
        };

    /// <summary>A decimal keeps the digits of a time such as 1772353800.120 as they are written.</summary>
    private static object ToNumber(JsonElement element)
    {
        if (element.TryGetInt64(out long whole))
        {
            return whole;
        }

        return element.TryGetDecimal(out decimal exact) ? exact : element.GetRawText();
    }

    private static Dictionary<string, object?> ToRecord(JsonElement element)
    {
        // Growing from nothing would copy most records twice.
        const int UsualFields = 7;

        // PowerShell's properties ignore letter case, and so do these.
        var record = new Dictionary<string, object?>(UsualFields, StringComparer.OrdinalIgnoreCase);
        foreach (JsonProperty field in element.EnumerateObject())
        {
            record[field.Name] = ToValue(field.Value);
        }

        return record;
    }
}
