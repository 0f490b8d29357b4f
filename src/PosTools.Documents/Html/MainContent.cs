using System.Text.RegularExpressions;
using PosTools.Text.Passages;

namespace PosTools.Documents.Html;

/// <summary>
/// Picks the passages that are a page's own content. Losing a sentence costs more than keeping a banner, so each step
/// stands back when it would take much of the prose.
/// </summary>
internal sealed partial class MainContent
{
    /// <summary>
    /// Furniture has less than this share of the prose. With more, it is a wrapper or was never closed.
    /// </summary>
    private const double MostFurniture = 0.5;

    private const double LeastMain = 0.2;
    private const double LeastArticle = 0.6;
    private const double LeastCore = 0.8;
    private const double MostLinksInNote = 0.5;
    private const int FewestLinksInList = 3;

    /// <summary>A passage with this many letters outside links is a sentence or more.</summary>
    private const int ShortestProse = 60;

    private readonly PageOutline outline;
    private readonly PlacedPassage? title;
    private List<PlacedPassage> kept;

    private MainContent(PageOutline outline)
    {
        this.outline = outline;
        kept = outline.Passages;
        outline.AddUp(kept);

        // A site's name may be an h1 too, but it comes first or is a link.
        List<PlacedPassage> titles = kept.FindAll(static placed => placed.Region.Name == "h1" && placed.Prose > 0);
        title = titles.Find(static placed => placed.Region.IsInText)
            ?? titles.Find(static placed => !IsInHeader(placed))
            ?? titles.FirstOrDefault();
    }

    /// <summary>Whether the links are the content, as in an index: there are many, and hardly a paragraph.</summary>
    private bool IsIndex
    {
        get
        {
            const int FewestParagraphs = 2;
            int paragraphs = kept.Count(static placed => placed.Prose >= ShortestProse && placed.Prose > placed.Links);
            return outline.Page.Links > outline.Page.Prose && paragraphs < FewestParagraphs;
        }
    }

    public static List<Passage> Of(PageOutline outline)
    {
        var content = new MainContent(outline);
        content.DropComments();
        content.DropFurniture();
        content.NarrowToMarkedRegion();
        if (!content.IsIndex)
        {
            content.DropLinksAroundCore();
            content.DropListsOfLinks();
        }

        return WithSections(content.kept);
    }

    private static bool IsInHeader(PlacedPassage placed) =>
        placed.Region.Outwards().Any(static region => region.Role == RegionRole.Header);

    private static bool IsIn(PlacedPassage placed, Region region) => placed.Region.Outwards().Contains(region);

    private static bool IsMostlyLinks(PlacedPassage placed) =>
        placed.Links > placed.Prose && placed.Prose < ShortestProse;

    /// <summary>A heading that was dropped is nobody's section.</summary>
    private static List<Passage> WithSections(List<PlacedPassage> content)
    {
        string? section = null;
        List<Passage> passages = content.ConvertAll(static placed => placed.Passage);
        foreach (Passage passage in passages)
        {
            passage.Section = section;
            section = passage.Kind == PassageKinds.Heading ? passage.Text.Replace('\n', ' ') : section;
        }

        return passages;
    }

    /// <summary>The title always stays, and so does everything if nothing else would.</summary>
    private void Drop(Func<PlacedPassage, bool> isDropped)
    {
        List<PlacedPassage> rest = kept.FindAll(placed => ReferenceEquals(placed, title) || !isDropped(placed));
        if (rest.Count < kept.Count && rest.Exists(static placed => placed.Passage.Kind != PassageKinds.Heading))
        {
            kept = rest;
            outline.AddUp(kept);
        }
    }

    private void DropRegions(Func<Region, bool> isDropped)
    {
        HashSet<Region> dropped = [.. outline.Regions.Where(isDropped)];
        if (dropped.Count > 0)
        {
            Drop(placed => placed.Region.Outwards().Any(dropped.Contains));
        }
    }

    /// <summary>A page that is all discussion, such as a forum's, has no other prose.</summary>
    private void DropComments()
    {
        const int ShortestArticle = 4 * ShortestProse;
        DropRegions(region =>
            region.Role == RegionRole.Comments
            && outline.Page.Prose - region.Prose >= Math.Min(ShortestArticle, region.Prose)
        );
    }

    private void DropFurniture()
    {
        HashSet<Region> roundContent =
        [
            .. outline
                .Regions.Where(region => region.Role == RegionRole.Main && region.Prose > 0)
                .SelectMany(static main => main.Outwards()),
        ];
        bool isMarked = roundContent.Count > 0;
        DropRegions(region =>
        {
            bool isSmall = region.Prose <= MostFurniture * outline.Page.Prose;
            bool isBesideMain = isMarked && !region.Outwards().Any(static outer => outer.Role == RegionRole.Main);
            return IsFurniture(region) && !roundContent.Contains(region) && (isSmall || isBesideMain);
        });
    }

