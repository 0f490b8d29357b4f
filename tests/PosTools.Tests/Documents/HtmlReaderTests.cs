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
    [InlineData("10<sup>6</sup> m<sup>3</sup> of H<sub>2</sub>O at 10<sup>&minus;3</sup>", "10⁶ m³ of H₂O at 10⁻³")]
    [InlineData("2<sup>1.5</sup>, x<sub>i</sub>, 5<span style='vertical-align:super'>2</span>", "2^1.5, x_i, 5²")]
    [InlineData("It is <del>10</del><ins>12</ins>.", "It is 10 12.")]
    [InlineData("<div style='display: grid'><b>Disk</b><i>40</i><i>60</i></div>", "Disk 40 60")]
    [InlineData("<p class='d-flex'><a href=x>Ann</a><time>3 May</time>", "Ann 3 May")]
    [InlineData("<span style='margin-right:.5em'>Size</span><span>9</span>", "Size 9")]
    [InlineData("<span style='float:left;margin-left:0'>O</span>nce", "Once")]
    [InlineData("Disk &#27;[31m<code>sda</code>&#27;[0m failed&#7;", "Disk «sda» failed")]
    public void KeepsTheProseAlone(string html, string expected) =>
        Assert.Equal(expected, Markup.Show(Markup.Read(PassageFormat.Html, html)));

    [Theory]
    [InlineData(
        "The pump in the\r\nbasement is <a href=x>out of order</a>.\r\n\r\nPlease use the stairs.",
        "The pump in the basement is out of order. / Please use the stairs."
    )]
    [InlineData("# Stop the pump, and wait for it to cool down.\npump stop", "")]
    [InlineData("if the_pump.is_on() and x in range(3):\n    print(\"It is on.\")", "")]
    [InlineData("-- Check that the rows of the table are all there.\nselect a from t", "")]
    [InlineData("Name Size Free\nsda 40 12\nsdb 80 3", "")]
    public void ReadsPreformattedProseButNotCode(string content, string expected) =>
        Assert.Equal(expected, Markup.Show(Markup.Read(PassageFormat.Html, $"<pre>{content}</pre>")));

    [Fact]
    public void ReadsDeepThreadsAndUnclosedFormatting()
    {
        string thread = Markup.Repeat("<div><blockquote>Reply<span hidden>No</span>", 400);
        string html = thread + Markup.Repeat("</blockquote></div>", 400) + "<h1>End</h1>";
        Passage[] passages = Markup.Read(PassageFormat.Html, html);
        Assert.Equal([.. Enumerable.Repeat("Reply", 400), "End"], passages.Select(passage => passage.Text));
        Assert.Equal("Heading", passages[^1].Kind);
        Assert.Equal(900, Markup.Read(PassageFormat.Html, Markup.Repeat("<b><u>word<br><br>", 900)).Length);
    }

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
        Assert.Equal("'page' is nested too deeply. The limit is 10,000 levels.", error.Message);
    }

    [Theory]
    [InlineData("<p><font>word")]
    [InlineData("<li>word")]
    [InlineData("<tr><td>word")]
    [InlineData("<dt><a name=x>word")]
    public void OmittedEndTagsAreNotNesting(string item) =>
        Assert.Equal(1000, Markup.Read(PassageFormat.Html, Markup.Repeat(item, 1000)).Length);
}
