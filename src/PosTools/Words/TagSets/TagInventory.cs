using PosTools.Ground.Storage;
using PosTools.Words.Reading;

namespace PosTools.Words.TagSets;

/// <summary>The tags of one set, read from its embedded table on first use.</summary>
internal sealed class TagInventory
{
    public const string NoTag = "_";

    private static readonly string[] Names = ["Penn", "Universal", "Universal12", "Brown", "Custom"];
    private static readonly TagInventory?[] Loaded = new TagInventory?[Names.Length];

    private readonly Dictionary<string, TagInfo> byTag = new(StringComparer.OrdinalIgnoreCase);
    private readonly TagSet set;

    private TagInventory(TagSet set)
    {
        this.set = set;
        IEnumerable<string> rows =
            set == TagSet.Custom
                ? []
                : LineCollector.Split(Embedded.Text(NameOf(set).ToLowerInvariant() + ".tsv")).Skip(1);
        Tags = rows.Select(row => new TagInfo(set, row.Split('\t'))).ToList().AsReadOnly();
        foreach (TagInfo tag in Tags)
        {
            byTag.Add(tag.Tag, tag);
        }

        if (set == TagSet.Penn)
        {
            // NLTK writes brackets as themselves.
            (byTag["("], byTag[")"]) = (byTag["-LRB-"], byTag["-RRB-"]);
        }
    }

    public IReadOnlyList<TagInfo> Tags { get; }

    public static TagInventory Of(TagSet set) => Loaded[(int)set] ??= new TagInventory(set);

    public static string NameOf(TagSet set) => Names[(int)set];

    public static TagSet ParseOutputSet(string name) =>
        Array.FindIndex(Names, other => other.Equals(name, StringComparison.OrdinalIgnoreCase))
            is >= 0
                and <= (int)TagSet.Universal12
                and int set
            ? (TagSet)set
            : throw new PosToolsException(
                $"'{name}' is not a tag set to give tags in. The sets are Penn, Universal and Universal12."
            );

    /// <summary>Brown is customarily written in lower case; for the other sets that is a slip.</summary>
    public static string FixCase(string tag, TagSet set) =>
        set != TagSet.Brown && Of(set).Find(tag) is not null ? tag.ToUpperInvariant() : tag;

    /// <summary>The set that holds the most of these tags, or Custom when none holds the required share.</summary>
    public static TagSet Detect(IEnumerable<string> tags, double requiredShare = 0.9)
    {
        var counts = new Dictionary<string, int>();
        foreach (string tag in tags.Where(static tag => tag != NoTag))
        {
            counts.Increment(tag);
        }

        (TagSet best, int bestCount) = (TagSet.Custom, 0);
        foreach (TagSet set in new[] { TagSet.Penn, TagSet.Universal, TagSet.Universal12, TagSet.Brown })
        {
            int count = counts.Where(pair => Of(set).Find(pair.Key) is not null).Sum(static pair => pair.Value);
            if (count > bestCount && count >= requiredShare * counts.Values.Sum())
            {
                (best, bestCount) = (set, count);
            }
        }

        return best;
    }

    public TagInfo? Find(string tag) =>
        byTag.GetValueOrDefault(tag) ?? (set == TagSet.Brown ? BrownTags.FindCompound(tag, byTag) : null);
}
