using PosTools.Text.TagSets;

namespace PosTools.Text.Tokens;

/// <summary>A word's UD features as they are written: <c>Number=Plur|Person=3</c>, or null for none.</summary>
internal static class FeatureText
{
    public static string[] Split(string? features) => features is null or TagInventory.NoTag ? [] : features.Split('|');

    /// <summary>In UD's order, which is by name in any letter case.</summary>
    public static string? Join(IEnumerable<string> pairs)
    {
        string joined = string.Join(
            "|",
            pairs.OrderBy(static pair => NameOf(pair).ToLowerInvariant(), StringComparer.Ordinal)
        );
        return joined.Length == 0 ? null : joined;
    }

    public static string NameOf(string pair) => pair.Split('=')[0];

    /// <summary>Just the features whose names pass the test.</summary>
    public static string? Keep(string? features, Func<string, bool> isKept) =>
        Join(Split(features).Where(pair => isKept(NameOf(pair))));
}
