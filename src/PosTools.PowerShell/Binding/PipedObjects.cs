using PosTools.Text.Passages;
using PosTools.Text.TagSets;
using PosTools.Text.Tokens;

namespace PosTools.PowerShell.Binding;

/// <summary>
/// Recognises objects in a pipeline, also as the property bags that remoting, jobs, CSV and JSON make of them.
/// </summary>
internal static class PipedObjects
{
    /// <summary>Select-String's path for a match in piped text.</summary>
    private const string NoFile = "InputStream";

    private static readonly string[] TokenColumns = ["TagSet", "UniversalTag", "SpaceAfter"];

    private static readonly TagSet[] AllTagSets =
    [
        .. TagSetRules.Targets,
        TagSet.Brown,
        TagSet.Custom,
        TagSet.Claws5,
        TagSet.Claws7,
    ];

    public static bool Is(PSObject input, string typeName) =>
        input.TypeNames.Contains(typeName) || input.TypeNames.Contains("Deserialized." + typeName);

    public static string? ToFile(PSObject input)
    {
        if (input.BaseObject is FileInfo file)
        {
            return file.FullName;
        }

        return Is(input, "System.IO.FileInfo") ? TextOf(input, "FullName") : null;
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

        string? file = TextOf(input, "Path");
        return (TextOf(input, "Line") ?? string.Empty, file == NoFile ? null : file, Number(input, "LineNumber") ?? 1);
    }

    /// <summary>A passage that has travelled keeps its own place, but not that of each word in markup.</summary>
    public static Passage? ToPassage(PSObject input)
    {
        if (input.BaseObject is not PSCustomObject)
        {
            return input.BaseObject as Passage;
        }

        if (
            TextOf(input, "Kind") is not { } kind
            || !PassageKinds.All.Contains(kind)
            || input.Properties["Text"] is null
        )
        {
            return null;
        }

        return new Passage(TextOf(input, "Text") ?? string.Empty, kind)
        {
            Path = TextOf(input, "Path"),
            Line = Number(input, "Line") ?? 1,
            Column = Number(input, "Column") ?? 1,
            Page = Number(input, "Page"),
            Section = TextOf(input, "Section"),
            Header = TextOf(input, "Header"),
            Time = TimeText(input, "Time"),
            Level = TextOf(input, "Level"),
            Source = SourceOf(input),
            Timestamp = Timestamp(input, "Timestamp", writtenName: "Time"),
            Host = TextOf(input, "Host"),
            Component = TextOf(input, "Component"),
            EventId = TextOf(input, "EventId"),
        };
    }

    /// <summary>
    /// Whether an object with a Text and a Tag is a user's row, such as a ticket with a label, and not a token.
    /// </summary>
    public static bool IsRow(PSObject input, bool expectsWords)
    {
        bool wasToken = TokenColumns.Any(column => input.Properties[column] is not null);
        if (wasToken || TextOf(input, "Text") is not { } text || TextOf(input, "Tag") is not { } tag)
        {
            return false;
        }

        bool isOneWord = !text.Any(char.IsWhiteSpace);
        bool isKnownTag = IsTagName(tag);
        return expectsWords ? !(isOneWord || isKnownTag) : !(isOneWord && isKnownTag);
    }

    /// <summary>A string as the user gave it, which may name a file. A line from Get-Content never does.</summary>
    public static string? TypedText(PSObject item) => ToContentPlace(item) is null ? item.BaseObject as string : null;

    public static bool IsTagName(string text) => TagSetRules.Targets.Any(set => TagInfo.Find(text, set)?.Tag == text);

    public static Token? ToToken(PSObject input)
    {
        if (input.BaseObject is not PSCustomObject)
        {
            return input.BaseObject as Token;
        }

        if (TextOf(input, "Text") is not { } text || TextOf(input, "Tag") is not { } tag)
        {
            return null;
        }

        return new Token(text, tag, TagSetOf(input, tag))
        {
            UniversalTag = TextOf(input, "UniversalTag"),
            Lemma = TextOf(input, "Lemma"),
            Analyzer = KnownFeatures.Of(TextOf(input, "Features")),
            Confidence = Real(input, "Confidence"),
            Sentence = Number(input, "Sentence") ?? 1,
            Index = Number(input, "Index") ?? 0,
            Path = TextOf(input, "Path"),
            Line = Number(input, "Line") ?? 1,
            Column = Number(input, "Column") ?? 1,
            Offset = Number(input, "Offset") ?? 0,
            SpaceAfter = !string.Equals(
                TextOf(input, "SpaceAfter"),
                bool.FalseString,
                StringComparison.OrdinalIgnoreCase
            ),
            Head = Number(input, "Head"),
            Relation = TextOf(input, "Relation"),
            Source = SourceOf(input),
        };
    }

    public static Sentence? ToSentence(PSObject input)
    {
        if (input.BaseObject is not PSCustomObject || Items(input, "Tokens") is not { } items)
        {
            return input.BaseObject as Sentence;
        }

        return new Sentence([.. items.Select(ToTokenOfSentence)], TextOf(input, "Text"));
    }

    /// <summary>The items that are not null.</summary>
    public static List<PSObject> ItemsOf(IEnumerable items) => [.. items.OfType<object>().Select(PSObject.AsPSObject)];

    public static List<PSObject>? Items(PSObject input, string name)
    {
        object? value = Arguments.Unwrap(input.Properties[name]?.Value);
        return value is IEnumerable items and not string ? ItemsOf(items) : null;
    }

    public static string? TextOf(PSObject input, string name)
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
        string? text = TextOf(input, name)?.Replace(',', '.');
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : null;
    }

    /// <summary>A DateTimeOffset, in whatever form it has travelled.</summary>
    /// <param name="input">The object.</param>
    /// <param name="name">The property.</param>
    /// <param name="writtenName">A property with the same time as its log wrote it, if there is one.</param>
    public static DateTimeOffset? Timestamp(PSObject input, string name, string? writtenName = null)
    {
        string? written = writtenName is null ? null : TimeText(input, writtenName);
        return TravelledTime.Restore(Arguments.Unwrap(input.Properties[name]?.Value), written);
    }

    /// <summary>ConvertFrom-Json makes a date of a time that is written as in ISO 8601.</summary>
    public static string? TimeText(PSObject input, string name) =>
        Arguments.Unwrap(input.Properties[name]?.Value) is DateTime time
            ? time.ToString(Passage.IsoTime, CultureInfo.InvariantCulture)
            : TextOf(input, name);

    public static object? SourceOf(PSObject input)
    {
        // CSV has an empty cell for no object.
        object? source = input.Properties["Source"]?.Value;
        return source is "" ? null : source;
    }

    private static TagSet TagSetOf(PSObject token, string tag)
    {
        TagSet? named = Arguments.ToTagSet(TextOf(token, "TagSet"));
        return named is { } set && AllTagSets.Contains(set) ? set : TagInventory.Detect([tag]);
    }

    private static Token ToTokenOfSentence(PSObject item) =>
        ToToken(item)
        ?? throw new PosToolsException(
            $"The sentence's token '{item}' has lost its properties. Serialise it with a greater depth."
        );
}
