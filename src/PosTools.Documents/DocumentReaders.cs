using PosTools.Documents.Json;
using PosTools.Reading.Input;

namespace PosTools.Documents;

/// <summary>The entry point that the core library creates by name.</summary>
internal sealed class DocumentReaders : IDocumentReaders
{
    public IEnumerable<Passage> Read(PassageFormat format, DocumentInput input) =>
        format switch
        {
            PassageFormat.Html => Html.HtmlReader.Read(input),
            PassageFormat.Markdown => Markdown.MarkdownReader.Read(input),
            PassageFormat.Mail => Mail.MailReader.Read(input),
            PassageFormat.Docx => Word.WordReader.Read(input),
            PassageFormat.Pdf => Pdf.PdfReader.Read(input),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };

    public bool IsWorkbook(DocumentInput input) => Excel.Workbook.IsOne(input);

    public IEnumerable<Sheet> ReadSheets(DocumentInput input) => Excel.Workbook.ReadSheets(input);

    public object? ParseJson(string text) => JsonValues.Parse(text);
}
