using PosTools.Words.TagSets;

namespace PosTools.PowerShell.Binding;

/// <summary>
/// Recognises objects in a pipeline, also as the property bags that remoting, jobs, CSV and JSON make of them.
/// </summary>
internal static class PipedObjects
{
    /// <summary>Select-String's path for a match in piped text.</summary>
    private const string NoFile = "InputStream";

    private static readonly TagSet[] AllTagSets = [.. TagSetRules.Targets, TagSet.Brown, TagSet.Custom];

    public static bool Is(PSObject input, string typeName) =>
        input.TypeNames.Contains(typeName) || input.TypeNames.Contains("Deserialized." + typeName);

    public static string? ToFile(PSObject input)
    {
        if (input.BaseObject is FileInfo file)
        {
            return file.FullName;
        }

        return Is(input, "System.IO.FileInfo") ? Text(input, "FullName") : null;
    }

    /// <summary>Where output of Get-Content came from; null for anything else.</summary>
    public static (string Path, long ReadCount)? ToContentPlace(PSObject input)
    {
        if (input.BaseObject is not (string or IList) || input.Properties["PSPath"]?.Value is not string providerPath)
        {
            return null;
        }

        return input.Properties["ReadCount"]?.Value is long readCount
            ? (FilePaths.WithoutProvider(providerPath), readCount)
            : null;
    }

    /// <summary>The line that Select-String matched; null for anything else.</summary>
    public static (string Text, string? Path, int Line)? ToMatch(PSObject input)
    {
        if (!Is(input, "Microsoft.PowerShell.Commands.MatchInfo"))
        {
            return null;
        }

        string? file = Text(input, "Path");
        return (Text(input, "Line") ?? string.Empty, file == NoFile ? null : file, Number(input, "LineNumber") ?? 1);
    }

    public static Token? ToToken(PSObject input)
    {
        if (input.BaseObject is not PSCustomObject)
        {
            return input.BaseObject as Token;
        }

        if (Text(input, "Text") is not { } text || Text(input, "Tag") is not { } tag)
        {
            return null;
        }

        // CSV has an empty cell for no object.
        object? source = input.Properties["Source"]?.Value;
        return new Token(text, tag, TagSetOf(input, tag))
        {
            UniversalTag = Text(input, "UniversalTag"),
            Lemma = Text(input, "Lemma"),
            Confidence = Real(input, "Confidence"),
            Sentence = Number(input, "Sentence") ?? 1,
            Index = Number(input, "Index") ?? 0,
            Path = Text(input, "Path"),
            Line = Number(input, "Line") ?? 1,
            Column = Number(input, "Column") ?? 1,
            Offset = Number(input, "Offset") ?? 0,
            SpaceAfter = !string.Equals(
                Text(input, "SpaceAfter"),
                bool.FalseString,
                StringComparison.OrdinalIgnoreCase
            ),
            Head = Number(input, "Head"),
            Relation = Text(input, "Relation"),
            Source = source is "" ? null : source,
        };
    }

    public static Sentence? ToSentence(PSObject input)
    {
        if (input.BaseObject is not PSCustomObject || Items(input, "Tokens") is not { } items)
        {
            return input.BaseObject as Sentence;
        }

        return new Sentence([.. items.Select(ToTokenOfSentence)], Text(input, "Text"));
    }

    /// <summary>A hashtable's entry or an object's property, which must be there.</summary>
    public static object? ValueOf(PSObject row, string name)
    {
        if (row.BaseObject is IDictionary table && table.Contains(name))
        {
            return table[name];
        }

        if (row.Properties[name] is { } property)
        {
            return property.Value;
        }

        string names = string.Join(", ", row.Properties.Select(static other => other.Name));
        throw new PosToolsException($"The input has no property '{name}'. It has: {names}.");
    }

    /// <summary>The items that are not null.</summary>
    public static List<PSObject> ItemsOf(IEnumerable items) => [.. items.OfType<object>().Select(PSObject.AsPSObject)];

    public static List<PSObject>? Items(PSObject input, string name)
    {
        object? value = Arguments.Unwrap(input.Properties[name]?.Value);
        return value is IEnumerable items and not string ? ItemsOf(items) : null;
    }

    public static string? Text(PSObject input, string name)
    {
        string text = Arguments.ToText(input.Properties[name]?.Value);
        return text.Length > 0 ? text : null;
    }

    public static int? Number(PSObject input, string name)
    {
        double? value = Real(input, name);
        return value is >= 0 and <= int.MaxValue ? (int)value : null;
    }

    public static double? Real(PSObject input, string name)
    {
        // Export-Csv writes a decimal comma in some cultures.
        string? text = Text(input, name)?.Replace(',', '.');
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : null;
    }

    private static TagSet TagSetOf(PSObject token, string tag)
    {
        TagSet? named = Arguments.ToTagSet(Text(token, "TagSet"));
        return named is { } set && AllTagSets.Contains(set) ? set : TagInventory.Detect([tag]);
    }

    private static Token ToTokenOfSentence(PSObject item) =>
        ToToken(item)
        ?? throw new PosToolsException(
            $"The sentence's token '{item}' has lost its properties. Serialise it with a greater depth."
        );
}
