using PosTools.Ground.Storage;

namespace PosTools.Words.Reading;

/// <summary>The one way that text, corpora, lexicons, tag maps and rule files are opened and decoded.</summary>
internal sealed class TextFile : IDisposable
{
    private const int BlockBytes = 16_384;

    private readonly Stream stream;
    private readonly Decoder decoder;
    private readonly Windows1252Fallback fallback = new();
    private readonly DecodingDoubts doubts;
    private readonly Action<string>? warn;
    private readonly byte[] bytes = new byte[BlockBytes];
    private int byteStart;
    private int byteEnd;
    private bool isFinished;

    private TextFile(string path, Stream stream, Encoding? encoding, Action<string>? warn)
    {
        (Path, this.stream, this.warn) = (path, stream, warn);
        for (int read = 1; read > 0 && byteEnd < bytes.Length; byteEnd += read)
        {
            read = stream.Read(bytes, byteEnd, bytes.Length - byteEnd);
        }

        BytesRead = byteEnd;
        (Encoding? marked, int markLength) = EncodingDetector.ReadByteOrderMark(bytes, byteEnd);
        if (encoding is null || encoding.CodePage == marked?.CodePage)
        {
            byteStart = markLength;
        }

        encoding ??= marked
            ?? EncodingDetector.Guess(bytes, byteEnd)
            ?? throw new PosToolsException($"'{path}' is a binary file, not text. If it is text, name its encoding.");
        (decoder, doubts) = (encoding.GetDecoder(), new DecodingDoubts(encoding));
        if (encoding.CodePage == Encoding.UTF8.CodePage)
        {
            decoder.Fallback = fallback;
        }
    }

    public string Path { get; }

    /// <summary>Receives each block that <see cref="Read"/> decodes.</summary>
    public char[] Block { get; } = new char[BlockBytes + 8];

    public long BytesRead { get; private set; }

    public double FractionRead =>
        stream.CanSeek && stream.Length > 0 ? Math.Min(1, (double)BytesRead / stream.Length) : 0;

    /// <summary>Opens a file that another process may still be writing.</summary>
    public static TextFile Open(string path, Encoding? encoding = null, Action<string>? warn = null)
    {
        Stream stream = InputFile.Open(path);
        try
        {
            return new TextFile(path, stream, encoding, warn);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>Reads a data file's lines, without their line ends.</summary>
    public static List<string> ReadLines(string path, Encoding? encoding = null, Action<string>? warn = null)
    {
        using TextFile file = Open(path, encoding, warn);
        var lines = new LineCollector(path);
        for (int count; (count = file.Read()) >= 0; )
        {
            lines.Write(file.Block, count);
        }

        return lines.Finish();
    }

    /// <summary>For a lexicon or rule file that comes with text in a named encoding: that encoding, unless the file is valid Unicode.</summary>
    public static Encoding? EncodingBeside(string path, Encoding? named)
    {
        using TextFile? file = named is null ? null : Open(path);
        while (file?.Read() >= 0) { }

        return file?.fallback.BytesReplaced > 0 ? named : null;
    }

    /// <summary>Decodes the next block and gives its length, or -1 at the end of the file.</summary>
    public int Read()
    {
        if (isFinished)
        {
            return -1;
        }

        if (byteStart == byteEnd)
        {
            (byteStart, byteEnd) = (0, stream.Read(bytes, 0, bytes.Length));
            BytesRead += byteEnd;
        }

        isFinished = byteEnd == 0;
        int count = decoder.GetChars(bytes, byteStart, byteEnd - byteStart, Block, 0, flush: isFinished);
        doubts.Watch(Block, count, isAscii: count == byteEnd - byteStart && fallback.BytesReplaced == 0);
        byteStart = byteEnd;
        if (isFinished && doubts.Warning(Path, fallback.BytesReplaced) is { } warning)
        {
            warn?.Invoke(warning);
        }

        return count;
    }

    public void Dispose() => stream.Dispose();
}
