using System.Collections;
using Record = System.Collections.Generic.Dictionary<string, object?>;

namespace PosTools.Reading.Records;

/// <summary>
/// Unpacks OpenTelemetry's JSON encoding, which nests log records in scopes and resources and wraps each value in its
/// type. Each record gets its <c>resource</c> and <c>scope</c>, and plain values.
/// </summary>
internal static class OtlpRecords
{
    private static readonly RecordFields Fields = new();

    public static bool IsBatch(IDictionary value) => value.Contains("resourceLogs");

    public static IEnumerable<object> Of(IDictionary batch)
    {
        foreach (IDictionary source in ItemsOf(batch, "resourceLogs"))
        {
            Record resource = ToRecord(ItemsOf(source["resource"], "attributes"));
            foreach (IDictionary group in ItemsOf(source, "scopeLogs"))
            {
                foreach (IDictionary record in ItemsOf(group, "logRecords"))
                {
                    Simplify(record);
                    record["resource"] = resource;
                    record["scope"] = group["scope"];
                    yield return record;
                }
            }
        }
    }

    private static void Simplify(IDictionary record)
    {
        object? body = ToValue(record["body"]);
        record["body"] = body is null or string ? body : Fields.Show(body);
        record["attributes"] = ToRecord(ItemsOf(record, "attributes"));

        // Zero stands for a time that is not known.
        if (record["timeUnixNano"] is "0" or 0L)
        {
            record.Remove("timeUnixNano");
        }
    }

    private static IEnumerable<IDictionary> ItemsOf(object? owner, string name) =>
        owner is IDictionary table && table[name] is IList items ? items.OfType<IDictionary>() : [];

    private static Record ToRecord(IEnumerable<IDictionary> pairs)
    {
        var record = new Record(StringComparer.OrdinalIgnoreCase);
        foreach (IDictionary pair in pairs)
        {
            record[pair["key"] as string ?? string.Empty] = ToValue(pair["value"]);
        }

        return record;
    }

    private static object? ToValue(object? wrapped) =>
        wrapped switch
        {
            IDictionary typed when typed["kvlistValue"] is { } pairs => ToRecord(ItemsOf(pairs, "values")),
            IDictionary typed when typed["arrayValue"] is { } list => ItemsOf(list, "values").Select(ToValue).ToList(),
            IDictionary typed => typed.Values.Cast<object?>().FirstOrDefault(),
            _ => wrapped,
        };
}
