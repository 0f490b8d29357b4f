namespace PosTools.Documents.Html;

/// <summary>What a page's markup says that a part of it is for.</summary>
internal enum RegionRole
{
    None,

    /// <summary>The page's content, as the page itself marks it.</summary>
    Main,

    /// <summary>A piece that could stand alone: the story, but also a teaser for another.</summary>
    Article,

    /// <summary>A chapter or section of a text.</summary>
    Section,

    /// <summary>The head of the site, or of a document.</summary>
    Header,

    /// <summary>A note in a text, or a column beside it.</summary>
    Aside,

    /// <summary>A dialog, a site's footer, an advertisement, or the like.</summary>
    Furniture,

    /// <summary>What readers have written below the content. It may be far longer than that.</summary>
    Comments,
}

/// <summary>An element of a page that holds passages, with the amount of text in it.</summary>
internal sealed class Region(string name, RegionRole role, Region? parent)
{
    public string Name { get; } = name;

    public RegionRole Role { get; } = role;

    public Region? Parent { get; } = parent;

    /// <summary>Whether it has a link, even one in navigation that is not read.</summary>
    public bool HasLink { get; set; }

    /// <summary>The characters of its passages that are not in links, as they were last added up.</summary>
    public long Prose { get; set; }

    /// <summary>Those that are.</summary>
    public long Links { get; set; }

    /// <summary>This region, and then those round it.</summary>
    public IEnumerable<Region> Outwards()
    {
        for (Region? region = this; region is not null; region = region.Parent)
        {
            yield return region;
        }
    }

    /// <summary>Whether it lies within something that the page marks as text to read.</summary>
    public bool IsInText => Parent is { HoldsText: true };

    /// <summary>Whether it is so marked itself, or lies within such a region.</summary>
    public bool HoldsText { get; } =
        role is RegionRole.Main or RegionRole.Article or RegionRole.Section || parent is { HoldsText: true };
}
