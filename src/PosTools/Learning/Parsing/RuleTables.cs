using PosTools.Text.TagSets;

namespace PosTools.Learning.Parsing;

/// <summary><see cref="UdRules"/> worked out ahead for a parser's relations, which go by their numbers.</summary>
internal sealed class RuleTables
{
    private readonly string[] types;
    private readonly Dictionary<string, TagRules> byTag;

    public RuleTables(string[] relations)
    {
        types = Array.ConvertAll(relations, UdRules.MainType);
        Roles = Array.ConvertAll(relations, UdRules.SingleRole);
        MustFollowHead = Array.ConvertAll(types, UdRules.MustFollowHead);
        IsFixed = Array.ConvertAll(types, static type => type == UdRules.Fixed);
        IsOblique = Array.ConvertAll(types, static type => type == "obl");
        SuitsExpression = Array.ConvertAll(types, static type => UdRules.TagOfExpression(type) is not null);
        MayGovern = Array.ConvertAll(types, type => Array.ConvertAll(types, child => UdRules.MayGovern(type, child)));
        byTag = UniversalTags.Names.ToDictionary(static tag => tag, RulesOf);
    }

    public string?[] Roles { get; }

    public bool[] MustFollowHead { get; }

    public bool[] IsFixed { get; }

    public bool[] IsOblique { get; }

    /// <summary>Whether a fixed expression may have the relation, whatever its first word's tag.</summary>
    public bool[] SuitsExpression { get; }

    /// <summary>By the word's relation, and then its dependent's.</summary>
    public bool[][] MayGovern { get; }

    public TagRules For(string tag) => byTag.GetValueOrDefault(tag) ?? RulesOf(tag);

    private TagRules RulesOf(string tag) =>
        new(
            Fits: Array.ConvertAll(types, type => UdRules.FitsTag(type, tag)),
            RefusesOblique: Array.ConvertAll(types, type => UdRules.RefusesOblique(type, tag))
        );

    /// <summary>What holds for a word with one tag, by its relation.</summary>
    internal sealed record TagRules(bool[] Fits, bool[] RefusesOblique);
}
