using PosTools.Infrastructure.Checks;
using PosTools.Reading.Files;

namespace PosTools.Reading.Input;

/// <summary>A document to read: a file, which may be compressed, or text that is already decoded.</summary>
internal sealed class DocumentInput
{
    private readonly Func<Stream> open;

    /// <param name="path">The file, if there is one.</param>
    /// <param name="open">Opens the unpacked bytes from their start, as often as it is called.</param>
    /// <param name="options">The user's options.</param>
    public DocumentInput(string? path, Func<Stream> open, PassageOptions options)
    {
        Path = path;
        this.open = open;
        Options = options;
        Encoding = options.Encoding;
    }

    public string? Path { get; }

    /// <summary>What errors call it.</summary>
    public string Name => Path ?? "the text";

    public PassageOptions Options { get; }

    /// <summary>
    /// An encoding that is certain, and overrules any that the document declares; null to find it out.
    /// </summary>
    public Encoding? Encoding { get; private init; }

    /// <summary>Whether it came as text, so that the user's encoding has no part in it.</summary>
    public bool IsDecoded { get; private init; }

    /// <summary>A reader notes here the text that it cannot read. The user gets one warning for it all.</summary>
    public UnreadText Unread { get; } = new();

    /// <summary>Passes on what is found out about a file, such as "is read as Log."; null if nobody asked.</summary>
    public Action<string>? Describe =>
        Options.Verbose is { } verbose && Path is not null ? predicate => verbose($"'{Name}' {predicate}") : null;

    public static DocumentInput OfText(string text, string? path, PassageOptions options)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        return new DocumentInput(path, () => new MemoryStream(bytes), options)
        {
            Encoding = Encoding.UTF8,
            IsDecoded = true,
        };
    }

    /// <summary>The same file, when it is only looked at, and its lines come from another program.</summary>
    public DocumentInput AsPiped() => new(Path, open, Options) { IsDecoded = true };

    /// <summary>The same document, to read with no warnings and no verbose messages.</summary>
    public DocumentInput Silenced()
    {
        PassageOptions silent = Options.WithWarning(static _ => { });
        silent.Verbose = null;
        return new DocumentInput(Path, open, silent) { Encoding = Encoding, IsDecoded = IsDecoded };
    }

    /// <summary>The bytes as a stream, which may not be seekable.</summary>
    public Stream Open() => open();

    /// <summary>All the bytes, for the formats that cannot be read in pieces.</summary>
    public byte[] ReadBytes()
    {
        using Stream stream = Open();
        return ReadAll(stream);
    }

    /// <summary>The rest of a stream, within the limit on a document's size.</summary>
    public byte[] ReadAll(Stream stream)
    {
        const int BlockBytes = 81_920;
        using var bytes = new MemoryStream();
        byte[] block = new byte[BlockBytes];
        for (int count = stream.Read(block, 0, BlockBytes); count > 0; count = stream.Read(block, 0, BlockBytes))
        {
            Options.Cancellation.ThrowIfCancellationRequested();
            CheckSize(bytes.Length + count);
            bytes.Write(block, 0, count);
        }

        return bytes.ToArray();
    }

    /// <summary>All the text, decoded as any text file is.</summary>
    /// <param name="declared">The encoding that the document names for itself, if it does.</param>
    public string ReadText(Encoding? declared = null)
    {
        using TextFile file = TextFile.Of(Open(), Name, Encoding ?? declared, Options.Warning);
        var text = new StringBuilder();
        for (int count = file.Read(); count >= 0; count = file.Read())
        {
            Options.Cancellation.ThrowIfCancellationRequested();
            CheckSize(file.BytesRead);
            text.Append(file.Block, 0, count);
        }

        return text.ToString().Replace(DoubledReturns.LineEnd, "\r\n");
    }

    /// <summary>The lines, read as they are asked for. They keep their colour codes, so that columns hold.</summary>
    public IEnumerable<string> ReadLines()
    {
        using TextFile file = TextFile.Of(Open(), Name, Encoding, Options.Warning);
        var lines = new LineReader(file);
        for (string? line = lines.Next(); line is not null; line = lines.Next())
        {
            Options.Cancellation.ThrowIfCancellationRequested();
            yield return line;
        }
    }

    /// <summary>An error such as "'a.pdf' is encrypted."</summary>
    public PosToolsException Fault(string predicate, Exception? cause = null) => new($"'{Name}' {predicate}", cause);

    /// <summary>For a document within the limits on size, in a process that has less memory than they assume.</summary>
    public PosToolsException TooLargeForMemory(OutOfMemoryException cause) =>
        Fault("is too large for the limit on this process's memory. Split it.", cause);

    /// <summary>Refuses a document, or a part of one, that is too large to hold in memory.</summary>
    public void CheckSize(long unpackedBytes)
    {
        if (unpackedBytes > Limits.DocumentBytes)
        {
            const int Megabytes = Limits.DocumentBytes >> 20;
            throw Fault(Invariant($"is larger than {Megabytes} MB when unpacked, which is the limit for its format."));
        }
    }
}
