namespace PosTools.Reading.Input;

/// <summary>What the optional PosTools.Documents assembly provides.</summary>
internal interface IDocumentReaders
{
    /// <summary>Reads Markdown, Html, Mail, Docx or Pdf. The caller fills in each passage's path.</summary>
    IEnumerable<Passage> Read(PassageFormat format, DocumentInput input);

    /// <summary>Whether an Office file is Excel's.</summary>
    bool IsWorkbook(DocumentInput input);

    /// <summary>Gives a workbook's sheets. Each one's rows must be read before the next sheet is asked for.</summary>
    IEnumerable<Sheet> ReadSheets(DocumentInput input);

    /// <summary>Gives dictionaries, lists, strings, numbers, booleans and nulls.</summary>
    /// <exception cref="FormatException">The text is not JSON. The message says where.</exception>
    object? ParseJson(string text);
}
