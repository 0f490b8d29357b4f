using System.Xml;
using PosTools.Infrastructure.Checks;
using PosTools.Reading.Input;
using PosTools.Text.Passages;

namespace PosTools.Documents.Word;

/// <summary>Reads a .docx file. A footnote or an endnote follows the paragraph that refers to it.</summary>
internal sealed class WordReader(DocumentInput input)
{
    private static readonly string[] NoteParts = ["footnotes", "endnotes"];

    private readonly WordBudget budget = new(input);
    private readonly List<Passage> passages = [];
    private string? section;
    private bool hasPictures;

    public static IEnumerable<Passage> Read(DocumentInput input)
    {
        var reader = new WordReader(input);
        reader.AddDocument(input, depth: 0);
        bool isScanned = reader.passages.Count == 0 && reader.hasPictures && input.Unread.IsEmpty;
        return isScanned
            ? throw input.Fault("is scanned: it holds pictures and no text. Run it through OCR first.")
            : reader.passages;
    }

    /// <summary>Adds the file itself, or a Word file that it embeds.</summary>
    private void AddDocument(DocumentInput document, int depth)
    {
        byte[] bytes = document.ReadBytes();
        try
        {
            using var package = new WordPackage(bytes, document, budget);
            AddPackage(package, document, depth);
        }
        catch (XmlException error)
        {
            throw document.Fault("is damaged: its XML is malformed, or has a DTD, which Word never writes.", error);
        }
        catch (Exception error) when (error is InvalidDataException or IOException or NotSupportedException)
        {
            throw document.Fault("is damaged: its zip archive is cut short or corrupt.", error);
        }
        catch (OutOfMemoryException error)
        {
            throw input.TooLargeForMemory(error);
        }
    }

    private void AddPackage(WordPackage package, DocumentInput document, int depth)
    {
        var styles = new WordStyles(package.Related("styles"));
        ILookup<string?, WordParagraph> notes = NoteParts
            .SelectMany(part => new WordStory(styles, document, budget).Read(package.Related(part)))
            .ToLookup(static paragraph => paragraph.Note);
        var body = new WordStory(styles, document, budget);
        var notesSeen = new HashSet<string>();
        foreach (WordParagraph paragraph in body.Read(package.Body()))
        {
            AddParagraph(paragraph);
            if (paragraph.EmbeddedId is string id)
            {
                AddEmbedded(package.Embedded(id), depth + 1);
            }

            foreach (WordParagraph note in paragraph.References.Where(notesSeen.Add).SelectMany(key => notes[key]))
            {
                AddParagraph(note);
            }
        }

        hasPictures |= body.HasPictures;
    }

    private void AddEmbedded(EmbeddedFile? file, int depth)
    {
        if (file is null || depth > Limits.EmbeddedWordFiles)
        {
            NoteUnread(file is null ? "an embedded file is missing" : "files are embedded too deep in each other");
            return;
        }

        DocumentInput embedded = file.ToInput(input);
        try
        {
            if (file.IsWord)
            {
                AddDocument(embedded, depth);
                return;
            }

            foreach (Passage passage in file.Read(embedded))
            {
                budget.AddParagraph();
                budget.AddCharacters(passage.Text.Length);
                Add(passage.Text, passage.Kind);
            }
        }
        catch (PosToolsException fault) when (!budget.IsSpent)
        {
            string cause = fault.Message.Split(". ")[0].TrimEnd('.');
            NoteUnread($"an embedded file is not read ({cause}); saving the document in Word merges it");
        }

        if (!embedded.Unread.IsEmpty)
        {
            NoteUnread($"the embedded file '{file.Name}' is read only in part");
        }
    }

    private void AddParagraph(WordParagraph paragraph)
    {
        foreach (string cause in paragraph.Unread)
        {
            NoteUnread(cause);
        }

        Add(paragraph.Text.Finish(), paragraph.Kind);
    }

    /// <summary>The place is the Line of the passage that comes next.</summary>
    private void NoteUnread(string cause) => input.Unread.Add("paragraph", passages.Count + 1, cause);

    private void Add(string paragraph, string kind)
    {
        var builder = new PassageBuilder();
        var place = new SourcePlace(passages.Count + 1, 1);
        foreach (string line in paragraph.Split('\n'))
        {
            string text = string.Join(' ', line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
            builder.Append(text, place);
            builder.AppendLineBreak();
            place = place.Right(text.Length == 0 ? 0 : text.Length + 1);
        }

        if (builder.Build(kind) is Passage passage)
        {
            passage.Section = section;
            section = passage.Kind == PassageKinds.Heading ? passage.Text : section;
            passages.Add(passage);
        }
    }
}
