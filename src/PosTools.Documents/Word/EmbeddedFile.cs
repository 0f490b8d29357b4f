using PosTools.Documents.Html;
using PosTools.Documents.Mail;
using PosTools.Reading.Detection;
using PosTools.Reading.Input;
using PosTools.Reading.PlainText;
using PosTools.Text.Passages;

namespace PosTools.Documents.Word;

/// <summary>A file that Word merges into the text on opening the document (w:altChunk).</summary>
internal sealed record EmbeddedFile(string Name, string ContentType, byte[] Bytes)
{
    public bool IsWord => Bytes.AsSpan().StartsWith("PK\u0003\u0004"u8);

    /// <summary>Reads a page, a web archive or plain text.</summary>
    /// <exception cref="PosToolsException">It is damaged, or of another format.</exception>
    public IEnumerable<Passage> Read(DocumentInput input)
    {
        // The detection also refuses RTF, whatever type the file claims.
        PassageFormat detected = DocumentStart.Of(input).Format;
        return ContentType switch
        {
            "text/plain" => ReadPlain(input),
            "text/html" or "application/xhtml+xml" => HtmlReader.Read(input),
            "message/rfc822" or "multipart/related" => ReadArchive(input),
            "application/xml" or "text/xml" when Bytes.AsSpan().IndexOf("<html"u8) < 0 => throw input.Fault("is XML."),
            _ when detected == PassageFormat.Html => HtmlReader.Read(input),
            _ when detected == PassageFormat.Mail => ReadArchive(input),
            _ => ReadPlain(input),
        };
    }

    public DocumentInput ToInput(DocumentInput outer)
    {
        // Word shows all of the file, quotes and lists of links included.
        var options = new PassageOptions
        {
            IncludeQuoted = true,
            AllText = true,
            Warning = outer.Options.Warning is { } warn ? warning => warn($"In '{outer.Name}': {warning}") : null,
            Cancellation = outer.Options.Cancellation,
        };
        return new DocumentInput(Name, () => new MemoryStream(Bytes), options);
    }

    private static IEnumerable<Passage> ReadPlain(DocumentInput input) =>
        new PlainTextReader().ReadAll(input.ReadLines());

    /// <summary>A web archive is a mail whose subject is the page's title, which does not show.</summary>
    private static IEnumerable<Passage> ReadArchive(DocumentInput input) =>
        MailReader.Read(input).Where(static passage => passage.Kind != PassageKinds.Subject);
}
