namespace PosTools.Documents.Html;

/// <summary>
/// Which open element a tag ends. HTML lets authors leave out many end tags, and forgives stray ones.
/// </summary>
internal static class ImpliedEnds
{
    /// <summary>The element that a start tag ends, as a list item ends the one before; null if there is none.</summary>
    public static OpenElement? ByStartTag(string name, List<OpenElement> open) =>
        name switch
        {
            "li" => Find(open, static other => other is "li", IsListOrTable),
            "dt" or "dd" => Find(open, static other => other is "dt" or "dd", IsListOrTable),
            "td" or "th" => Find(open, static other => other is "td" or "th", IsTable),
            "tr" => Find(open, static other => other is "tr", IsTable),
            "tbody" or "tfoot" => Find(open, static other => other is "thead" or "tbody", IsTable),
            "option" or "a" or "rt" or "rp" => Find(open, other => other == name, ElementRules.IsBlock),
            _ => null,
        };

    /// <summary>The paragraph that any block ends; null if none is open.</summary>
    public static OpenElement? Paragraph(List<OpenElement> open) =>
        Find(open, static other => other is "p", ElementRules.IsBlock);

    /// <summary>The element that an end tag belongs to; null if the tag is stray.</summary>
    public static OpenElement? ByEndTag(string name, List<OpenElement> open) =>
        ElementRules.IsHeading(name)
            ? Find(open, ElementRules.IsHeading, IsTable)
            : Find(open, other => other == name, IsTable);

    private static bool IsTable(string name) => name is "table";

    private static bool IsListOrTable(string name) => name is "ul" or "ol" or "dl" or "menu" or "dir" or "table";

    private static OpenElement? Find(List<OpenElement> open, Func<string, bool> isWanted, Func<string, bool> isBarrier)
    {
        OpenElement? nearest = open.FindLast(element => isWanted(element.Name) || isBarrier(element.Name));
        return nearest is not null && isWanted(nearest.Name) ? nearest : null;
    }
}
