using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsCommon.Get, "PosTagSet")]
[OutputType(typeof(TagInfo))]
public sealed class GetPosTagSetCommand : PosCmdlet
{
    private static readonly TagSet[] AllSets =
    [
        PosTools.TagSet.Penn,
        PosTools.TagSet.Universal,
        PosTools.TagSet.Universal12,
        PosTools.TagSet.Brown,
        PosTools.TagSet.Claws5,
        PosTools.TagSet.Claws7,
    ];

    [Parameter(Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(TagCompleter))]
    public string[] Tag { get; set; } = ["*"];

    [Parameter(ValueFromPipelineByPropertyName = true)]
    [ValidateSet("Penn", "Universal", "Universal12", "Brown", "Claws5", "Claws7")]
    public string? TagSet { get; set; }

    private protected override void Process()
    {
        foreach (string tag in Tag)
        {
            Attempt(tag, () => WriteMatches(tag));
        }
    }

    private void WriteMatches(string tag)
    {
        // Without -TagSet, the first set that has a match answers.
        TagSet[] sets = Arguments.ToTagSet(TagSet) is { } chosen ? [chosen] : AllSets;
        List<TagInfo>? matches = sets.Select(set => Match(tag, set)).FirstOrDefault(static found => found.Count > 0);
        if (matches is not null)
        {
            WriteAll(matches);
        }
        else if (!WildcardPattern.ContainsWildcardCharacters(tag))
        {
            throw new PosToolsException($"'{tag}' is not a {TagSet ?? "known"} tag.");
        }
    }

    private static List<TagInfo> Match(string tag, TagSet set)
    {
        if (WildcardPattern.ContainsWildcardCharacters(tag))
        {
            return [.. TagInfo.All(set).Where(info => Arguments.IsMatch(info.Tag, [tag]))];
        }

        return TagInfo.Find(tag, set) is { } found ? [found] : [];
    }
}
