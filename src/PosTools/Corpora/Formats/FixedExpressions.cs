using PosTools.Text.TagSets;
using PosTools.Text.Tokens;

namespace PosTools.Corpora.Formats;

/// <summary>UD marks the first word of a fixed expression with the tag that the whole acts as.</summary>
internal static class FixedExpressions
{
    private const string ExternalTag = "ExtPos";

    /// <summary>
    /// Each word's features. Those that a tagger worked out get the mark, which only the tree can tell.
    /// </summary>
    public static string?[] FeaturesOf(Token[] words)
    {
        string?[] features = Array.ConvertAll(words, static word => word.Features);
        foreach (Token part in words.Where(static word => word is { Relation: UdRules.Fixed, Head: > 0 }))
        {
            int first = part.Head.GetValueOrDefault() - 1;
            Token head = words[first];
            string? tag = UdRules.TagOfExpression(UdRules.MainType(head.Relation ?? string.Empty));
            if (head.Analyzer is not null && tag is not null)
            {
                string? others = FeatureText.Keep(head.Features, static name => name != ExternalTag);
                features[first] = FeatureText.Join([.. FeatureText.Split(others), $"{ExternalTag}={tag}"]);
            }
        }

        return features;
    }
}
