using System.IO.Compression;
using PosTools.Reading.Files;
using PosTools.Reading.Input;

namespace PosTools.Documents.Word;

/// <summary>The zip archive of a Word file, whose parts name each other in relationship files.</summary>
internal sealed class WordPackage : IDisposable
{
    private const int BlockBytes = 81_920;
    private static readonly byte[] OleSignature = [0xD0, 0xCF, 0x11, 0xE0];

    private readonly DocumentInput input;
    private readonly ZipArchive archive;
    private readonly string bodyName;
    private readonly WordBudget budget;
    private readonly Dictionary<string, List<Relationship>> relationships = [];
    private Dictionary<string, string>? contentTypes;

    public WordPackage(byte[] bytes, DocumentInput input, WordBudget budget)
    {
        this.budget = budget;
        this.input = input;
        RefuseOtherContainers(bytes);
        archive = new ZipArchive(new MemoryStream(bytes));
        bodyName = TargetOfType("", "officeDocument") ?? "word/document.xml";
    }

    public IEnumerable<XmlCursor> Body()
    {
        bool isFirst = true;
        foreach (XmlCursor node in Nodes(Find(bodyName) ?? throw NoWordFile()))
        {
            if (isFirst && node.Name != "w:document")
            {
                throw NoWordFile();
            }

            isFirst = false;
            yield return node;
        }
    }

    /// <summary>The nodes of a part such as "styles"; none if the document has no such part.</summary>
    public IEnumerable<XmlCursor> Related(string type) =>
        Nodes(Find(TargetOfType(bodyName, type) ?? $"word/{type}.xml"));

    /// <summary>The file that the body names by a relationship; null if the archive lacks it.</summary>
    public EmbeddedFile? Embedded(string id)
    {
        string? name = RelationshipsOf(bodyName).Find(each => each.Id == id)?.Target;
        if (name is null || Find(name) is not { } entry)
        {
            return null;
        }

        Verify(entry);
        using Stream stream = entry.Open();
        return new EmbeddedFile(name, ContentTypeOf(name), input.ReadAll(stream));
    }

    public void Dispose() => archive.Dispose();

    private void RefuseOtherContainers(ReadOnlySpan<byte> bytes)
    {
        if (bytes.StartsWith(OleSignature))
        {
            if (bytes.IndexOf(Encoding.Unicode.GetBytes("EncryptedPackage")) >= 0)
            {
                throw input.Fault("is encrypted. Save a copy without the password.");
            }

            throw input.Fault("is an old Word .doc or another binary Office file. Save it as .docx.");
        }

        if (bytes.StartsWith(@"{\rtf"u8))
        {
            throw Rtf.Refusal(input.Name);
        }

        if (!bytes.StartsWith("PK"u8))
        {
            throw input.Fault("is not a Word file: it is no zip archive.");
        }
    }

    private PosToolsException NoWordFile()
    {
        if (Find("xl/workbook.xml") is not null)
        {
            return input.Fault("is an Excel workbook, not a Word file.");
        }

        if (Find("ppt/presentation.xml") is not null)
        {
            return input.Fault("is a PowerPoint presentation, not a Word file.");
        }

        if (Find("content.xml") is not null && Find("mimetype") is not null)
        {
            return input.Fault("is an OpenDocument file, not a Word file. Save it as .docx.");
        }

        return input.Fault("is a zip archive that holds no Word document.");
    }

    private string? TargetOfType(string source, string type) =>
        RelationshipsOf(source).Find(each => each.Type.EndsWith("/" + type, StringComparison.Ordinal))?.Target;

    private List<Relationship> RelationshipsOf(string source)
    {
        if (relationships.TryGetValue(source, out List<Relationship>? known))
        {
            return known;
        }

        var found = new List<Relationship>();
        string folder = source[..(source.LastIndexOf('/') + 1)];
        foreach (XmlCursor node in Nodes(Find($"{folder}_rels/{source[folder.Length..]}.rels")))
        {
            if (node.Attribute("Target") is string target)
            {
                found.Add(
                    new Relationship(node.Attribute("Id"), node.Attribute("Type") ?? "", Resolve(folder, target))
                );
            }
        }

        relationships[source] = found;
        return found;
    }

    private static string Resolve(string folder, string target)
    {
        var steps = new List<string>();
        foreach (string step in (target.StartsWith('/') ? target : folder + target).Split('/'))
        {
            if (step == ".." && steps.Count > 0)
            {
                steps.RemoveAt(steps.Count - 1);
            }
            else if (step is not ("" or "." or ".."))
            {
                steps.Add(step);
            }
        }

        return string.Join('/', steps);
    }

    /// <summary>A part's type is listed under its name, or else under its extension.</summary>
    private string ContentTypeOf(string name)
    {
        if (contentTypes is null)
        {
            contentTypes = new(StringComparer.OrdinalIgnoreCase);
            foreach (XmlCursor node in Nodes(Find("[Content_Types].xml")))
            {
                if ((node.Attribute("PartName") ?? node.Attribute("Extension")) is string key)
                {
                    contentTypes[key] = node.Attribute("ContentType") ?? "";
                }
            }
        }

        string extension = name[(name.LastIndexOf('.') + 1)..];
        return contentTypes.GetValueOrDefault("/" + name) ?? contentTypes.GetValueOrDefault(extension, "");
    }

    private ZipArchiveEntry? Find(string name) =>
        archive.Entries.FirstOrDefault(entry =>
            entry.FullName.Replace('\\', '/').Equals(name, StringComparison.OrdinalIgnoreCase)
        );

    private IEnumerable<XmlCursor> Nodes(ZipArchiveEntry? entry)
    {
        if (entry is null)
        {
            yield break;
        }

        Verify(entry);
        using var cursor = new XmlCursor(entry.Open(), input, budget);
        while (cursor.Next())
        {
            yield return cursor;
        }
    }

    /// <summary>
    /// Unpacks a part once without keeping it: its stated size may lie, and ZipArchive ignores its checksum.
    /// </summary>
    private void Verify(ZipArchiveEntry entry)
    {
        if (entry.IsEncrypted)
        {
            throw input.Fault("is encrypted. Save a copy without the password.");
        }

        input.CheckSize(entry.Length);
        using Stream stream = entry.Open();
        byte[] block = new byte[BlockBytes];
        uint checksum = 0;
        for (int count = stream.Read(block); count > 0; count = stream.Read(block))
        {
            input.Options.Cancellation.ThrowIfCancellationRequested();
            budget.AddBytes(count);
            checksum = ZipChecksum.Update(checksum, block.AsSpan(0, count));
        }

        if (checksum != entry.Crc32)
        {
            throw input.Fault($"is damaged: its part {entry.FullName} does not match its checksum.");
        }
    }

    private sealed record Relationship(string? Id, string Type, string Target);
}
