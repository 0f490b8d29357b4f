using PosTools.Text.TagSets;

namespace PosTools.Pipeline.Conversion;

/// <summary>What the tag tables say that a tag can become.</summary>
internal static class TagEquivalents
{
    private static readonly string[] Particle = ["PRT"];

    /// <summary>The possible tags, the likeliest first; null when the tag is not one of its set.</summary>
    public static string[]? Of(string tag, TagSet from, TagSet to)
    {
        if (from == TagSet.Brown && to == TagSet.Universal12 && BrownTags.IsContraction(tag))
        {
            return Particle;
        }

        return TagInfo.Find(tag, from)?.EquivalentsIn(to);
    }

    /// <summary>The most telling tag that the token carries.</summary>
    public static (string Tag, TagSet Set) BestKnownTag(Token token)
    {
        if (token.NativeSet != TagSet.Custom)
        {
            return (token.NativeTag, token.NativeSet);
        }

        return token.UniversalTag is { } universal ? (universal, TagSet.Universal) : (token.Tag, token.Set);
    }
}
