using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace PosTools.Tests;

public sealed class ReportViewTests
{
    private const string Markup = "<img src=x> & co";

    [Fact]
    public void A_report_has_its_title_headings_and_paragraphs_as_text()
    {
        IDocument page = Parse(new[] { Markup, "This is a sentence.", "Two\nlines" }, Markup);

        Assert.Equal([Markup], Texts(page, "h1"));
        Assert.Equal([Markup], Texts(page, "h2"));
        Assert.Equal(["This is a sentence.", "Two\nlines"], Texts(page, "p"));
        Assert.Null(page.QuerySelector("img"));
    }

    [Fact]
    public void A_page_with_no_title_shows_none() => Assert.DoesNotContain("<h1", HtmlViews.Page("Heading"));

    [Fact]
    public void Rows_of_any_kind_share_a_table_until_their_columns_change()
    {
        object[] rows =
        [
            new { Name = Markup, Count = 1 },
            new Server("db", 7031),
            new Dictionary<string, object> { ["name"] = "web" },
            new
            {
                Day = new DateTime(2025, 3, 1),
                Share = 2 / 3.0,
                Hosts = new List<string> { "a", "b" },
            },
        ];

        IDocument page = Parse(rows, "Servers");

        Assert.Equal(["Name", "Count", "Day", "Share", "Hosts"], Texts(page, "th"));
        Assert.Equal([Markup, "1", "db", "7031", "web", "", "2025-03-01", "0.667", "a, b"], Texts(page, "td"));
    }

    [Fact]
    public void A_long_table_says_what_it_left_out()
    {
        IDocument page = Parse(Enumerable.Range(0, 1_001).Select(static i => new Server("db", i)), "Servers");

        Assert.Equal(["Showing 1,000 of 1,001 rows."], Texts(page, "p"));
    }

    private static IDocument Parse(object parts, string title) =>
        new HtmlParser().ParseDocument(HtmlViews.Page(parts, title));

    private static IEnumerable<string> Texts(IDocument page, string name) =>
        page.QuerySelectorAll(name).Select(static element => element.TextContent);

    private sealed record Server(string Name, int Count);
}
