namespace PosTools.Text.TagSets;

/// <summary>What CLAWS writes beside its listed tags.</summary>
internal static class ClawsTags
{
    private const int DittoDigits = 2;

    /// <summary>These follow a tag that is rare for its word.</summary>
    private static readonly char[] RarityMarks = ['@', '%'];

    /// <summary>In C7 a punctuation mark is its own tag. The British National Corpus spells them out.</summary>
    private static readonly (string Mark, string Name, string Penn)[] Punctuation =
    [
        (".", "YSTP", "."),
        ("?", "YQUE", "."),
        ("!", "YEX", "."),
        (",", "YCOM", ","),
        (":", "YCOL", ":"),
        (";", "YSCOL", ": ,"),
        ("-", "YDSH", ": , HYPH"),
        ("...", "YLIP", ": , NFP"),
        ("(", "YBL", "-LRB-"),
        (")", "YBR", "-RRB-"),
        ("\"", "YQUO", "`` ''"),
    ];

    /// <summary>The listed tag that this one stands for, or null.</summary>
    public static TagInfo? FindVariant(string tag, TagSet set, Dictionary<string, TagInfo> listed)
    {
        if (set == TagSet.Claws7 && FindPunctuation(tag) is { } mark)
        {
            return mark;
        }

        // An undecided word has two tags, the likelier first: NN1-VVB.
        string[] readings = tag.TrimEnd(RarityMarks).Split('-');
        bool areAllListed = readings.Length <= 2 && readings.All(reading => listed.ContainsKey(WithoutDitto(reading)));
        return areAllListed ? listed[WithoutDitto(readings[0])] : null;
    }

    private static TagInfo? FindPunctuation(string tag)
    {
        foreach ((string mark, string name, string penn) in Punctuation)
        {
            if (tag == mark || tag.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return new TagInfo(TagSet.Claws7, [mark, "closed", penn, "PUNCT", ".", "Punctuation mark", mark]);
            }
        }

        return null;
    }

    /// <summary>
    /// Each word of a fixed phrase has the phrase's tag, its length and its own place: II31 II32 II33.
    /// </summary>
    private static string WithoutDitto(string tag)
    {
        bool isDitto = tag is [.., >= '2' and <= '9' and var length, >= '1' and var place] && place <= length;
        return isDitto ? tag.Substring(0, tag.Length - DittoDigits) : tag;
    }
}
