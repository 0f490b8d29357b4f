using System.Collections;

namespace PosTools.Reading.Records;

/// <summary>Reads the fields of records, which here are dictionaries. PowerShell extends it to any object.</summary>
internal class RecordFields
{
    private const int MostNamesShown = 20;

    /// <summary>The field of this name or, where it has dots, at the end of this path.</summary>
    public bool TryFind(object record, string path, out object? value)
    {
        if (TryGet(record, path, out value))
        {
            return true;
        }

        // A name may itself hold dots, so each dot in turn is tried as the step down.
        for (int dot = path.IndexOf('.'); dot > 0; dot = path.IndexOf('.', dot + 1))
        {
            bool hasOuter = TryGet(record, path.Substring(0, dot), out object? outer);
            if (hasOuter && outer is null)
            {
                value = null;
                return true;
            }

            if (outer is not null && TryFind(outer, path.Substring(dot + 1), out value))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Null for a value that is blank, a list or a record.</summary>
    public string? TextOf(object? value)
    {
        string? text = Unwrap(value) switch
        {
            string written => written.Trim(),
            null or IList => null,
            IFormattable time and (DateTime or DateTimeOffset) => time.ToString(
                Passage.IsoTime,
                CultureInfo.InvariantCulture
            ),
            object other => IsRecord(other) ? null : Convert.ToString(other, CultureInfo.InvariantCulture)?.Trim(),
        };
        return text is "" ? null : text;
    }

    /// <summary>Any value on one line, as a message shows it: <c>{Id: 7, Tags: [a, b]}</c>.</summary>
    public string Show(object? value, int depth = 0)
    {
        // Objects can hold themselves.
        const int DeepestShown = 4;
        string ShowField(object record, string name) =>
            $"{name}: {Show(TryGet(record, name, out object? field) ? field : null, depth + 1)}";

        return Unwrap(value) switch
        {
            null => "null",
            _ when depth > DeepestShown => "...",
            IList items => $"[{string.Join(", ", items.Cast<object?>().Select(item => Show(item, depth + 1)))}]",
            object record when IsRecord(record) =>
                $"{{{string.Join(", ", NamesOf(record).Select(name => ShowField(record, name)))}}}",
            object plain => TextOf(plain) ?? string.Empty,
        };
    }

    /// <summary>The error for a record that lacks a field that the user named.</summary>
    public PosToolsException Lacks(object record, string path) =>
        Repeating($"The input has no property '{path}'. It has: {Describe(NamesOf(record))}.");

    /// <summary>A field's value as text. A list gives a line for each item.</summary>
    public string ToText(object? value, string path)
    {
        value = Unwrap(value);
        if (value is IList items)
        {
            return string.Join("\n", items.Cast<object?>().Select(item => ToText(item, path)));
        }

        if (value is not null && IsRecord(value))
        {
            string paths = Describe(NamesOf(value).Select(name => $"{path}.{name}"));
            throw Repeating($"The property '{path}' holds an object, not text. Name one of its own: {paths}.");
        }

        return Convert.ToString(value, CultureInfo.InvariantCulture) ?? string.Empty;
    }

    /// <summary>The error for a record whose text was not named, and cannot be found.</summary>
    public PosToolsException NoTextIn(object record, string description)
    {
        // The fields with the most words are the likeliest to be the prose.
        int WordsIn(string name) =>
            TryGet(record, name, out object? value) && value is string text ? text.Split(' ').Length : 0;
        string likely = Describe(NamesOf(record).OrderByDescending(WordsIn).Take(3));
        string message = $"{description} Name the property that holds its text with -Property. Likely ones: {likely}.";
        return new PosToolsException(message) { RepeatKey = description };
    }

    /// <summary>Whether the value has fields, and no text of its own.</summary>
    public virtual bool IsRecord(object value) => value is IDictionary;

    public virtual IEnumerable<string> NamesOf(object record) =>
        record switch
        {
            Dictionary<string, object?> parsed => parsed.Keys,
            IDictionary table => table.Keys.Cast<object>().Select(static key => key.ToString() ?? string.Empty),
            _ => [],
        };

    protected virtual object? Unwrap(object? value) => value;

    protected virtual bool TryGet(object record, string name, out object? value)
    {
        if (record is Dictionary<string, object?> parsed)
        {
            bool isFound = parsed.TryGetValue(name, out value);
            value = Unwrap(value);
            return isFound;
        }

        value = null;
        if (record is not IDictionary table || !table.Contains(name))
        {
            return false;
        }

        value = Unwrap(table[name]);
        return true;
    }

    private static string Describe(IEnumerable<string> names) => string.Join(", ", names.Take(MostNamesShown));

    private static PosToolsException Repeating(string message) => new(message) { RepeatKey = message };
}
