using System.Xml;
using PosTools.Infrastructure.Checks;
using PosTools.Reading.Input;

namespace PosTools.Documents.Word;

/// <summary>Steps through the start and end tags of a part. An empty element has both.</summary>
internal sealed class XmlCursor(Stream stream, DocumentInput input, WordBudget budget) : IDisposable
{
    private const int BlockCharacters = 4_096;

    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        XmlResolver = null,
        CloseInput = true,
        IgnoreComments = true,
        IgnoreProcessingInstructions = true,
    };

    private readonly XmlReader reader = XmlReader.Create(stream, Settings);
    private readonly char[] block = new char[BlockCharacters];

    /// <summary>The element's name with its customary prefix, whichever prefix the file uses.</summary>
    public string Name { get; private set; } = "";

    public bool IsStart { get; private set; }

    public bool IsEmpty => reader.IsEmptyElement;

    public int Depth => reader.Depth;

    /// <summary>The relationship by which the element names another part.</summary>
    public string? RelationshipId =>
        reader.GetAttribute("id", "http://schemas.openxmlformats.org/officeDocument/2006/relationships")
        ?? reader.GetAttribute("id", "http://purl.oclc.org/ooxml/officeDocument/relationships");

    /// <summary>The attribute that most of Word's properties keep their value in.</summary>
    public string? Value => Attribute("val");

    /// <summary>Whether a property such as w:vanish is switched on.</summary>
    public bool IsOn => Value is not ("0" or "false" or "off");

    public string? Attribute(string name) =>
        IsStart ? reader.GetAttribute(name, reader.NamespaceURI) ?? reader.GetAttribute(name) : null;

    public bool Next()
    {
        if (IsStart && reader.IsEmptyElement)
        {
            IsStart = false;
            return true;
        }

        while (Advance())
        {
            if (reader.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                IsStart = reader.NodeType == XmlNodeType.Element;
                Name = Prefix(reader.NamespaceURI) + reader.LocalName;
                return true;
            }
        }

        return false;
    }

    /// <summary>Moves from a start tag to its end tag, and gives the text between them.</summary>
    public string ReadElement()
    {
        var text = new StringBuilder();
        MoveToEnd(text);
        return text.ToString();
    }

    public void Skip() => MoveToEnd(text: null);

    public void Dispose() => reader.Dispose();

    private static string Prefix(string space) =>
        space switch
        {
            "http://schemas.openxmlformats.org/wordprocessingml/2006/main" => "w:",
            "http://purl.oclc.org/ooxml/wordprocessingml/main" => "w:",
            "http://schemas.openxmlformats.org/officeDocument/2006/math" => "m:",
            "http://purl.oclc.org/ooxml/officeDocument/math" => "m:",
            "http://schemas.openxmlformats.org/markup-compatibility/2006" => "mc:",
            _ => "",
        };

    private void MoveToEnd(StringBuilder? text)
    {
        int depth = reader.Depth;
        bool isEmpty = reader.IsEmptyElement;
        while (!isEmpty && Advance() && reader.Depth > depth)
        {
            if (text is not null && reader.HasValue)
            {
                ReadValue(text);
            }
        }

        IsStart = false;
    }

    /// <summary>In blocks, so that a text beyond the limit is never held whole.</summary>
    private void ReadValue(StringBuilder text)
    {
        int count;
        while ((count = reader.ReadValueChunk(block, 0, block.Length)) > 0)
        {
            budget.AddCharacters(count);
            text.Append(block, 0, count);
        }
    }

    private bool Advance()
    {
        input.Options.Cancellation.ThrowIfCancellationRequested();
        if (reader.Depth > Limits.DocumentNesting)
        {
            throw input.Fault(Invariant($"is nested more than {Limits.DocumentNesting} deep, which is the limit."));
        }

        return reader.Read();
    }
}
