using PosTools.Reading.Input;

namespace PosTools.Documents.Html;

/// <summary>Reads the prose of a web page.</summary>
internal static class HtmlReader
{
    public static IEnumerable<Passage> Read(DocumentInput input)
    {
        Encoding? declared = DeclaredEncoding.Find(input);
        string html = input.ReadText(declared);
        var prose = new ProseCollector(html);
        var outline = new PageOutline();
        var page = new PageWalker(prose, input) { Outline = outline };
        if (HtmlScanner.Scan(html, offset: 0, page) is int comment)
        {
            input.Unread.Add("line", prose.LineAt(comment), "a comment is never closed, so all after it is left out");
        }

        List<Passage> all = page.Finish();
        input.Options.Applied?.Invoke(nameof(PassageOptions.AllText));

        // A field's text, such as a ticket's body, has no site round it.
        if (input.Options.AllText || (input.Path is null && !outline.IsWholePage))
        {
            return all;
        }

        List<Passage> content = MainContent.Of(outline);
        input.Describe?.Invoke(Invariant($"has {all.Count - content.Count:N0} passage(s) outside its content."));
        return content;
    }

    /// <param name="html">The decoded page, which the passages' places point into.</param>
    /// <param name="input">The document that it is from.</param>
    /// <param name="leaveOutSelector">
    /// A CSS selector for more elements to leave out. It sees an element's ancestors, earlier siblings and content,
    /// but nothing after its end.
    /// </param>
    public static IEnumerable<Passage> Read(string html, DocumentInput input, string? leaveOutSelector = null)
    {
        var page = new PageWalker(new ProseCollector(html), input)
        {
            LeftOutTags = leaveOutSelector is null ? [] : Select(html, input, leaveOutSelector),
        };
        HtmlScanner.Scan(html, offset: 0, page);
        return page.Finish();
    }

    /// <summary>A pass of its own, since a selector may depend on an element's content.</summary>
    private static HashSet<int> Select(string html, DocumentInput input, string selector)
    {
        var filter = new SelectorFilter(selector);
        var page = new PageWalker(new ProseCollector(html), input) { Filter = filter };
        HtmlScanner.Scan(html, offset: 0, page);
        page.Finish();
        return filter.MatchedTags;
    }
}