    /// <summary>A document's own head has no links, and a manual's side notes are part of it.</summary>
    private bool IsFurniture(Region region)
    {
        bool isLinks = region.Links > MostLinksInNote * (region.Links + region.Prose);
        return region.Role switch
        {
            RegionRole.Furniture => !(outline.IsManual && region.IsInText && !isLinks && region.Name != "dialog"),
            RegionRole.Header => region.HasLink,
            RegionRole.Aside => region.IsInText ? isLinks && !outline.IsManual : region.HasLink,
            _ => false,
        };
    }

    /// <summary>Takes the main region, and then the one article that outweighs all else in a site's page.</summary>
    private void NarrowToMarkedRegion()
    {
        HashSet<Region> mains = [.. outline.Regions.Where(static region => region.Role == RegionRole.Main)];
        if (mains.Any(main => main.Prose > 0 && main.Prose >= LeastMain * outline.Page.Prose))
        {
            Drop(placed => !placed.Region.Outwards().Any(mains.Contains));
        }

        Region? article = outline.Regions.Find(region =>
            region.Role == RegionRole.Article && region.Prose >= LeastArticle * outline.Page.Prose
        );
        bool isSite = kept.Count < outline.Passages.Count;
        if (article is not null && isSite && !outline.IsManual)
        {
            // A standfirst may stand between the title and the marked body.
            int bodyStart = kept.Find(placed => IsIn(placed, article))?.Number ?? 0;
            bool IsLead(PlacedPassage placed) =>
                placed.Number > title?.Number && placed.Number < bodyStart && !IsMostlyLinks(placed);
            Drop(placed => !IsIn(placed, article) && !IsLead(placed));
        }
    }

    /// <summary>
    /// The core is the smallest container with most of the prose. Round it stand menus, with their labels.
    /// </summary>
    private void DropLinksAroundCore()
    {
        outline.AddUp(kept.Where(static placed => placed.Prose >= ShortestProse));
        long enough = (long)(LeastCore * outline.Page.Prose);
        Region? core = outline.Regions.FindLast(region =>
            region.Name is "div" or "td" or "main" or "article" or "body" && region.Prose > enough && !region.IsInText
        );
        outline.AddUp(kept);
        if (core is null)
        {
            return;
        }

        List<PlacedPassage> outside = kept.FindAll(placed => !IsIn(placed, core) && !IsText(placed));
        bool isAmongMenus = !outline.IsManual && 2 * outside.Count(IsMostlyLinks) > outside.Count;
        HashSet<int> dropped =
        [
            .. outside
                .Where(placed => IsMostlyLinks(placed) || (isAmongMenus && placed.Prose < ShortestProse))
                .Select(static placed => placed.Number),
        ];
        Drop(placed => dropped.Contains(placed.Number));
    }

    private static bool IsText(PlacedPassage placed) => placed.Region.IsInText;

    /// <summary>A list of nothing but links is a menu, unless the text introduces it, as with "See also".</summary>
    private void DropListsOfLinks()
    {
        HashSet<int> dropped = [];
        for (int start = 0; start < kept.Count; start++)
        {
            int end = kept.FindIndex(start, static placed => !IsLoneLink(placed));
            end = end < 0 ? kept.Count : end;
            PlacedPassage? lead = start > 0 ? kept[start - 1] : null;
            bool mayTease = end > start && lead is not null && !(outline.IsManual && IsText(lead));
            bool isTeaser = mayTease && TeaserHeading().IsMatch(lead!.Passage.Text);
            if (isTeaser || (end - start >= FewestLinksInList && IsMenu(kept[start], lead)))
            {
                int first = isTeaser ? start - 1 : start;
                dropped.UnionWith(kept.GetRange(first, end - first).Select(static placed => placed.Number));
            }

            start = Math.Max(start, end - 1);
        }

        Drop(placed => dropped.Contains(placed.Number));
    }

    private static bool IsLoneLink(PlacedPassage placed)
    {
        const int LettersOfLinkForEachOther = 4;
        bool isHeadingOfText =
            placed.Passage.Kind == PassageKinds.Heading && placed.Region.Parent?.Prose > ShortestProse;
        return placed.Links > LettersOfLinkForEachOther * placed.Prose && !isHeadingOfText;
    }

    private bool IsMenu(PlacedPassage first, PlacedPassage? lead)
    {
        bool isSteps = first.Region.Outwards().Any(static region => region.Name == "ol");
        bool isIntroduced = lead?.Passage is { Kind: PassageKinds.Heading } or { Text: [.., ':'] };
        bool isInManual = outline.IsManual && (lead is not null || IsText(first));
        return !isSteps && !isIntroduced && !isInManual;
    }

    [GeneratedRegex(
        @"^((related|more|other|latest|recent|popular|top|recommended|trending)( (stories|posts|news|articles))?"
            + @"|read (more|next)|most (read|popular|viewed)|more from .{1,40}|you (may|might) also like"
            + @"|share( this\b.{0,12})?|tags|follow us|archives|categories|blogroll):?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex TeaserHeading();
}
