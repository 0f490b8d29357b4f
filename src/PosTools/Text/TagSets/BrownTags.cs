namespace PosTools.Text.TagSets;

/// <summary>
/// Brown builds hundreds of tags from its basic ones: <c>NP$-TL</c>, <c>FW-IN</c>, <c>MD*</c>, <c>PPS+BEZ</c>.
/// </summary>
internal static class BrownTags
{
    private const int MarkLength = 3;

    /// <summary>The basic tag that decides what a compound tag converts to.</summary>
    public static TagInfo? FindCompound(string tag, Dictionary<string, TagInfo> basic)
    {
        if (IsForeign(tag))
        {
            return basic["FW"];
        }

        string first = Parts(tag)[0];
        return basic.GetValueOrDefault(first) ?? basic.GetValueOrDefault(first.TrimEnd('*', '$'));
    }

    /// <summary>
    /// Whether a verb is contracted onto another kind of word ("it's"). The 12-tag mapping calls these particles.
    /// </summary>
    public static bool IsContraction(string tag)
    {
        string[] parts = Parts(tag);
        return parts.Length > 1 && !IsForeign(tag) && !IsVerb(parts[0]) && IsVerb(parts[1]);
    }

    private static bool IsForeign(string tag) => tag.StartsWith("FW-", StringComparison.OrdinalIgnoreCase);

    private static bool IsVerb(string part) =>
        TagInventory.Of(TagSet.Brown).Find(part)?.EquivalentsIn(TagSet.Universal12)[0] == "VERB";

    private static string[] Parts(string tag)
    {
        while (EndsInMark(tag))
        {
            tag = tag.Substring(0, tag.Length - MarkLength);
        }

        return tag.Split('+');
    }

    /// <summary>Title, headline and cited-word marks say nothing of the word class.</summary>
    private static bool EndsInMark(string tag) =>
        tag.Length > MarkLength && tag.Substring(tag.Length - MarkLength).ToUpperInvariant() is "-TL" or "-HL" or "-NC";
}
