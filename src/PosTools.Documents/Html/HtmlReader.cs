using PosTools.Parts.Documents;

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
    /// A CSS selector for more elements to leave out. It sees an element's ancestors and earlier siblings, and nothing
    /// that comes later.
    /// </param>
    public static IEnumerable<Passage> Read(string html, DocumentInput input, string? leaveOutSelector = null)
    {
        var prose = new ProseCollector(html);
        SelectorFilter? filter = leaveOutSelector is null ? null : new SelectorFilter(leaveOutSelector);
        var page = new PageWalker(prose, input, filter);
        HtmlScanner.Scan(html, offset: 0, page);
        return page.Finish();
    }
}
