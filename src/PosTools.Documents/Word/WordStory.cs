using PosTools.Reading.Input;
using PosTools.Text.Passages;

namespace PosTools.Documents.Word;

/// <summary>Gathers the paragraphs of one part: the body, the footnotes or the endnotes.</summary>
internal sealed class WordStory(WordStyles styles, DocumentInput input, WordBudget budget)
{
    private readonly List<WordParagraph> paragraphs = [];

    /// <summary>More than one is open inside a text box.</summary>
    private readonly Stack<WordParagraph> open = new();

    /// <summary>For each open set of alternatives, how many texts had been read when it began.</summary>
    private readonly Stack<int> alternatives = new();

    /// <summary>The style of each open table.</summary>
    private readonly Stack<string?> tables = new();
    private readonly WordFields fields = new();
    private WordParagraph? runningOn;
    private string? note;
    private int textsRead;
    private int openCells;
    private bool isInParagraphFormat;
    private WordRun? run;

    /// <summary>
    /// Whether the content control that is opening holds a table of contents, or only its placeholder.
    /// </summary>
    private bool isControlLeftOut;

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
            case "w:del" or "w:moveFrom" or "w:pPrChange" or "w:rPrChange" or "w:tblPrChange" or "w:rt":
            case "w:fldSimple" when WordFields.IsContents(node.Attribute("instr") ?? ""):
            case "mc:Choice" or "mc:Fallback" when alternatives.TryPeek(out int before) && textsRead > before:
                node.Skip();
                break;
            case "mc:AlternateContent":
                alternatives.Push(textsRead);
                break;
            case "w:rPr" when run is null && !isInParagraphFormat:
                // These are a content control's, and no run's.
                node.Skip();
                break;
            case "w:sdt":
                isControlLeftOut = false;
                break;
            case "w:docPartGallery":
                isControlLeftOut |= node.Value == "Table of Contents";
                break;
            case "w:showingPlcHdr":
                isControlLeftOut |= node.IsOn;
                break;
            case "w:sdtContent" when isControlLeftOut:
                isControlLeftOut = false;
                node.Skip();
                break;
            case "w:tbl":
                tables.Push(null);
                break;
            case "w:tblStyle" when tables.TryPop(out _):
                tables.Push(node.Value);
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
                AddEmbedded(node.RelationshipId ?? "");
                break;
            case "w:fldChar":
                AppendField(fields.Mark(node.Attribute("fldCharType")));
                break;
            case "w:instrText":
                fields.AddCode(node.ReadElement());
                break;
            case not null when open.Count > 0 && isInParagraphFormat:
                open.Peek().Format.ReadProperty(node);
                break;
            case not null when open.Count > 0:
                ReadContent(node, open.Peek());
                break;
        }
    }

    private void ReadContent(XmlCursor node, WordParagraph paragraph)
    {
        WordRun current = run ?? new WordRun(styles, paragraph);
        switch (node.Name)
        {
            case "w:r":
                run = new WordRun(styles, paragraph);
                break;
            case "m:oMath":
                string equation = Equation.Read(node, part => new WordRun(styles, paragraph).ReadWhole(part));
                Append(equation, RunPosition.Level);
                textsRead++;
                break;
            case "w:fldSimple" when node.IsEmpty:
                AppendField(node.Attribute("instr"));
                break;
            case "w:footnoteReference" or "w:endnoteReference" when !current.IsHidden:
                paragraph.References.Add(node.Name + node.Attribute("id"));
                break;
            case not null when UnreadObjects.CauseOf(node) is string cause:
                if (!current.IsHidden && !fields.HideText)
                {
                    paragraph.NoteUnread(cause);
                }

                node.Skip();
                break;
            default:
                textsRead += node.Name is "w:t" or "w:sym" ? 1 : 0;
                Append(current.ReadPart(node));
                break;
        }
    }

    private void AppendField(string? code)
    {
        if (code is not null && open.TryPeek(out WordParagraph? paragraph))
        {
            WordRun current = run ?? new WordRun(styles, paragraph);
            Append(current.ReadField(code));
        }
    }

    private void Append(string text, RunPosition? position = null)
    {
        if (text.Length > 0 && !fields.HideText && open.TryPeek(out WordParagraph? paragraph))
        {
            paragraph.Text.Append(text, position ?? run?.Format.Position ?? RunPosition.Level);
        }
    }

    private void AddEmbedded(string id)
    {
        budget.AddParagraph();
        var paragraph = new WordParagraph { Note = note, EmbeddedId = id };
        if (note is not null)
        {
            paragraph.NoteUnread("a file that is embedded in a note is not read");
        }

        paragraphs.Add(paragraph);
    }

    private void StartParagraph()
    {
        if (runningOn is null)
        {
            // It takes its place now, so that it comes before the text boxes that are anchored in it.
            runningOn = new WordParagraph { Note = note, TableStyle = tables.FirstOrDefault() };
            budget.AddParagraph();
            paragraphs.Add(runningOn);
        }

        runningOn.RunsOn = false;
        run = null;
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
            case "w:r":
                run = null;
                break;
            case "w:tbl":
                tables.Pop();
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
        runningOn = paragraph.RunsOn && !paragraph.Text.IsEmpty ? paragraph : null;
        run = null;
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
