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
    /// <summary>Deeper elements are only counted, unless they change how their text is read.</summary>
    private const int MostTracked = 200;

    private readonly List<OpenElement> open = [];
    private readonly DeepElements deep = new();
    private bool isTexinfo;
    private int tagCount;

    /// <summary>Is shown each element, if it is set.</summary>
    public SelectorFilter? Filter { get; init; }

    /// <summary>The numbers of more start tags whose elements are to be left out.</summary>
    public HashSet<int> LeftOutTags { get; init; } = [];

    /// <summary>Learns the page's regions, if it is set.</summary>
    public PageOutline? Outline { get; init; }

    public bool IsInLink => open.Exists(static element => element.IsLink);

    private bool IsLeftOut => open.Exists(static element => element.IsLeftOut);

    private PlainLines PlainLines => field ??= new PlainLines(prose, EndPassage);

    private Region? CurrentRegion => open.FindLast(static element => element.Region is not null)?.Region;

    /// <param name="tag">The start tag.</param>
    /// <param name="offset">Where it stands in the file.</param>
    /// <param name="isPlainText">Whether it is a <c>pre</c> that holds prose.</param>
    public void Open(HtmlTagToken tag, int offset, bool isPlainText)
    {
        bool isBlock = ElementRules.IsBlock(tag.Name);
        Leave(ImpliedEnds.ByStartTag(tag.Name, open));
        if (isBlock)
        {
            Leave(ImpliedEnds.Paragraph(open));
        }

        if (tag.Name == "math" && !IsLeftOut && !ElementRules.IsHidden(tag))
        {
            input.Unread.Add("line", prose.LineAt(offset), "a formula is written in MathML");
        }

        isTexinfo |= ElementRules.NamesTexinfo(tag);
        tagCount++;
        var element = new OpenElement(tag.Name)
        {
            IsBlock = isBlock,
            Kind = ElementRules.KindOf(tag.Name),
            IsLeftOut = LeftOutTags.Contains(tagCount) || IsLeftOutHere(tag, isPlainText),
            IsPlainText = isPlainText,
            StandsApart = open.LastOrDefault() is { SetsChildrenApart: true } || InlineLayout.StandsApart(tag),
            SetsChildrenApart = InlineLayout.SetsChildrenApart(tag),
            Script = InlineLayout.ScriptOf(tag),
            Offset = offset,
            Region = Outline?.Open(tag, CurrentRegion),
            IsCode = ElementRules.IsCode(tag.Name),
            IsLink = IsLink(tag),
            MayBePermalink = IsLinkInPage(tag),
            TagNumber = tagCount,
            Node = Filter?.Add(tag, open.LastOrDefault()?.Node),
        };
        bool isEmpty = tag.IsSelfClosing || ElementRules.IsEmpty(tag.Name);
        if (!isEmpty && !MakeRoomFor(element))
        {
            PassBoundary(element.IsBlock);
            return;
        }

        Push(element);
        if (tag.Name == "br")
        {
            AddLineBreak();
        }

        // XHTML may close any element in its start tag.
        if (isEmpty)
        {
            Leave(element);
        }
    }

    public void Close(string name)
    {
        bool endsDeepest = open.Count > MostTracked && open[^1].Name == name && !deep.IsIn(open[^1]);
        if (!endsDeepest && deep.TryClose(name))
        {
            PassBoundary(ElementRules.IsBlock(name));
            return;
        }

        OpenElement? element = ImpliedEnds.ByEndTag(name, open);
        if (element is null)
        {
            CloseStray(name);
        }
        else if (element.IsBlock || element.IsLeftOut)
        {
            NoteUnclosed(name);
            Leave(element);
        }
        else
        {
            // Formatting may overlap other elements, which then go on.
            Filter?.Test(element);
            EndInline(element);
            open.Remove(element);
        }
    }

    public void Enter(OpenElement element)
    {
        CheckDepth(open.Count + 1);
        Push(element);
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
            deep.CloseAllIn(open[^1]);
            EndInline(open[^1]);
            open.RemoveAt(open.Count - 1);
        }
    }

    /// <summary>Adds text whose characters follow one another in the file from this offset on.</summary>
    public void AddText(string text, int offset)
    {
        if (text.Length == 0)
        {
            return;
        }

        if (open.Find(static element => element.IsLeftOut) is { } leftOut)
        {
            leftOut.HasText |= !string.IsNullOrWhiteSpace(text);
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

        OpenElement? code = open.Find(static element => element.IsCode);
        Outline?.Count(text, isLink: code is null && IsInLink);
        if (open.Exists(static element => element.IsPlainText))
        {
            PlainLines.Add(text, offset);
        }
        else
        {
            OpenElement? shifted = open.FindLast(static element => element.Script != Script.None);
            prose.Add(shifted is null ? text : InlineLayout.Shift(text, shifted), offset, code);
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
        NoteUnclosed("html");
        Leave(open.FirstOrDefault());
        EndPassage();
        return prose.Passages;
    }

    public static PosToolsException TooDeep(DocumentInput input, Exception? cause = null) =>
        input.Fault(Invariant($"is nested too deeply. The limit is {Limits.DocumentNesting} levels."), cause);

    private static bool IsLink(HtmlTagToken tag) => tag.Name == "a" && tag.GetAttribute("href").Length > 0;

    private static bool IsLinkInPage(HtmlTagToken tag) => IsLink(tag) && tag.GetAttribute("href").StartsWith('#');

    private void Push(OpenElement element)
    {
        input.Options.Cancellation.ThrowIfCancellationRequested();
        if (element.IsBlock)
        {
            EndPassage();
        }
        else if (element.StandsApart)
        {
            AddWordEnd();
        }

        open.Add(element);
    }

    private void EndInline(OpenElement element)
    {
        if (element.StandsApart)
        {
            AddWordEnd();
        }
    }

    /// <summary>Says whether the element can be tracked. Formatting that is never closed gives way first.</summary>
    private bool MakeRoomFor(OpenElement element)
    {
        if (open.Count < MostTracked)
        {
            return true;
        }

        if (open.Find(static each => each.IsMereFormatting) is { } oldest)
        {
            Filter?.Test(oldest);
            open.Remove(oldest);
            return true;
        }

        bool matters = !IsLeftOut && (element.IsLeftOut || element.IsCode || element.Script != Script.None);
        if (matters && open.Count < Limits.DocumentNesting)
        {
            return true;
        }

        if (deep.Open(element.Name, inside: open[^1]) > Limits.HtmlNesting)
        {
            throw input.Fault(Invariant($"is nested too deeply. The limit is {Limits.HtmlNesting:N0} levels."));
        }

        return false;
    }

    /// <summary>An element that is left out, and is still open when the page ends, has swallowed the rest.</summary>
    private void NoteUnclosed(string ending)
    {
        OpenElement? leftOut = ending is "body" or "html" ? open.Find(static element => element.IsLeftOut) : null;
        if (leftOut is { HasText: true } && ElementRules.IsNotProse(leftOut.Name))
        {
            string cause = $"<{leftOut.Name}> is never closed, so all after it is left out";
            input.Unread.Add("line", prose.LineAt(leftOut.Offset), cause);
        }
    }

    private void PassBoundary(bool isBlock)
    {
        if (isBlock)
        {
            EndPassage();
        }
    }

    /// <summary>Outside a heading, a section sign starts a reference.</summary>
    private bool IsPermalinkMark(string text) =>
        text is "#" or "¶" or "🔗"
        || (text == "§" && open.Exists(static element => ElementRules.IsHeading(element.Name)));

    private bool IsLeftOutHere(HtmlTagToken tag, bool isPlainText) =>
        ElementRules.IsLeftOut(tag)
        || (tag.Name == "pre" && !isPlainText)
        || (isTexinfo && ElementRules.IsTexinfoNavigation(tag))
        || IsFootnoteMark(tag);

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
            Passage? passage = prose.EndPassage(kind ?? PassageKinds.Paragraph);
            Outline?.Add(passage, CurrentRegion);
        }
    }
}
