using System.Text.RegularExpressions;
using AngleSharp.Html.Parser.Tokens;

namespace PosTools.Documents.Html;

/// <summary>
/// A passage, the region that it lies in, and how many of its characters are outside and inside links.
/// </summary>
internal sealed record PlacedPassage(int Number, Passage Passage, Region Region, int Prose, int Links);

/// <summary>Learns a page's regions and where its passages lie, while the page is walked.</summary>
internal sealed partial class PageOutline
{
    private int prose;
    private int links;

    public Region Page { get; } = new("#page", RegionRole.None, parent: null);

    public List<Region> Regions { get; } = [];

    public List<PlacedPassage> Passages { get; } = [];

    /// <summary>Whether it shows code, or was made by a generator of documentation.</summary>
    public bool IsManual { get; private set; }

    /// <summary>Whether it has a body, and so is not just some marked-up text.</summary>
    public bool IsWholePage { get; private set; }

    /// <summary>Gives the region that the element starts; null if it is only a part of a passage.</summary>
    public Region? Open(HtmlTagToken tag, Region? parent)
    {
        bool namesGenerator = tag.Name == "meta" && Generator().IsMatch(tag.GetAttribute("content"));
        IsManual |= namesGenerator || tag.Name == "pre" || ElementRules.IsCode(tag.Name);
        IsWholePage |= tag.Name is "html" or "body" or "main";
        if (tag.Name == "a" && tag.GetAttribute("href").Length > 0)
        {
            foreach (Region outer in (parent ?? Page).Outwards().TakeWhile(static outer => !outer.HasLink))
            {
                outer.HasLink = true;
            }
        }

        if (!ElementRules.IsBlock(tag.Name))
        {
            return null;
        }

        var region = new Region(tag.Name, RegionRoles.Of(tag, parent), parent ?? Page);
        Regions.Add(region);
        return region;
    }

    /// <summary>Takes note of text that goes into the next passage.</summary>
    public void Count(string text, bool isLink)
    {
        int letters = text.Count(char.IsLetterOrDigit);
        links += isLink ? letters : 0;
        prose += isLink ? 0 : letters;
    }

    public void Add(Passage? passage, Region? region)
    {
        if (passage is not null)
        {
            Passages.Add(new PlacedPassage(Passages.Count, passage, region ?? Page, prose, links));
        }

        prose = 0;
        links = 0;
    }

    /// <summary>Gives each region the amounts of text of these passages.</summary>
    public void AddUp(IEnumerable<PlacedPassage> passages)
    {
        foreach (Region region in Regions.Append(Page))
        {
            (region.Prose, region.Links) = (0, 0);
        }

        foreach (PlacedPassage placed in passages)
        {
            placed.Region.Prose += placed.Prose;
            placed.Region.Links += placed.Links;
        }

        // A region starts after those round it.
        for (int index = Regions.Count - 1; index >= 0; index--)
        {
            Regions[index].Parent!.Prose += Regions[index].Prose;
            Regions[index].Parent!.Links += Regions[index].Links;
        }
    }

    [GeneratedRegex(
        "^(docbook|asciidoc|docutils|sphinx|mkdocs|pandoc|groff|mandoc|doxygen|makeinfo|texi2"
            + "|javadoc|docusaurus|microsoft word|libreoffice)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Generator();
}
