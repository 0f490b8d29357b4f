using PosTools.Text.TagSets;

namespace PosTools.Text.Tokens;

/// <summary>
/// What a word's CoNLL-U row holds beyond a token's properties, kept so that a round trip loses nothing.
/// </summary>
internal sealed record ConlluRow(string Features, string Dependencies, string Misc)
{
    /// <summary>
    /// The comments, multiword tokens and empty nodes that stand before the row, as they were written.
    /// </summary>
    public string[] LinesBefore { get; init; } = [];

    public string[] LinesAfter { get; set; } = [];

    /// <summary>The written form of the multiword token that starts at this word, if one does.</summary>
    public string? MultiwordForm { get; init; }

    public int MultiwordLength { get; init; }

    /// <summary>Whether the word shows its UPOS because its XPOS is empty, in a corpus that mostly has one.</summary>
    public bool UniversalStandsIn { get; init; }

    /// <summary>False for a row that only marks the start of a multiword token that a tagger found.</summary>
    public bool WasRead { get; private init; } = true;

    public static ConlluRow OfMultiword(string form, int length) =>
        new(TagInventory.NoTag, TagInventory.NoTag, TagInventory.NoTag)
        {
            MultiwordForm = form,
            MultiwordLength = length,
            WasRead = false,
        };

    /// <summary>Keeps what describes the text, and drops what belonged to the old tags and tree.</summary>
    public ConlluRow WithoutAnalysis() => WithoutTree() with { Features = TagInventory.NoTag };

    /// <summary>Drops the enhanced dependencies, and the empty nodes that only they refer to.</summary>
    public ConlluRow WithoutTree() =>
        this with
        {
            Dependencies = TagInventory.NoTag,
            LinesBefore = Array.FindAll(LinesBefore, static line => !IsEmptyNode(line)),
            LinesAfter = [],
        };

    public bool StartsParagraph => Array.Exists(LinesBefore, IsParagraphComment);

    private static bool IsComment(string line) => line.StartsWith("#", StringComparison.Ordinal);

    /// <summary>An empty node has an ID such as 5.1.</summary>
    private static bool IsEmptyNode(string line) => !IsComment(line) && line.Split('\t')[0].Contains(".");

    private static bool IsParagraphComment(string line) =>
        IsComment(line) && line.TrimStart('#', ' ').Split(' ')[0] is "newpar" or "newdoc";
}
