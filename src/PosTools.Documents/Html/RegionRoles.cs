using System.Text.RegularExpressions;
using AngleSharp.Html.Parser.Tokens;

namespace PosTools.Documents.Html;

/// <summary>Reads an element's role from its name, its ARIA role, and the words in its class and id.</summary>
internal static partial class RegionRoles
{
    private static readonly HashSet<string> CommentWords = Set("comments commentlist disqus");
    private static readonly HashSet<string> AsideWords = Set("sidebar rail widget widgets");
    private static readonly HashSet<string> FooterWords = Set("footer");

    private static readonly HashSet<string> FurnitureWords = Set(
        "ad ads advert advertisement sponsor sponsored promo outbrain taboola share sharing sharedaddy social "
            + "newsletter subscribe signup cookie cookies consent gdpr popup modal related relatedposts recommended "
            + "trending teaser teasers breadcrumb breadcrumbs"
    );

    /// <summary>Beside one of these, a word above names a state of the page, as in "has-sidebar".</summary>
    private static readonly HashSet<string> StateWords = Set("has with no without and is tag category");

    public static RegionRole Of(HtmlTagToken tag, Region? parent)
    {
        string role = tag.GetAttribute("role");
        string classes = tag.GetAttribute("class");
        bool isInText = parent is { HoldsText: true };
        if (tag.Name == "main" || role == "main")
        {
            return RegionRole.Main;
        }

        bool isDialog =
            tag.Name == "dialog" || role is "dialog" or "alertdialog" || tag.GetAttribute("aria-modal") == "true";
        if (isDialog || role == "contentinfo")
        {
            return RegionRole.Furniture;
        }

        // A generator makes a section's id of its heading, which may be "Comments" or "Cookies".
        bool isSection = tag.Name == "section" || SectionClass().IsMatch(classes);
        HashSet<string> words = WordsOf(isSection ? classes : $"{classes} {tag.GetAttribute("id")}");
        bool holdsNotes = role is "doc-endnotes" or "note" || words.Contains("footnotes") || words.Contains("footnote");
        bool isFooter = tag.Name == "footer" || words.Overlaps(FooterWords);
        bool isOfQuotation = parent?.Name is "blockquote" or "figure";
        return tag.Name switch
        {
            "html" or "body" => RegionRole.None,
            _ when holdsNotes => RegionRole.Section,
            _ when IsContainer(tag.Name) && words.Overlaps(CommentWords) => RegionRole.Comments,
            _ when IsContainer(tag.Name) && words.Overlaps(FurnitureWords) => RegionRole.Furniture,
            _ when isFooter && !isOfQuotation && IsContainer(tag.Name) => isInText
                ? RegionRole.Aside
                : RegionRole.Furniture,
            _ when role == "banner" || words.Contains("masthead") => RegionRole.Header,
            _ when !isInText && (tag.Name == "header" || (tag.Name == "div" && words.Contains("header"))) =>
                RegionRole.Header,
            _ when tag.Name == "aside" || role == "complementary" || words.Overlaps(AsideWords) => RegionRole.Aside,
            _ when tag.Name == "article" || role == "article" || tag.GetAttribute("itemprop") == "articleBody" =>
                RegionRole.Article,
            _ => isSection ? RegionRole.Section : RegionRole.None,
        };
    }

    private static bool IsContainer(string name) =>
        name is "div" or "section" or "aside" or "footer" or "form" or "ul" or "ol";

    private static HashSet<string> WordsOf(string names)
    {
        IEnumerable<string[]> each = names
            .Split()
            .Select(static name => WordBreak().Split(name).Select(static word => word.ToLowerInvariant()).ToArray());
        return [.. each.Where(static words => !StateWords.Overlaps(words)).SelectMany(static words => words)];
    }

    private static HashSet<string> Set(string words) => [.. words.Split()];

    /// <summary>As DocBook, Docutils, AsciiDoc, Texinfo and Pandoc write them.</summary>
    [GeneratedRegex(
        @"(^|\s)((ref|simple)?sect\d?|(ref|sub)*section(-level-extent)?|chapter|appendix|preface|refentry)(\s|$)"
    )]
    private static partial Regex SectionClass();

    [GeneratedRegex("[-_]+|(?<=[a-z])(?=[A-Z])")]
    private static partial Regex WordBreak();
}
