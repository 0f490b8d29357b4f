using System.Xml;
using PosTools.Reading.Records;
using PosTools.Text.Passages;

namespace PosTools.Reading.Events;

/// <summary>One event's XML as a record, whose fields are named as Get-WinEvent names them.</summary>
internal sealed class EventElement
{
    /// <summary>The elements that hold one field each, by their section.</summary>
    private static readonly Dictionary<(string Section, string Element), string> FieldOfElement = new()
    {
        [("System", "EventID")] = "Id",
        [("System", "Level")] = "Level",
        [("System", "Keywords")] = "Keywords",
        [("System", "EventRecordID")] = "RecordId",
        [("System", "Channel")] = "LogName",
        [("System", "Computer")] = "MachineName",
        [("RenderingInfo", "Message")] = "Message",
        [("RenderingInfo", "Level")] = "LevelDisplayName",
        [("RenderingInfo", "Task")] = "TaskDisplayName",
    };

    private readonly List<object?> values = [];
    private readonly Dictionary<string, object?> namedValues = new(StringComparer.OrdinalIgnoreCase);
    private readonly SourcePlace start;
    private SourcePlace? messageStart;

    // Where the reader is: the child of the event, the innermost element, and the name that this gives its value.
    private string section = string.Empty;
    private string element = string.Empty;
    private string? valueName;

    private EventElement(SourcePlace start)
    {
        this.start = start;
        Record = new(StringComparer.OrdinalIgnoreCase)
        {
            ["Message"] = null,
            ["ProviderName"] = null,
            ["Properties"] = values,
            ["EventData"] = namedValues,
        };
    }

    public Dictionary<string, object?> Record { get; }

    /// <summary>Reads from an event's start tag to its end tag.</summary>
    public static EventElement Read(XmlReader xml)
    {
        // The reader's place is that of the name, after the bracket.
        var read = new EventElement(PlaceOf(xml).Right(-1));
        int depth = xml.Depth;
        bool isEmpty = xml.IsEmptyElement;
        while (!isEmpty && xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                read.Enter(xml, isSection: xml.Depth == depth + 1);
            }
            else if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
            {
                read.Take(xml);
            }
        }

        return read;
    }

    /// <summary>The rendered message is placed where it stands, and any other text at the event's start.</summary>
    public Passage Place(FieldText field)
    {
        bool isMessage = field.IsWritten && "Message".Equals(field.Name, StringComparison.OrdinalIgnoreCase);
        int skipped = field.Text.Length - field.Text.TrimStart().Length;
        return isMessage && messageStart is { } first
            ? Passage.Placed(field.Text.Trim(), PlacesOf(field.Text, first).Skip(skipped))
            : Passage.Placed(field.Text.Trim(), start);
    }

    private static SourcePlace PlaceOf(XmlReader xml)
    {
        var line = (IXmlLineInfo)xml;
        return new SourcePlace(line.LineNumber, line.LinePosition);
    }

    private static IEnumerable<SourcePlace> PlacesOf(string text, SourcePlace place)
    {
        foreach (char c in text)
        {
            yield return place;
            place = c switch
            {
                '\n' => new SourcePlace(place.Line + 1, 1),
                '&' => place.Right("&amp;".Length),
                '<' or '>' => place.Right("&lt;".Length),
                _ => place.Right(1),
            };
        }
    }

    private void Enter(XmlReader xml, bool isSection)
    {
        element = xml.LocalName;
        section = isSection ? element : section;
        valueName = element == "Data" ? xml.GetAttribute("Name") : element;
        if ((section, element) is ("System", "Provider"))
        {
            Record["ProviderName"] = xml.GetAttribute("Name") ?? xml.GetAttribute("Guid");
        }
        else if ((section, element) is ("System", "TimeCreated"))
        {
            Record["TimeCreated"] = xml.GetAttribute("SystemTime");
        }
    }

    private void Take(XmlReader xml)
    {
        if (FieldOfElement.TryGetValue((section, element), out string? field))
        {
            Record[field] = Record.GetValueOrDefault(field) + xml.Value;
            messageStart ??= field == "Message" ? PlaceOf(xml) : null;
        }
        else if (section is "EventData" or "UserData" && element != "Binary")
        {
            values.Add(xml.Value);
            if (valueName is not null)
            {
                namedValues[valueName] = xml.Value;
            }
        }
    }
}
