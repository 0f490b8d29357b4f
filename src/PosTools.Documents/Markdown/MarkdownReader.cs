using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Extensions.Footnotes;
using Markdig.Extensions.Tables;
using Markdig.Parsers.Inlines;
using Markdig.Syntax;
using PosTools.Documents.Html;
using PosTools.Infrastructure.Checks;
using PosTools.Reading.Input;

namespace PosTools.Documents.Markdown;

/// <summary>Reads the prose of Markdown, as GitHub would show it.</summary>
internal static class MarkdownReader
{
    public static IEnumerable<Passage> Read(DocumentInput input)
    {
        // Markdig would make this replacement itself, and then no longer agree with our copy.
        string file = input.ReadText().Replace('\0', '\uFFFD');
        string markdown = SiteMarkup.Blank(file);
        MarkdownDocument document = Parse(markdown, input);
        RestoreFootnotes(document);
        var page = new PageWalker(new ProseCollector(file), input);
        var tags = new UnclosedTags(markdown);
        new MarkdownWalker(markdown, tags, page).Walk(document);
        new HiddenText(markdown, tags, input.Unread).Note(document);
        return page.Finish();
    }

    private static MarkdownDocument Parse(string markdown, DocumentInput input)
    {
        RunawayGuard.CheckDefinitions(markdown, input);
        try
        {
            return Markdig.Markdown.Parse(markdown, NewPipeline(input));
        }
        catch (ArgumentException error) when (error.Message.Contains("nested", StringComparison.Ordinal))
        {
            throw PageWalker.TooDeep(input, error);
        }
    }

    /// <summary>Markdig drops a footnote that nothing refers to, as happens when its mark is mistyped.</summary>
    private static void RestoreFootnotes(MarkdownDocument document)
    {
        IEnumerable<FootnoteLinkReferenceDefinition> definitions = document
            .GetLinkReferenceDefinitions(addGroup: false)
            .OfType<FootnoteLinkReferenceDefinition>();
        foreach (Footnote footnote in definitions.Select(static definition => definition.Footnote))
        {
            if (footnote.Parent is null)
            {
                document.Add(footnote);
            }
        }
    }

    private static MarkdownPipeline NewPipeline(DocumentInput input)
    {
        MarkdownPipelineBuilder builder = new MarkdownPipelineBuilder { MaximumNestingDepth = Limits.DocumentNesting }
            .UsePreciseSourceLocation()
            .UsePipeTables(new PipeTableOptions { UseGfmRules = true })
            .UseEmphasisExtras(EmphasisExtraOptions.Strikethrough)
            .UseTaskLists()
            .UseFootnotes();
        EmphasisInlineParser emphasis = builder.InlineParsers.FindExact<EmphasisInlineParser>()!;
        builder.InlineParsers.InsertBefore<EmphasisInlineParser>(new EmphasisBatches(emphasis));
        builder.BlockParsers.Insert(0, new DepthGuard(input));
        builder.InlineParsers.Add(new RunawayGuard(input));
        return builder.Build();
    }
}
