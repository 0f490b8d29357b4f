using System.Text.RegularExpressions;
using PosTools.Infrastructure.Checks;

namespace PosTools.Documents.Word;

/// <summary>
/// A document's styles. Their identifiers are in the author's language, but built-in styles keep their English names.
/// </summary>
internal sealed partial class WordStyles
{
    private readonly Dictionary<string, ParagraphFormat> styles = [];

    public WordStyles(IEnumerable<XmlCursor> nodes)
    {
        var style = new ParagraphFormat();
        foreach (XmlCursor node in nodes.Where(static node => node.IsStart))
        {
            switch (node.Name)
            {
                case "w:style":
                    style = new ParagraphFormat();
                    styles[node.Attribute("styleId") ?? ""] = style;
                    break;
                case "w:name":
                    ApplyName(style, node.Value ?? "");
                    break;
                case "w:pPrChange":
                    node.Skip();
                    break;
                default:
                    style.ReadProperty(node);
                    break;
            }
        }
    }

    /// <summary>Fills in what a paragraph leaves to its style, and that style to others.</summary>
    public void Complete(ParagraphFormat format)
    {
        string? id = format.BasedOn;
        format.IsContents = id is not null && Find(id).IsContents;

        // The bound ends a circle of styles.
        for (int step = 0; id is not null && step < Limits.DocumentNesting; step++)
        {
            ParagraphFormat style = Find(id);
            format.IsHeading ??= style.IsHeading;
            format.IsListItem ??= style.IsListItem;
            id = style.BasedOn;
        }
    }

    private static void ApplyName(ParagraphFormat style, string name)
    {
        style.IsHeading ??= HeadingName().IsMatch(name) ? true : null;
        style.IsListItem ??= ListName().IsMatch(name) ? true : null;
        style.IsContents = ContentsName().IsMatch(name);
    }

    /// <summary>Programs that write Word files often use a built-in style without defining it.</summary>
    private ParagraphFormat Find(string id)
    {
        if (!styles.TryGetValue(id, out ParagraphFormat? style))
        {
            style = new ParagraphFormat();
            ApplyName(style, id);
            styles[id] = style;
        }

        return style;
    }

    [GeneratedRegex("^(heading ?[1-9]|title)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex HeadingName();

    [GeneratedRegex("^list ?(bullet|number)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ListName();

    [GeneratedRegex(
        "^((toc|index) ?([1-9]|heading)|table ?of ?figures)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ContentsName();
}
