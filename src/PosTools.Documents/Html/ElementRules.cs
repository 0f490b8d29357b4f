using System.Text.RegularExpressions;
using AngleSharp.Html.Parser.Tokens;
using PosTools.Text.Passages;

namespace PosTools.Documents.Html;

/// <summary>What each HTML element means for the prose in it.</summary>
internal static partial class ElementRules
{
    private static readonly HashSet<string> Blocks = Set(
        "address article aside blockquote body caption center dd details dialog dir div dl dt fieldset figcaption",
        "figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr html legend li listing main menu nav ol p pre search",
        "section summary table tbody td tfoot th thead tr ul xmp"
    );

    private static readonly HashSet<string> Empty = Set(
        "area base basefont br col embed frame hr img input link meta param source track wbr"
    );

    private static readonly HashSet<string> Code = Set("code kbd samp tt");

    private static readonly HashSet<string> NotProse = Set(
        "audio button canvas datalist iframe listing math nav noembed noframes noscript rp rt script search",
        "select style svg template textarea title video xml xmp"
    );

    private static readonly HashSet<string> NavigationRoles = Set(
        "navigation menu menubar search toolbar doc-toc doc-pagelist doc-noteref doc-backlink"
    );

    private static readonly HashSet<string> LeftOutClasses = Set(
        // Many sites and style sheets.
        "nav navbar navigation breadcrumb breadcrumbs pagination toc skip-link skip-to-content sr-only visually-hidden",
        // DocBook, Sphinx and Docutils.
        "navheader navfooter list-of-tables list-of-figures list-of-examples sphinxsidebar toctree-wrapper",
        "headerlink viewcode-link linenos footnote-reference fn-backref",
        // Texinfo, Doxygen and Javadoc.
        "nav-panel mini-toc section-toc copiable-link copiable-anchor navpath topNav bottomNav subNav",
        // Other generators' permalinks and footnote marks.
        "permalink anchorjs-link header-anchor hash-link heading-anchor mw-editsection footnote-ref footnote-back"
    );

    /// <summary>Texinfo's names for its navigation. On other pages they may hold the prose.</summary>
    private static readonly HashSet<string> TexinfoClasses = Set("header node menu contents shortcontents");

    private static readonly HashSet<string> NavigationIds = Set("toc gtoc TOC nav navbar navigation breadcrumbs");

    /// <summary>Whether it starts and ends a passage.</summary>
    public static bool IsBlock(string name) => Blocks.Contains(name);

    /// <summary>Whether it never has content or an end tag.</summary>
    public static bool IsEmpty(string name) => Empty.Contains(name);

    public static bool IsCode(string name) => Code.Contains(name);

    public static bool IsNotProse(string name) => name == "pre" || NotProse.Contains(name);

    public static bool IsHeading(string name) => name is ['h', >= '1' and <= '6'];

    /// <summary>The kind of the passages in it; null if that is up to the elements around it.</summary>
    public static string? KindOf(string name) =>
        name switch
        {
            _ when IsHeading(name) => PassageKinds.Heading,
            "li" or "dt" => PassageKinds.ListItem,
            "td" or "th" => PassageKinds.Cell,
            "dd" or "caption" => PassageKinds.Paragraph,
            _ => null,
        };

    public static bool IsLeftOut(HtmlTagToken tag)
    {
        // These classes tell a style sheet what the page has, and pages hide themselves until a script has run.
        if (tag.Name is "html" or "body" or "main")
        {
            return false;
        }

        return NotProse.Contains(tag.Name) || IsHidden(tag) || IsNavigation(tag);
    }

    public static bool NamesTexinfo(HtmlTagToken tag) =>
        tag.Name == "meta" && tag.GetAttribute("content") is "makeinfo" or "texi2any";

    public static bool IsTexinfoNavigation(HtmlTagToken tag) => HasAny(tag, "class", TexinfoClasses);

    public static bool IsHidden(HtmlTagToken tag)
    {
        bool hasHidden = tag.Attributes.Exists(static pair => pair.Name == "hidden" && pair.Value != "until-found");
        return hasHidden
            || tag.GetAttribute("aria-hidden") == "true"
            || HidingStyle().IsMatch(tag.GetAttribute("style"));
    }

    private static bool IsNavigation(HtmlTagToken tag)
    {
        // A section about navigation has that word as its id, too.
        bool isSection = tag.Name is not ("div" or "ul" or "table") || tag.GetAttribute("class").Contains("section");
        bool hasNavigationId = !isSection && HasAny(tag, "id", NavigationIds);
        return hasNavigationId || HasAny(tag, "role", NavigationRoles) || HasAny(tag, "class", LeftOutClasses);
    }

    private static bool HasAny(HtmlTagToken tag, string attribute, HashSet<string> words) =>
        tag.GetAttribute(attribute).Split().Any(words.Contains);

    private static HashSet<string> Set(params string[] lines) => [.. lines.SelectMany(static line => line.Split())];

    [GeneratedRegex(
        @"(?<![\w-])(display\s*:\s*none|visibility\s*:\s*hidden)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex HidingStyle();
}
