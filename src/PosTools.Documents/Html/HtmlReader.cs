using PosTools.Reading.Input;

namespace PosTools.Documents.Html;

/// <summary>Reads the prose of a web page.</summary>
internal static class HtmlReader
{
    public static IEnumerable<Passage> Read(DocumentInput input)
    {
        Encoding? declared = DeclaredEncoding.Find(input);
        return Read(input.ReadText(declared), input);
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
