using PosTools.Text.Kinds;

namespace PosTools.Analysis.Phrases;

/// <summary>Explains the bare names in a pattern that no word with standard tags can match.</summary>
internal static class UnknownNames
{
    /// <summary>Nearly any word is one letter from some tag of two letters.</summary>
    private const int ShortestSuggestion = 3;

    private static readonly TagSet[] StandardSets = [TagSet.Universal, TagSet.Penn, TagSet.Universal12];

    private static readonly string[] Known =
    [
        .. StandardSets.SelectMany(TagInfo.All).Select(static info => info.Tag),
        .. WordKinds.All,
    ];

    public static bool HasStandardTags(Token token) =>
        StandardSets.Contains(token.NativeSet) && StandardSets.Contains(token.Set);

    public static string[] WarningsFor(IEnumerable<string> names) =>
        [
            .. names
                .Distinct(StringComparer.OrdinalIgnoreCase)
                .Where(static name => !Known.Contains(name, StringComparer.OrdinalIgnoreCase))
                .Select(WarningFor),
        ];

    private static string WarningFor(string name)
    {
        string upper = name.ToUpperInvariant();
        string? near = Array.Find(Known, known => IsNear(upper, known.ToUpperInvariant()));
        string suggestion = near is null ? string.Empty : $" Did you mean {near}?";
        return $"'{name}' in the pattern is no known tag or kind.{suggestion} "
            + $"To match the word itself, put it in quotes: \"{name}\".";
    }

    /// <summary>Whether one letter was added, dropped or changed.</summary>
    private static bool IsNear(string name, string known)
    {
        int shorter = Math.Min(name.Length, known.Length);
        if (shorter < ShortestSuggestion)
        {
            return false;
        }

        int sameAtStart = 0;
        while (sameAtStart < shorter && name[sameAtStart] == known[sameAtStart])
        {
            sameAtStart++;
        }

        int sameAtEnd = 0;
        while (sameAtStart + sameAtEnd < shorter && FromEnd(name, sameAtEnd) == FromEnd(known, sameAtEnd))
        {
            sameAtEnd++;
        }

        int longer = Math.Max(name.Length, known.Length);
        return longer - sameAtStart - sameAtEnd == 1;
    }

    private static char FromEnd(string text, int distance) => text[text.Length - 1 - distance];
}
