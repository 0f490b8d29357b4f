using System.Xml;
using PosTools.Reading.Input;
using PosTools.Text.Passages;

namespace PosTools.Documents.Word;

/// <summary>Reads a .docx file. A footnote or an endnote follows the paragraph that refers to it.</summary>
internal static class WordReader
{
    private static readonly string[] NoteParts = ["footnotes", "endnotes"];

    public static IEnumerable<Passage> Read(DocumentInput input)
    {
        byte[] bytes = input.ReadBytes();
        try
        {
            using var package = new WordPackage(bytes, input);
            return Read(package, input);
        }
        catch (XmlException error)
        {
            throw input.Fault("is damaged: its XML is malformed, or has a DTD, which Word never writes.", error);
        }
        catch (Exception error) when (error is InvalidDataException or IOException or NotSupportedException)
        {
            throw input.Fault("is damaged: its zip archive is cut short or corrupt.", error);
        }
    }

    private static List<Passage> Read(WordPackage package, DocumentInput input)
    {
        var styles = new WordStyles(package.Related("styles"));
        ILookup<string?, WordParagraph> notes = NoteParts
            .SelectMany(part => new WordStory(styles, input).Read(package.Related(part)))
            .ToLookup(static paragraph => paragraph.Note);
        var body = new WordStory(styles, input);
        var passages = new List<Passage>();
        var notesSeen = new HashSet<string>();
        string? section = null;
        foreach (WordParagraph paragraph in body.Read(package.Body()))
        {
            Add(paragraph);
            foreach (WordParagraph note in paragraph.References.Where(notesSeen.Add).SelectMany(key => notes[key]))
            {
                Add(note);
            }
        }

        if (passages.Count == 0 && body.HasPictures)
        {
            throw input.Fault("is scanned: it holds pictures and no text. Run it through OCR first.");
        }

        return passages;

        void Add(WordParagraph paragraph)
        {
            var builder = new PassageBuilder();
            var place = new SourcePlace(passages.Count + 1, 1);
            foreach (string line in paragraph.Text.ToString().Split('\n'))
            {
                string text = string.Join(' ', line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
                builder.Append(text, place);
                builder.AppendLineBreak();
                place = place.Right(text.Length == 0 ? 0 : text.Length + 1);
            }

            if (builder.Build(paragraph.Kind) is Passage passage)
            {
                passage.Section = section;
                section = passage.Kind == PassageKinds.Heading ? passage.Text : section;
                passages.Add(passage);
            }
        }
    }
}
