using AngleSharp.Css.Dom;
using AngleSharp.Css.Parser;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;

namespace PosTools.Documents.Html;

/// <summary>Tests elements against a CSS selector as they end, on a tree of the elements so far.</summary>
internal sealed class SelectorFilter(string selectorText)
{
    /// <summary>
    /// A sibling combinator searches the earlier siblings of every element, so only this many are kept. Those with
    /// an id go last, since a rule such as "#reply ~ *" depends on them.
    /// </summary>
    private const int MostSiblings = 32;

    private readonly IDocument document = new HtmlParser().ParseDocument("");
    private readonly ISelector selector = new CssSelectorParser().ParseSelector(selectorText)
        ?? throw new ArgumentException($"'{selectorText}' is not a CSS selector.", nameof(selectorText));

    /// <summary>The numbers of the start tags whose elements matched.</summary>
    public HashSet<int> MatchedTags { get; } = [];

    /// <summary>Adds an element to the tree, and gives it.</summary>
    public IElement Add(HtmlTagToken tag, IElement? parent)
    {
        IElement element = document.CreateElement(tag.Name.IsXmlName() ? tag.Name : "span");
        foreach (HtmlAttributeToken attribute in tag.Attributes.Where(static pair => pair.Name.IsXmlName()))
        {
            element.SetAttribute(attribute.Name, attribute.Value);
        }

        parent ??= document.DocumentElement;
        if (parent.ChildElementCount >= MostSiblings)
        {
            IElement? unnamed = parent.Children.FirstOrDefault(static sibling => string.IsNullOrEmpty(sibling.Id));
            IElement forgotten = unnamed ?? parent.Children[MostSiblings - 1];
            forgotten.Remove();
        }

        parent.AppendChild(element);
        return element;
    }

    public void Test(OpenElement element)
    {
        if (element.Node is not null && selector.Match(element.Node, null))
        {
            MatchedTags.Add(element.TagNumber);
        }
    }
}
