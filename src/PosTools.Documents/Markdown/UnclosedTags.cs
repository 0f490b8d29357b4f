using System.Text.RegularExpressions;
using PosTools.Documents.Html;

namespace PosTools.Documents.Markdown;

/// <summary>Finds tags such as that in "Set the &lt;title&gt; first", which would hide the text after them.</summary>
internal sealed partial class UnclosedTags(string file)
{
    private readonly Dictionary<string, int> lastEnds = EndTag()
        .Matches(file)
        .GroupBy(NameOf)
        .ToDictionary(static tags => tags.Key, static tags => tags.Last().Index);

    /// <summary>Whether the HTML at this offset opens an element that is left out, and that nothing closes.</summary>
    public bool HidesRest(int offset)
    {
        Match tag = StartTag().Match(file, Math.Clamp(offset, 0, file.Length));
        string name = NameOf(tag);
        bool isUnclosed = tag.Success && lastEnds.GetValueOrDefault(name, -1) < offset;
        return isUnclosed && ElementRules.IsNotProse(name);
    }

    private static string NameOf(Match tag) => tag.Groups["name"].Value.ToLowerInvariant();

    [GeneratedRegex(@"\G *<(?<name>[A-Za-z]+)(\s[^<>]*)?(?<!/)>")]
    private static partial Regex StartTag();

    [GeneratedRegex(@"</(?<name>[A-Za-z]+)\s*>")]
    private static partial Regex EndTag();
}
