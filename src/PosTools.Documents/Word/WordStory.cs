using PosTools.Reading.Input;
using PosTools.Text.Passages;

namespace PosTools.Documents.Word;

/// <summary>Gathers the paragraphs of one part: the body, the footnotes or the endnotes.</summary>
internal sealed class WordStory(WordStyles styles, DocumentInput input)
{
    private readonly List<WordParagraph> paragraphs = [];

    /// <summary>More than one is open inside a text box.</summary>
    private readonly Stack<WordParagraph> open = new();

    /// <summary>For each open set of alternatives, how many texts had been read when it began.</summary>
    private readonly Stack<int> alternatives = new();
    private readonly WordFields fields = new();
    private WordParagraph? runningOn;
    private string? note;
    private int textsRead;
    private int openCells;
    private bool isInParagraphFormat;
    private bool isRunHidden;
    private bool isContentsControl;

    public bool HasPictures { get; private set; }

    public List<WordParagraph> Read(IEnumerable<XmlCursor> nodes)
    {
        foreach (XmlCursor node in nodes)
        {
            if (node.IsStart)
            {
                Start(node);
            }
            else
            {
                End(node.Name);
            }
        }

        return fields.HideText ? throw input.Fault("is damaged: one of its fields never ends.") : paragraphs;
    }

    private void Start(XmlCursor node)
    {
        switch (node.Name)
        {
            case "w:p":
                StartParagraph();
                break;
            case "w:pPr":
                isInParagraphFormat = true;
                break;
            case "w:del" or "w:moveFrom" when isInParagraphFormat && open.Count > 0:
                open.Peek().RunsOn = true;
                break;
            case "w:del" or "w:moveFrom" or "w:pPrChange" or "w:rPrChange" or "w:rt" or "m:oMathPara":
            case "w:fldSimple" when WordFields.IsContents(node.Attribute("instr") ?? ""):
            case "mc:Choice" or "mc:Fallback" when alternatives.TryPeek(out int before) && textsRead > before:
                node.Skip();
                break;
            case "mc:AlternateContent":
                alternatives.Push(textsRead);
                break;
            case "w:docPartGallery":
                isContentsControl = node.Value == "Table of Contents";
                break;
            case "w:sdtContent" when isContentsControl:
                isContentsControl = false;
                node.Skip();
                break;
            case "w:tc":
                openCells++;
                break;
            case "w:footnote" or "w:endnote":
                note = node.Name + "Reference" + node.Attribute("id");
                break;
            case "w:drawing" or "w:pict":
                HasPictures = true;
                break;
            case "w:altChunk":
                input.Options.Warning?.Invoke(
                    $"'{input.Name}' embeds another file, which is not read. Save it again in Word to merge the two."
                );
                break;
            case "w:fldChar":
                fields.Mark(node.Attribute("fldCharType"));
                break;
            case "w:instrText":
                fields.AddCode(node.ReadElement());
                break;
            case not null when open.Count > 0 && isInParagraphFormat:
                open.Peek().Format.ReadProperty(node);
                break;
            case not null when open.Count > 0:
                ReadRunPart(node);
                break;
        }
    }

    private void ReadRunPart(XmlCursor node)
    {
        switch (node.Name)
        {
            case "w:r" or "m:r":
                isRunHidden = false;
                break;
            case "w:vanish":
                isRunHidden = node.IsOn;
                break;
            case "w:t" or "m:t":
                Append(node.ReadElement().Replace('\n', ' ').Replace("\u00AD", "").Replace('\u2011', '-'));
                textsRead++;
                break;
            case "w:tab" or "w:ptab":
                Append(" ");
                break;
            case "w:br" or "w:cr":
                Append("\n");
                break;
            case "w:noBreakHyphen":
                Append("-");
                break;
            case "w:footnoteReference" or "w:endnoteReference":
                open.Peek().References.Add(node.Name + node.Attribute("id"));
                break;
        }
    }

    private void Append(string text)
    {
        if (!isRunHidden && !fields.HideText)
        {
            open.Peek().Text.Append(text);
        }
    }

    private void StartParagraph()
    {
        if (runningOn is null)
        {
            // It takes its place now, so that it comes before the text boxes that are anchored in it.
            runningOn = new WordParagraph { Note = note };
            paragraphs.Add(runningOn);
        }

        runningOn.RunsOn = false;
        open.Push(runningOn);
        runningOn = null;
    }

    private void End(string name)
    {
        switch (name)
        {
            case "w:p":
                EndParagraph(open.Pop());
                break;
            case "w:pPr":
                isInParagraphFormat = false;
                break;
            case "w:tc":
                openCells--;
                runningOn = null;
                break;
            case "w:footnote" or "w:endnote" or "w:txbxContent":
                runningOn = null;
                break;
            case "mc:AlternateContent":
                alternatives.Pop();
                break;
        }
    }

    private void EndParagraph(WordParagraph paragraph)
    {
        runningOn = paragraph.RunsOn && paragraph.Text.Length > 0 ? paragraph : null;
        styles.Complete(paragraph.Format);
        if (paragraph.Format.IsContents)
        {
            paragraph.Text.Clear();
        }

        paragraph.Kind = paragraph.Format switch
        {
            { IsHeading: true } => PassageKinds.Heading,
            _ when openCells > 0 => PassageKinds.Cell,
            { IsListItem: true } => PassageKinds.ListItem,
            _ => PassageKinds.Paragraph,
        };
    }
}
