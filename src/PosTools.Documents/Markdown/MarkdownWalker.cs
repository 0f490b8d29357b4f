using Markdig.Extensions.Tables;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using PosTools.Documents.Html;
using PosTools.Text.Passages;

namespace PosTools.Documents.Markdown;

/// <summary>Hands a Markdown tree to a page walker.</summary>
internal sealed class MarkdownWalker(string file, UnclosedTags tags, PageWalker page)
{
    /// <summary>No tag has this name, so none ends one of Markdown's own elements.</summary>
    private const string ElementName = "#markdown";

    /// <summary>The part of the current block that is prose.</summary>
    private SourceSpan shown;
    private int depth;

    public void Walk(Block block)
    {
        switch (block)
        {
            case HtmlBlock html:
                WalkHtml(html.Lines.ToString(), html.Span);
                page.AddSpace();
                break;
            case ParagraphBlock or HeadingBlock:
                WalkProse((LeafBlock)block);
                break;
            case ContainerBlock container and not LinkReferenceDefinitionGroup:
                WalkChildren(container);
                break;
        }
    }

    private static OpenElement BlockElement(Block block) => new(ElementName) { IsBlock = true, Kind = KindOf(block) };

    private static string? KindOf(Block block) =>
        block switch
        {
            HeadingBlock => PassageKinds.Heading,
            ListItemBlock => PassageKinds.ListItem,
            TableCell => PassageKinds.Cell,
            _ => null,
        };

    private void WalkChildren(ContainerBlock container)
    {
        OpenElement element = BlockElement(container);
        page.Enter(element);
        foreach (Block child in container)
        {
            Walk(child);
        }

        page.Leave(element);
    }

    private void WalkHtml(string html, SourceSpan span) =>
        HtmlScanner.Scan(Alignment.Padded(html, span, file), span.Start, page);

    private void WalkProse(LeafBlock block)
    {
        if (block is HeadingBlock { IsSetext: false } heading)
        {
            Alignment.MendSpans(heading, file);
        }

        shown = ShownPart(block);
        WalkInside(block.Inline, BlockElement(block));
    }

    private SourceSpan ShownPart(LeafBlock block)
    {
        if (block is HeadingBlock && block.Inline?.LastChild is LiteralInline last)
        {
            int? idStart = SiteMarkup.HeadingIdStart(last.Content.ToString());
            return new SourceSpan(0, last.Span.Start + idStart - 1 ?? file.Length);
        }

        bool startsQuotation = block.Parent is QuoteBlock quotation && quotation[0] == block;
        int markLength = startsQuotation ? SiteMarkup.AlertMarkLength(file.AsSpan(block.Span.Start)) : 0;
        return new SourceSpan(markLength > 0 ? block.Span.Start + markLength : 0, file.Length);
    }

    private void WalkInside(ContainerInline? container, OpenElement element)
    {
        // A stray end tag can close elements early, so the walker's count of them is not enough.
        depth++;
        page.CheckDepth(depth);
        page.Enter(element);
        for (Inline? inline = container?.FirstChild; inline is not null; inline = inline.NextSibling)
        {
            WalkInline(inline);
        }

        page.Leave(element);
        depth--;
    }

    private void WalkInline(Inline inline)
    {
        switch (inline)
        {
            case LiteralInline literal:
                AddText(literal.Content.ToString(), literal.Span);
                break;
            case HtmlEntityInline entity:
                page.AddText(entity.Transcoded.ToString(), entity.Span.Start);
                break;
            case CodeInline code:
                AddCode(code);
                break;
            case AutolinkInline link:
                AddText(link.Url, link.Span);
                break;
            case LineBreakInline { IsHard: true }:
                page.AddLineBreak();
                break;
            case LineBreakInline:
                page.AddSpace();
                break;
            case HtmlInline html when !tags.HidesRest(html.Span.Start):
                WalkHtml(html.Tag, html.Span);
                break;
            case LinkInline { IsImage: true } image:
                AddAltText(image);
                break;
            case LinkInline link:
                WalkInside(link, new OpenElement(ElementName) { IsLink = true });
                break;
            case DelimiterInline unmatched:
                AddText(unmatched.ToLiteral(), unmatched.Span);
                WalkInside(unmatched, new OpenElement(ElementName));
                break;
            case ContainerInline emphasis:
                WalkInside(emphasis, new OpenElement(ElementName));
                break;
        }
    }

    private void AddCode(CodeInline code)
    {
        var element = new OpenElement(ElementName) { IsCode = true };
        var inside = new SourceSpan(code.Span.Start + code.DelimiterCount, code.Span.End);
        page.Enter(element);
        AddText(code.Content, inside);
        page.Leave(element);
    }

    /// <summary>An image in a link is a badge, a logo or a button, so it is left out.</summary>
    private void AddAltText(LinkInline image)
    {
        if (!page.IsInLink)
        {
            page.AddSpace();
            WalkInside(image, new OpenElement(ElementName));
            page.AddWordEnd();
        }
    }

    private void AddText(string content, SourceSpan span)
    {
        foreach ((string piece, int offset) in Alignment.Pieces(content, span, file))
        {
            int start = Math.Clamp(shown.Start - offset, 0, piece.Length);
            int end = Math.Clamp(shown.End + 1 - offset, start, piece.Length);
            page.AddText(piece[start..end], offset + start);
        }
    }
}
