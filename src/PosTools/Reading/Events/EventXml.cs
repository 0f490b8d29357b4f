using System.Text.RegularExpressions;
using System.Xml;
using PosTools.Reading.Files;
using PosTools.Reading.Input;
using PosTools.Reading.Records;
using PosTools.Text.Spelling;

namespace PosTools.Reading.Events;

/// <summary>Reads Windows events as XML: Event Viewer's, or wevtutil's, which has no root element.</summary>
internal static class EventXml
{
    private const string Namespace = "schemas.microsoft.com/win/2004/08/events/event";

    /// <summary>Whether a document's first lines open an event, after at most a declaration and a root.</summary>
    public static bool IsStart(IReadOnlyList<string> lines)
    {
        const int OpeningCharacters = 1_000;
        const int OpeningLines = 10;
        if (lines.FirstOrDefault(static line => !string.IsNullOrWhiteSpace(line))?.TrimStart() is not ['<', ..])
        {
            return false;
        }

        string start = string.Concat(
            lines.Take(OpeningLines).Select(static line => WordForm.Prefix(line, OpeningCharacters))
        );
        return Regex.IsMatch(
            start,
            @"^\s*(<[?!][^<>]*>\s*)*(<Events>\s*</Events>|(<\w[^<>]*>\s*)?<Event\s[^<>]*" + Namespace + ")"
        );
    }

    /// <summary>Gives the events as they are read, since Event Viewer writes a whole log on one line.</summary>
    public static IEnumerable<Passage> Read(DocumentInput input, RecordReader records)
    {
        var settings = new XmlReaderSettings
        {
            ConformanceLevel = ConformanceLevel.Fragment,
            DtdProcessing = DtdProcessing.Prohibit,
            XmlResolver = null,
            CheckCharacters = false,
        };
        using TextFile file = TextFile.Of(input.Open(), input.Name, input.Encoding, input.Options.Warning);
        using var text = new XmlCharacters(file, input);
        using var xml = XmlReader.Create(text, settings);
        while (ReadNext(xml, input) is { } element)
        {
            text.StartEvent();
            foreach (Passage passage in records.Read(element.Record, "an event", element.Place))
            {
                yield return passage;
            }
        }

        records.Finish();
    }

    private static EventElement? ReadNext(XmlReader xml, DocumentInput input)
    {
        try
        {
            return xml.ReadToFollowing("Event") ? EventElement.Read(xml) : null;
        }
        catch (XmlException error)
        {
            throw input.Fault($"is damaged event XML. {error.Message}", error);
        }
    }
}
