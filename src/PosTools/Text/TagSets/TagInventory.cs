using PosTools.Infrastructure.Storage;

namespace PosTools.Text.TagSets;

/// <summary>The tags of one set, read from its embedded table on first use.</summary>
internal sealed class TagInventory
{
    public const string NoTag = "_";

    private static readonly string[] Names =
    [
        "Penn",
        "Universal",
        "Universal12",
        "Brown",
        "Custom",
        "Claws5",
        "Claws7",
    ];
    private static readonly TagInventory?[] Loaded = new TagInventory?[Names.Length];

    private readonly Dictionary<string, TagInfo> byTag = new(StringComparer.OrdinalIgnoreCase);
    private readonly TagSet set;

    private TagInventory(TagSet set)
    {
        this.set = set;
        Tags = ReadTable(set).AsReadOnly();
        foreach (TagInfo tag in Tags)
        {
            byTag.Add(tag.Tag, tag);
        }

        if (set == TagSet.Penn)
        {
            // NLTK writes brackets as themselves.
            byTag["("] = byTag["-LRB-"];
            byTag[")"] = byTag["-RRB-"];
        }
    }

    public IReadOnlyList<TagInfo> Tags { get; }

    public static TagInventory Of(TagSet set)
    {
        // Two threads may both load a set, which does no harm.
        ref TagInventory? inventory = ref Loaded[(int)set];
        inventory ??= new TagInventory(set);
        return inventory;
    }

    public static string NameOf(TagSet set) => Names[(int)set];

    public static TagSet ParseOutputSet(string name)
    {
        foreach (TagSet set in TagSetRules.Targets)
        {
            if (NameOf(set).Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return set;
            }
        }

        throw new PosToolsException(
            $"'{name}' is not a tag set to give tags in. The sets are Penn, Universal and Universal12."
        );
    }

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

        double requiredCount = requiredShare * counts.Values.Sum();
        TagSet best = TagSet.Custom;
        int bestCount = 0;
        foreach (TagSet set in new[] { TagSet.Penn, TagSet.Universal, TagSet.Universal12, TagSet.Brown })
        {
            int count = counts.Where(pair => Of(set).Find(pair.Key) is not null).Sum(static pair => pair.Value);
            if (count > bestCount && count >= requiredCount)
            {
                best = set;
                bestCount = count;
            }
        }

        return best;
    }

    public TagInfo? Find(string tag)
    {
        if (byTag.TryGetValue(tag, out TagInfo? listed))
        {
            return listed;
        }

        return set switch
        {
            TagSet.Brown => BrownTags.FindCompound(tag, byTag),
            TagSet.Claws5 or TagSet.Claws7 => ClawsTags.FindVariant(tag, set, byTag),
            _ => null,
        };
    }

    private static List<TagInfo> ReadTable(TagSet set)
    {
        if (set == TagSet.Custom)
        {
            return [];
        }

        string table = Embedded.Text(NameOf(set).ToLowerInvariant() + ".tsv");
        IEnumerable<string> rowsAfterHeader = table.Split(['\n'], StringSplitOptions.RemoveEmptyEntries).Skip(1);
        return [.. rowsAfterHeader.Select(row => new TagInfo(set, row.Split('\t')))];
    }
}
