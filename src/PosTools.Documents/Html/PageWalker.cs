using AngleSharp.Html.Parser.Tokens;
using PosTools.Infrastructure.Checks;
using PosTools.Reading.Input;
using PosTools.Text.Passages;

namespace PosTools.Documents.Html;

/// <summary>
/// Keeps track of the open elements, which decide whether text is prose and where a passage ends. Markdown shares it,
/// since HTML there may open in one block and close in another. The limit on nesting bounds every search of the list.
/// </summary>
internal sealed class PageWalker(ProseCollector prose, DocumentInput input)
{
    private readonly List<OpenElement> open = [];
    private bool isTexinfo;
    private int tagCount;

    /// <summary>Is shown each element, if it is set.</summary>
    public SelectorFilter? Filter { get; init; }

    /// <summary>The numbers of more start tags whose elements are to be left out.</summary>
    public HashSet<int> LeftOutTags { get; init; } = [];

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
        tagCount++;
        var element = new OpenElement(tag.Name)
        {
            IsBlock = isBlock,
            Kind = ElementRules.KindOf(tag.Name),
            IsLeftOut = LeftOutTags.Contains(tagCount) || IsLeftOutHere(tag),
            IsCode = ElementRules.IsCode(tag.Name),
            IsLink = IsLink(tag),
            MayBePermalink = IsLinkInPage(tag),
            TagNumber = tagCount,
            Node = Filter?.Add(tag, open.LastOrDefault()?.Node),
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
            Filter?.Test(element);
            open.Remove(element);
        }
    }

    public void Enter(OpenElement element)
    {
        input.Options.Cancellation.ThrowIfCancellationRequested();
        CheckDepth(open.Count + 1);
        if (element.IsBlock)
        {
            EndPassage();
        }

        open.Add(element);
    }

    public void CheckDepth(int depth)
    {
        if (depth > Limits.DocumentNesting)
        {
            throw TooDeep(input);
        }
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

            Filter?.Test(open[^1]);
            open.RemoveAt(open.Count - 1);
        }
    }

    /// <summary>Adds text whose characters follow one another in the file from this offset on.</summary>
    public void AddText(string text, int offset)
    {
        if (text.Length == 0 || IsLeftOut)
        {
            return;
        }

        if (open.Find(static element => element.MayBePermalink) is { } link)
        {
            link.MayBePermalink = string.IsNullOrWhiteSpace(text);
            if (IsPermalinkMark(text.Trim()))
            {
                return;
            }
        }

        prose.Add(text, offset, code: open.Find(static element => element.IsCode));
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
        Leave(open.FirstOrDefault());
        EndPassage();
        return prose.Passages;
    }

    public static PosToolsException TooDeep(DocumentInput input, Exception? cause = null) =>
        input.Fault(Invariant($"is nested too deeply. The limit is {Limits.DocumentNesting} levels."), cause);

    private static bool IsLink(HtmlTagToken tag) => tag.Name == "a" && tag.GetAttribute("href").Length > 0;

    private static bool IsLinkInPage(HtmlTagToken tag) => IsLink(tag) && tag.GetAttribute("href").StartsWith('#');

    /// <summary>Outside a heading, a section sign starts a reference.</summary>
    private bool IsPermalinkMark(string text) =>
        text is "#" or "¶" or "🔗"
        || (text == "§" && open.Exists(static element => ElementRules.IsHeading(element.Name)));

    private bool IsLeftOutHere(HtmlTagToken tag) =>
        ElementRules.IsLeftOut(tag) || (isTexinfo && ElementRules.IsTexinfoNavigation(tag)) || IsFootnoteMark(tag);

    /// <summary>A raised link is a footnote's mark, which would stick to the word or full stop before it.</summary>
    private bool IsFootnoteMark(HtmlTagToken tag)
    {
        OpenElement? parent = open.LastOrDefault();
        bool isRaisedLink = IsLinkInPage(tag) && parent is { Name: "sup" };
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
