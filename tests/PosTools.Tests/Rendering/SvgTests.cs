using System.Xml.Linq;
using AngleSharp.Html.Parser;

namespace PosTools.Tests;

public class SvgTests
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    [Theory]
    [InlineData(45)]
    [InlineData(100)]
    public void A_long_sentence_fits_a_page_with_every_arc(int wordCount)
    {
        var drawing = new HtmlParser().ParseDocument(HtmlViews.Page(Fan(wordCount))).QuerySelector("svg");
        Assert.InRange(int.Parse(drawing.GetAttribute("width"), provider: null), 100, 900);

        // Each word has a line and an arrowhead.
        Assert.Equal(2 * wordCount, drawing.QuerySelectorAll("path").Length);
        Assert.Equal(wordCount - 1, drawing.QuerySelectorAll("text").Count(text => text.TextContent == "dep of word1"));
    }

    [Fact]
    public void A_short_sentence_stays_on_one_line()
    {
        IEnumerable<XElement> words = Texts(SvgViews.Document(Fan(5))).Where(text => text.Value.Contains("word"));
        Assert.Single(words.Select(word => (string)word.Attribute("y")).Distinct());
    }

    [Fact]
    public void A_document_is_never_cut()
    {
        Sentence sentence = Fan(400);
        Assert.Contains(Texts(SvgViews.Document(sentence)), text => text.Value == "word400");
        Assert.Contains(Texts(SvgViews.Document(PhraseTree.Of(sentence))), text => text.Value == "word400");
    }

    [Fact]
    public void A_document_is_well_formed_ASCII_whatever_the_words()
    {
        Sentence sentence = Corpus.Parse(Conllu("1 <é&😀\u0001> _ NOUN NN _ 0 root _ _"))[0];
        Assert.All(new[] { SvgViews.Document(sentence), SvgViews.Document(PhraseTree.Of(sentence)) }, document =>
        {
            Assert.DoesNotMatch(@"[^\x00-\x7F]", document);
            Assert.Contains(Texts(document), text => text.Value == "<é&😀\uFFFD>");
        });
    }

    [Fact]
    public void A_sentence_that_is_not_parsed_is_refused() =>
        Assert.Contains("Parse it first", Refusal(() => SvgViews.Document(Tagged("It/PRP works/VBZ"))));

    /// <summary>Every word depends on the first, which stacks the arcs as high as they can go.</summary>
    private static Sentence Fan(int wordCount)
    {
        IEnumerable<string> others = Enumerable.Range(2, wordCount - 1).Select(i => $"{i} word{i} _ X FW _ 1 dep _ _");
        return Corpus.Parse(Conllu(string.Join("|", others.Prepend("1 word1 _ X FW _ 0 root _ _"))))[0];
    }

    private static IEnumerable<XElement> Texts(string document) => XDocument.Parse(document).Descendants(Svg + "text");
}
