using PosTools.Words.TagSets;

namespace PosTools.PowerShell;

/// <summary>Recognises our objects in a pipeline, also as the property bags that remoting, jobs, CSV and JSON make of them.</summary>
internal static class PipedObjects
{
    public static bool Is(PSObject input, string typeName) =>
        input.TypeNames.Contains(typeName) || input.TypeNames.Contains("Deserialized." + typeName);

    public static string? ToFile(PSObject input) =>
        input.BaseObject is FileInfo file ? file.FullName
        : Is(input, "System.IO.FileInfo") ? Text(input, "FullName")
        : null;

    public static Token? ToToken(PSObject input)
    {
        if (
            input.BaseObject is not PSCustomObject
            || Text(input, "Text") is not { } text
            || Text(input, "Tag") is not { } tag
        )
        {
            return input.BaseObject as Token;
        }

        TagSet set =
            Enum.TryParse(Text(input, "TagSet"), ignoreCase: true, out TagSet named)
            && named is >= TagSet.Penn and <= TagSet.Custom
                ? named
                : TagInventory.Detect([tag]);
        return new Token(text, tag, set)
        {
            UniversalTag = Text(input, "UniversalTag"),
            Lemma = Text(input, "Lemma"),
            Confidence = Real(input, "Confidence"),
            Sentence = Number(input, "Sentence") ?? 1,
            Index = Number(input, "Index") ?? 0,
            Path = Text(input, "Path"),
            Line = Number(input, "Line") ?? 1,
            Column = Number(input, "Column") ?? 1,
            SpaceAfter = !string.Equals(
                Text(input, "SpaceAfter"),
                bool.FalseString,
                StringComparison.OrdinalIgnoreCase
            ),
            Head = Number(input, "Head"),
            Relation = Text(input, "Relation"),
            Source = input.Properties["Source"]?.Value is var source and not "" ? source : null,
        };
    }

    public static Sentence? ToSentence(PSObject input)
    {
        if (input.BaseObject is not PSCustomObject || Items(input, "Tokens") is not { } items)
        {
            return input.BaseObject as Sentence;
        }

        return new Sentence(
            [
                .. items.Select(static item =>
                    ToToken(item)
                    ?? throw new PosToolsException(
                        $"The sentence's token '{item}' has lost its properties. Serialise it with a greater depth."
                    )
                ),
            ],
            Text(input, "Text")
        );
    }

    public static IEnumerable<PSObject>? Items(PSObject input, string name) =>
        Arguments.Unwrap(input.Properties[name]?.Value) is IEnumerable items and not string
            ? items.OfType<object>().Select(PSObject.AsPSObject)
            : null;

    public static string? Text(PSObject input, string name) =>
        Arguments.ToText(input.Properties[name]?.Value) is { Length: > 0 } text ? text : null;

    public static int? Number(PSObject input, string name) =>
        Real(input, name) is { } value and >= 0 and <= int.MaxValue ? (int)value : null;

    /// <summary>Export-Csv writes a decimal comma in some cultures.</summary>
    public static double? Real(PSObject input, string name) =>
        double.TryParse(
            Text(input, name)?.Replace(',', '.'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double value
        )
            ? value
            : null;
}
