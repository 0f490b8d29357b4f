using AngleSharp.Dom;
using AngleSharp.Html.Parser.Tokens;
using PosTools.Ground.Checks;
using PosTools.Parts.Documents;
using PosTools.Words.Passages;

namespace PosTools.Documents.Html;

/// <summary>
/// Keeps track of the open elements, which decide whether text is prose and where a passage ends. Markdown shares it,
/// since HTML there may open in one block and close in another. The limit on nesting bounds every search of the list.
/// </summary>
internal sealed class PageWalker(ProseCollector prose, DocumentInput input, SelectorFilter? filter = null)
{
    private readonly List<OpenElement> open = [];
    private bool isTexinfo;

    public bool IsInLink => open.Exists(static element => element.IsLink);

    private bool IsLeftOut => open.Exists(static element => element.IsLeftOut);

    public void Open(HtmlTagToken tag)
    {
        bool isBlock = ElementRules.IsBlock(tag.Name);
        Leave(ImpliedEnds.ByStartTag(tag.Name, open));
        if (isBlock)
        {
            Leave(ImpliedEnds.Paragraph(open));
        }

        isTexinfo |= ElementRules.NamesTexinfo(tag);
        IElement? node = filter?.Add(tag, open.LastOrDefault()?.Node);
        bool isSelected = node is not null && filter!.Matches(node);
        var element = new OpenElement(tag.Name)
        {
            IsBlock = isBlock,
            Kind = ElementRules.KindOf(tag.Name),
            IsLeftOut = isSelected || IsLeftOutHere(tag),
            IsCode = ElementRules.IsCode(tag.Name),
            IsLink = IsLink(tag),
            Node = node,
        };
        Enter(element);
        if (tag.Name == "br")
        {
            AddLineBreak();
        }

        // XHTML may close any element in its start tag.
        if (tag.IsSelfClosing || ElementRules.IsEmpty(tag.Name))
        {
            Leave(element);
        }
    }

    public void Close(string name)
    {
        OpenElement? element = ImpliedEnds.ByEndTag(name, open);
        if (element is null)
        {
            CloseStray(name);
        }
        else if (element.IsBlock || element.IsLeftOut)
        {
            Leave(element);
        }
        else
        {
            // Formatting may overlap other elements, which then go on.
            open.Remove(element);
        }
    }

    public void Enter(OpenElement element)
    {
        input.Options.Cancellation.ThrowIfCancellationRequested();
        if (open.Count >= Limits.DocumentNesting)
        {
            throw TooDeep(input);
        }

        if (element.IsBlock)
        {
            EndPassage();
        }

        open.Add(element);
    }

    /// <summary>Ends an element, if it is still open, and all that were opened in it.</summary>
    public void Leave(OpenElement? element)
    {
        int index = element is null ? -1 : open.LastIndexOf(element);
        while (index >= 0 && open.Count > index)
        {
            if (open[^1].IsBlock)
            {
                EndPassage();
            }

            open.RemoveAt(open.Count - 1);
        }
    }

    /// <summary>Adds text whose characters follow one another in the file from this offset on.</summary>
    public void AddText(string text, int offset)
    {
        if (text.Length > 0 && !IsLeftOut)
        {
            prose.Add(text, offset, code: open.Find(static element => element.IsCode));
        }
    }

    public void AddSpace()
    {
        if (!IsLeftOut)
        {
            prose.AddSpace();
        }
    }

    /// <summary>Keeps the next word apart from the last, and lets punctuation follow directly.</summary>
    public void AddWordEnd()
    {
        if (!IsLeftOut)
        {
            prose.AddWordEnd();
        }
    }

    public void AddLineBreak()
    {
        if (IsLeftOut)
        {
            return;
        }

        // Two breaks show as a blank line, which is how mail programs and old pages part paragraphs.
        if (prose.EndsInLineBreak)
        {
            EndPassage();
        }
        else
        {
            prose.AddLineBreak();
        }
    }

    public List<Passage> Finish()
    {
        open.RemoveAll(static element => element.IsLeftOut);
        EndPassage();
        return prose.Passages;
    }

    public static PosToolsException TooDeep(DocumentInput input, Exception? cause = null) =>
        input.Fault(Invariant($"is nested too deeply. The limit is {Limits.DocumentNesting} levels."), cause);

    private static bool IsLink(HtmlTagToken tag) => tag.Name == "a" && tag.GetAttribute("href").Length > 0;

    private bool IsLeftOutHere(HtmlTagToken tag) =>
        ElementRules.IsLeftOut(tag) || (isTexinfo && ElementRules.IsTexinfoNavigation(tag)) || IsFootnoteMark(tag);

    /// <summary>A raised link is a footnote's mark, which would stick to the word or full stop before it.</summary>
    private bool IsFootnoteMark(HtmlTagToken tag)
    {
        OpenElement? parent = open.LastOrDefault();
        bool isLinkInPage = IsLink(tag) && tag.GetAttribute("href").StartsWith('#');
        bool isRaisedLink = isLinkInPage && parent is { Name: "sup" };
        bool isAllOfLink = tag.Name == "sup" && parent is { IsLink: true } && tag.GetAttribute("class") == "footnote";
        return isRaisedLink || isAllOfLink;
    }

    /// <summary>Browsers show these two as if they were start tags.</summary>
    private void CloseStray(string name)
    {
        if (name == "p")
        {
            EndPassage();
        }
        else if (name == "br")
        {
            AddLineBreak();
        }
    }

    private void EndPassage()
    {
        if (!prose.IsEmpty && !IsLeftOut)
        {
            string? kind = open.FindLast(static element => element.Kind is not null)?.Kind;
            prose.EndPassage(kind ?? PassageKinds.Paragraph);
        }
    }
}
