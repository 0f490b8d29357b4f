namespace PosTools.Tests;

/// <summary>In these pages, a passage that says "site" is furniture, and every other is content.</summary>
public class MainContentTests
{
    private const string Story =
        "<p>The harbour closed early on Tuesday, because the fog was too thick for the pilots to see the buoys.</p>"
        + "<p>Ferries waited outside for five hours, and the <a href=x>harbour master</a> expects more fog.</p>";

    private const string Links =
        "<ul><li><a href=a>site one</a><li><a href=b>site two</a><li><a href=c>site three</a></ul>";
    private const string Pages = "<ul><li><a href=a>Backups</a><li><a href=b>Restores</a><li><a href=c>Tapes</a></ul>";

    [Theory]
    [InlineData("<div role=dialog><p>This site uses cookies.</div><main><h1>Fog</h1>%</main><p>site notice")]
    [InlineData("<header><a href=/>site name</a><p>site motto</header><h1>Fog</h1>%<footer>site rights</footer>")]
    [InlineData("<header><h1>Fog</h1><a href=/>site name</a></header><div role=main>%</div>")]
    [InlineData(
        "<article><header><h1>Fog</h1><p>By <a href=m>Mira</a> today</header>%</article><div id=footer>site</div>"
    )]
    [InlineData(
        "<main>%<div class='post-share'>Tell the site</div><div id=comments><p>First on this site!</div></main>"
    )]
    [InlineData("<div class='has-sidebar'><div>%</div><div class=sidebar><p>About the site" + Links + "</div></div>")]
    [InlineData("<table><tr><td><b>site menu</b>" + Links + "<td>%</table>")]
    [InlineData("<main>%" + Links + "</main>")]
    [InlineData(
        "<footer>site</footer><h1>Fog</h1><p>Ships wait.<div itemprop=articleBody>%</div>"
            + "<article><p>site teaser</article>"
    )]
    public void A_site_gives_its_content(string body)
    {
        string[] all = Read(body, allText: true);
        Assert.Contains(all, text => text.Contains("site"));
        Assert.Equal(all.Where(text => !text.Contains("site")), Read(body));
    }

    [Fact]
    public void Teasers_go_with_their_heading() =>
        Assert.Equal(Read("%"), Read("<main>%<h2>Related stories</h2>" + Links + "</main>"));

    [Theory]
    [InlineData("<header><h1>Backups</h1><p>Kept by the night shift</header>%<h2>See also</h2>" + Pages)]
    [InlineData("%<p>Read these first:" + Pages)]
    [InlineData("%<ol><li><a href=a>Stop it</a><li><a href=b>Copy it</a><li><a href=c>Start it</a></ol>")]
    [InlineData("%<p>Run <code>tar</code>." + Pages)]
    [InlineData("<section id=comments><h2>Comments</h2><p>They start with a hash.</section>%")]
    [InlineData("<div class=section id=cookies><h2>Cookies</h2><p>Clear them.</div>%")]
    [InlineData("<div class=chapter>%<div class=sidebar><p>A note on <a href=x>tapes</a> that wear out.</div></div>")]
    [InlineData("%<aside><p>Never do this at night.</aside><blockquote>Wait.<footer>The manual</footer></blockquote>")]
    [InlineData("%<footer class=footnotes><p>A buoy marks the channel.</footer>")]
    [InlineData("<main></main>%")]
    [InlineData("<div class=modal>%</div><p>Closed")]
    [InlineData("<div class=comments>%</div><p>A forum")]
    [InlineData(Pages)]
    public void A_manual_or_a_runbook_loses_nothing(string body) => Assert.Equal(Read(body, allText: true), Read(body));

    [Fact]
    public void A_dropped_heading_is_no_section()
    {
        string html = $"<html><header><h2><a href=/>The site</a></h2></header><main>{Story}</main>";
        Assert.All(PassageReader.ReadText(html), passage => Assert.Null(passage.Section));
    }

    private static string[] Read(string body, bool allText = false)
    {
        string html = $"<!DOCTYPE html><html><body>{body.Replace("%", Story)}</body></html>";
        return [.. PassageReader.ReadText(html, new PassageOptions { AllText = allText }).Select(each => each.Text)];
    }
}
