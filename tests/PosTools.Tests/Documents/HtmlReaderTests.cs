using PosTools.Documents.Html;
using PosTools.Reading.Input;

namespace PosTools.Tests;

public class HtmlReaderTests
{
    [Theory]
    [InlineData("<p>One<p>Two<div>Three</div>Four", "One / Two / Three / Four")]
    [InlineData("<p>Un<b>break</b>able. <i>Next.</i> Last", "Unbreakable. Next. Last")]
    [InlineData("<b>One<p>two</b> three</p>", "One / two three")]
    [InlineData("Run <code>a &lt;<var>b</var>\r\n c</code>, <tt>d</tt> <tt>e</tt>.", "Run «a <b c», «d» «e».")]
    [InlineData(
        "caf&eacute; &#x41;&#66; it&#146;s &copy R&D &#xD800;&#99999999999;",
        "café AB it’s © R&D \uFFFD\uFFFD"
    )]
    [InlineData("hy&shy;phen<wbr>ated 1 < 2", "hyphenated 1 < 2")]
    [InlineData("One<br>two<br> <br>Three", "One\ntwo / Three")]
    [InlineData("<title>A</title><script>x('<p>B')</script><style>p{}</style><!-- C --><pre>D</pre>Kept", "Kept")]
    [InlineData("<p hidden>A<p style='display: none'>B<p aria-hidden=true>C<p>Kept", "Kept")]
    [InlineData("<p>One <span hidden><span>A</span><br>B</span>two", "One two")]
    [InlineData("<nav><p>A</nav><ul role=navigation><li>B</ul><div class='x navheader'>C</div>Kept", "Kept")]
    [InlineData("<body class=toc><div class=header>Kept</div><section id=navigation>Too", "Kept / Too")]
    [InlineData("<meta name=Generator content=makeinfo><div class=header>Next: A</div>Kept", "Kept")]
    [InlineData("<h2>Use<a class=headerlink href=#u>¶</a></h2><h2>C#<a href=#c>#</a></h2>", "Use / C#")]
    [InlineData("It ends.<sup><a href=#n>1</a></sup> The 2<sup>nd</sup>", "It ends. The 2nd")]
    [InlineData("Press<img alt='the key'>now <a href=x><img alt=Logo></a><img alt=here>.", "Press the key now here.")]
    [InlineData("<script src='a.js'/><a id='top'/>Kept", "Kept")]
    public void KeepsTheProseAlone(string html, string expected) =>
        Assert.Equal(expected, Markup.Show(Markup.Read(PassageFormat.Html, html)));

    [Fact]
    public void GivesKindsAndSections()
    {
        const string Html = "<p>A<h1>B</h1><ul><li><p>C<li>D</ul><h2>E</h2><table><tr><th>F<td>G</table>H";

        Assert.Equal(
            "A:Paragraph: B:Heading: C:ListItem:B D:ListItem:B E:Heading:B F:Cell:E G:Cell:E H:Paragraph:E",
            string.Join(' ', Markup.Read(PassageFormat.Html, Html).Select(p => $"{p.Text}:{p.Kind}:{p.Section}"))
        );
    }

    [Fact]
    public void LeavesOutWhatASelectorMatches()
    {
        string html = "<p>New<div>A<p>A</div><div>More</div><div id=reply>B</div>" + Markup.Repeat("<p>C", 100);
        var input = DocumentInput.OfText(html, null, new PassageOptions());

        Assert.Equal("New / More", Markup.Show(HtmlReader.Read(html, input, "div:has(p), #reply, #reply ~ *")));
    }

    // Each character of the page stands for one byte.
    [Theory]
    [InlineData("<meta charset=windows-1251>\u00E4\u00E0", null, "да")]
    [InlineData("<meta http-equiv=Content-Type content='text/html; charset=Shift_JIS'>\u0082\u00A0", null, "あ")]
    [InlineData("<?xml version='1.0' encoding='ISO-8859-1'?>it\u0092s", null, "it’s")]
    [InlineData("<!-- <meta charset=koi8-r> --><meta charset=utf-16>\u00C3\u00A9", null, "é")]
    [InlineData("\u00EF\u00BB\u00BF<meta charset=windows-1251>\u00C3\u00A9", null, "é")]
    [InlineData("<meta charset=windows-1251>\u00E4", "latin1", "ä")]
    public void DecodesAsDeclaredUnlessOverruled(string page, string chosen, string expected)
    {
        var options = new PassageOptions { Encoding = chosen is null ? null : Encoding.GetEncoding(chosen) };
        var input = new DocumentInput("page", () => new MemoryStream(Encoding.Latin1.GetBytes(page)), options);

        Assert.Equal(expected, Markup.Show(HtmlReader.Read(input)));
    }

    [Fact]
    public void RefusesDeepNesting()
    {
        string html = Markup.Repeat("<div>", 100_000);

        PosToolsException error = Assert.Throws<PosToolsException>(() => Markup.Read(PassageFormat.Html, html));
        Assert.Equal("'page' is nested too deeply. The limit is 256 levels.", error.Message);
    }

    [Theory]
    [InlineData("<p><font>word")]
    [InlineData("<li>word")]
    [InlineData("<tr><td>word")]
    [InlineData("<dt><a name=x>word")]
    public void OmittedEndTagsAreNotNesting(string item) =>
        Assert.Equal(1000, Markup.Read(PassageFormat.Html, Markup.Repeat(item, 1000)).Length);
}
