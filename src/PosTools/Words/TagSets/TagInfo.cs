using PosTools.Ground.Checks;
using PosTools.Words.TagSets;

namespace PosTools;

/// <summary>What a tag means.</summary>
public sealed class TagInfo
{
    private readonly string[][] equivalents;

    /// <param name="set">The set that the table describes.</param>
    /// <param name="row">A row of its table in <c>data/tagsets</c>.</param>
    internal TagInfo(TagSet set, string[] row)
    {
        (Tag, TagSet, IsOpenClass, Description) = (row[0], TagInventory.NameOf(set), row[1] == "open", row[5]);
        Examples = Array.AsReadOnly(row[6].Split(' '));
        equivalents = [.. row.Skip(2).Take(3).Select(cell => cell == "=" ? [Tag] : cell.Split(' '))];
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
    public static IReadOnlyList<TagInfo> All(TagSet tagSet) => TagInventory.Of(tagSet).Tags;

    /// <summary>Looks a tag up in any letter case; null when the set lacks it.</summary>
    public static TagInfo? Find(string tag, TagSet tagSet) => TagInventory.Of(tagSet).Find(Guard.NotNull(tag));

    /// <inheritdoc/>
    public override string ToString() => Tag;

    /// <summary>The Penn, Universal or Universal12 tags that this one can stand for, the likeliest first.</summary>
    internal string[] EquivalentsIn(TagSet set) => equivalents[(int)set];
}
