namespace PosTools.Rendering;

/// <summary>The Universal tags that are drawn in one colour.</summary>
internal sealed record WordClass(string Name, string Colour, string[] Tags)
{
    /// <summary>In the order of the legend.</summary>
    public static readonly WordClass[] All =
    [
        new("noun", Colours.Blue, ["NOUN", "PROPN"]),
        new("verb", Colours.Orange, ["VERB", "AUX"]),
        new("adjective", Colours.Green, ["ADJ"]),
        new("adverb", Colours.Purple, ["ADV"]),
        new("pronoun", Colours.Teal, ["PRON"]),
        new("number", Colours.Yellow, ["NUM"]),
        new("function word", Colours.Grey, ["ADP", "CCONJ", "DET", "PART", "SCONJ"]),
    ];

    /// <summary>Null for a word that gets no colour, such as punctuation.</summary>
    public static WordClass? Of(Token token)
    {
        string? tag = token.UniversalTag ?? TagInfo.Find(token.Tag, token.Set)?.EquivalentsIn(TagSet.Universal)[0];
        return Array.Find(All, wordClass => wordClass.Tags.Contains(tag));
    }

    public static string BackgroundOf(Token token) => Colours.BehindText(Of(token)?.Colour);
}
