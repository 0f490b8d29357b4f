using System.Text.RegularExpressions;
using PosTools.Infrastructure.Checks;

namespace PosTools.Documents.Word;

/// <summary>
/// A document's styles. Their identifiers are in the author's language, but built-in styles keep their English names.
/// </summary>
internal sealed partial class WordStyles
{
    private readonly Dictionary<string, ParagraphFormat> styles = [];
    private readonly Dictionary<string, RunFormat> inheritedRuns = [];

    /// <summary>The document's defaults, which come before its first style.</summary>
    private readonly ParagraphFormat defaults = new();
    private readonly string? defaultParagraphStyle;

    public WordStyles(IEnumerable<XmlCursor> nodes)
    {
        ParagraphFormat style = defaults;
        foreach (XmlCursor node in nodes.Where(static node => node.IsStart))
        {
            switch (node.Name)
            {
                case "w:style":
                    style = new ParagraphFormat();
                    styles[node.Attribute("styleId") ?? ""] = style;
                    bool isDefault = node.Attribute("default") is "1" or "true" or "on";
                    if (isDefault && node.Attribute("type") == "paragraph")
                    {
                        defaultParagraphStyle = node.Attribute("styleId");
                    }

                    break;
                case "w:name":
                    ApplyName(style, node.Value ?? "");
                    break;
                case "w:pPrChange" or "w:rPrChange" or "w:tblStylePr":
                    node.Skip();
                    break;
                default:
                    style.ReadProperty(node);
                    style.Runs = style.Runs.With(node);
                    break;
            }
        }
    }

    /// <summary>Fills in what a paragraph leaves to its style, and that style to others.</summary>
    public void Complete(ParagraphFormat format)
    {
        string? id = format.BasedOn;
        format.IsContents = id is not null && Find(id).IsContents;
        foreach (ParagraphFormat style in Lineage(id))
        {
            format.IsHeading ??= style.IsHeading;
            format.IsListItem ??= style.IsListItem;
        }
    }

    /// <summary>Fills in what a run leaves to its own style, its paragraph's, its table's and the defaults.</summary>
    public RunFormat Complete(RunFormat run, WordParagraph paragraph)
    {
        RunFormat ofCharacters = RunsOf(run.Style);
        RunFormat ofParagraph = RunsOf(paragraph.Format.BasedOn ?? defaultParagraphStyle);
        RunFormat ofTable = RunsOf(paragraph.TableStyle);

        // Hiding is a toggle (ECMA-376, 17.7.3): each kind of style that sets it undoes the one before.
        bool isToggled = (ofCharacters.IsHidden == true) ^ (ofParagraph.IsHidden == true) ^ (ofTable.IsHidden == true);
        bool isHidden = run.IsHidden ?? (defaults.Runs.IsHidden == true || isToggled);
        return run.Over(ofCharacters).Over(ofParagraph).Over(ofTable).Over(defaults.Runs) with { IsHidden = isHidden };
    }

    private static void ApplyName(ParagraphFormat style, string name)
    {
        style.IsHeading ??= HeadingName().IsMatch(name) ? true : null;
        style.IsListItem ??= ListName().IsMatch(name) ? true : null;
        style.IsContents = ContentsName().IsMatch(name);
    }

    /// <summary>What a style says about runs, itself or through those that it is based on.</summary>
    private RunFormat RunsOf(string? style)
    {
        if (style is null)
        {
            return RunFormat.None;
        }

        if (!inheritedRuns.TryGetValue(style, out RunFormat? runs))
        {
            runs = RunFormat.None;
            foreach (ParagraphFormat ancestor in Lineage(style))
            {
                runs = runs.Over(ancestor.Runs);
            }

            inheritedRuns[style] = runs;
        }

        return runs;
    }

    /// <summary>A style, and then those that it is based on.</summary>
    private IEnumerable<ParagraphFormat> Lineage(string? id)
    {
        // The bound ends a circle of styles.
        for (int step = 0; id is not null && step < Limits.DocumentNesting; step++)
        {
            ParagraphFormat style = Find(id);
            yield return style;
            id = style.BasedOn;
        }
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
