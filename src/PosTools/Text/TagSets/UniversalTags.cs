namespace PosTools.Text.TagSets;

/// <summary>UD's tags as small integers.</summary>
internal static class UniversalTags
{
    public const int None = -1;

    public static readonly string[] Names =
    [
        "ADJ",
        "ADP",
        "ADV",
        "AUX",
        "CCONJ",
        "DET",
        "INTJ",
        "NOUN",
        "NUM",
        "PART",
        "PRON",
        "PROPN",
        "PUNCT",
        "SCONJ",
        "SYM",
        "VERB",
        "X",
    ];

    public static int IndexOf(string? tag) => Array.IndexOf(Names, tag);

    public static string Category(string tag) =>
        tag switch
        {
            "PUNCT" or "SYM" => "Punctuation",
            "ADP" or "AUX" or "CCONJ" or "DET" or "PART" or "PRON" or "SCONJ" => "Function",
            _ => "Content",
        };
}
