using PosTools.Infrastructure.Checks;
using PosTools.Text.TagSets;

namespace PosTools;

/// <summary>What a tag means.</summary>
public sealed class TagInfo
{
    // The columns of a table. Those of the equivalents are in the order of TagSetRules.Targets.
    private const int TagColumn = 0;
    private const int ClassColumn = 1;
    private const int FirstEquivalentColumn = 2;
    private const int DescriptionColumn = 5;
    private const int ExamplesColumn = 6;

    private const string SameTag = "=";

    private readonly string[][] equivalents;

    /// <param name="set">The set that the table describes.</param>
    /// <param name="row">A row of its table in <c>data/tagsets</c>.</param>
    internal TagInfo(TagSet set, string[] row)
    {
        Tag = row[TagColumn];
        TagSet = TagInventory.NameOf(set);
        IsOpenClass = row[ClassColumn] == "open";
        Description = row[DescriptionColumn];
        Examples = Array.AsReadOnly(row[ExamplesColumn].Split(' '));
        equivalents = new string[TagSetRules.Targets.Length][];
        for (int target = 0; target < equivalents.Length; target++)
        {
            string cell = row[FirstEquivalentColumn + target];
            equivalents[target] = cell == SameTag ? [Tag] : cell.Split(' ');
        }
    }

    /// <summary>The tag.</summary>
    public string Tag { get; }

    /// <summary>The name of its set.</summary>
    public string TagSet { get; }

    /// <summary>The kind of word that takes it.</summary>
    public string Description { get; }

    /// <summary>Some words that take it.</summary>
    public IReadOnlyList<string> Examples { get; }

    /// <summary>Whether the language keeps coining words of this kind.</summary>
    public bool IsOpenClass { get; }

    /// <summary>Lists a set's tags. A custom set has none to list.</summary>
    /// <param name="tagSet">The set to list.</param>
    /// <returns>The tags, always in the same order; for Brown, only the basic ones.</returns>
    public static IReadOnlyList<TagInfo> All(TagSet tagSet) => TagInventory.Of(tagSet).Tags;

    /// <summary>Looks a tag up in any letter case.</summary>
    /// <param name="tag">
    /// The tag. A compound, such as Brown's <c>NP$-TL</c> or CLAWS's <c>II31</c>, finds its basic tag.
    /// </param>
    /// <param name="tagSet">The set to look in.</param>
    /// <returns>What the tag means; null when the set lacks it.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="tag"/> is null.</exception>
    public static TagInfo? Find(string tag, TagSet tagSet) => TagInventory.Of(tagSet).Find(Guard.NotNull(tag));

    /// <inheritdoc/>
    public override string ToString() => Tag;

    /// <summary>The Penn, Universal or Universal12 tags that this one can stand for, the likeliest first.</summary>
    internal string[] EquivalentsIn(TagSet set) => equivalents[(int)set];
}
