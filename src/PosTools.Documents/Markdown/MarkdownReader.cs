using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Extensions.Tables;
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
        var page = new PageWalker(new ProseCollector(file), input);
        new MarkdownWalker(markdown, page).Walk(Parse(markdown, input));
        return page.Finish();
    }

    private static MarkdownDocument Parse(string markdown, DocumentInput input)
    {
        RunawayGuard.CheckLines(markdown, input);
        try
        {
            return Markdig.Markdown.Parse(markdown, NewPipeline(input));
        }
        catch (ArgumentException error) when (error.Message.Contains("nested", StringComparison.Ordinal))
        {
            throw PageWalker.TooDeep(input, error);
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
        builder.InlineParsers.Add(new RunawayGuard(input));
        return builder.Build();
    }
}
