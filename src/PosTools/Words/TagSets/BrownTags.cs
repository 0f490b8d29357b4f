namespace PosTools.Words.TagSets;

/// <summary>Brown builds hundreds of tags from its basic ones: <c>NP$-TL</c>, <c>FW-IN</c>, <c>MD*</c>, <c>PPS+BEZ</c>.</summary>
internal static class BrownTags
{
    /// <summary>The basic tag that decides what a compound tag converts to.</summary>
    public static TagInfo? FindCompound(string tag, Dictionary<string, TagInfo> basic)
    {
        if (tag.StartsWith("FW-", StringComparison.OrdinalIgnoreCase))
        {
            return basic["FW"];
        }

        string first = Parts(tag)[0];
        return basic.GetValueOrDefault(first) ?? basic.GetValueOrDefault(first.TrimEnd('*', '$'));
    }

    /// <summary>Whether a verb is contracted onto another kind of word ("it's"). The 12-tag mapping calls these particles.</summary>
    public static bool IsContraction(string tag)
    {
        string[] parts = Parts(tag);
        return parts.Length > 1
            && !tag.StartsWith("FW-", StringComparison.OrdinalIgnoreCase)
            && !IsVerb(parts[0])
            && IsVerb(parts[1]);
    }

    private static bool IsVerb(string part) =>
        TagInventory.Of(TagSet.Brown).Find(part)?.EquivalentsIn(TagSet.Universal12)[0] == "VERB";

    private static string[] Parts(string tag)
    {
        // Title, headline and cited-word marks say nothing of the word class.
        while (tag.Length > 3 && tag.Substring(tag.Length - 3).ToUpperInvariant() is "-TL" or "-HL" or "-NC")
        {
            tag = tag.Substring(0, tag.Length - 3);
        }

        return tag.Split('+');
    }
}
