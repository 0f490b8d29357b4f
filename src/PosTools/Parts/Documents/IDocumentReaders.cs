namespace PosTools.Parts.Documents;

/// <summary>What the optional PosTools.Documents assembly provides.</summary>
internal interface IDocumentReaders
{
    /// <summary>Reads Json, Markdown, Html, Mail, Docx or Pdf. The caller fills in each passage's path.</summary>
    IEnumerable<Passage> Read(PassageFormat format, DocumentInput input);
}
