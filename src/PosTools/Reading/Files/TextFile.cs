using PosTools.Infrastructure.Storage;

namespace PosTools.Reading.Files;

/// <summary>The one way that text, corpora, lexicons, tag maps and rule files are opened and decoded.</summary>
internal sealed class TextFile : IDisposable
{
    private const int BlockBytes = 16_384;

    /// <summary>Room for the characters of bytes that the decoder held back from the block before.</summary>
    private const int HeldBackCharacters = 8;

    private readonly Stream stream;
    private readonly Decoder decoder;
    private readonly Windows1252Fallback fallback = new();
    private readonly DecodingDoubts doubts;
    private readonly Action<string>? warn;
    private readonly byte[] bytes = new byte[BlockBytes];
    private int byteStart;
    private int byteEnd;
    private bool isFinished;

    private TextFile(string path, Stream stream, Encoding? encoding, Action<string>? warn, string binaryHint = "")
    {
        Path = path;
        this.stream = stream;
        this.warn = warn;
        FillBlock();
        SkipHole();
        if (EncodingDetector.IsEventLog(bytes))
        {
            throw new PosToolsException(
                $"'{path}' is a Windows event log, which only Windows can read. Pipe Get-WinEvent -Path '{path}' to "
                    + "this command, or save the events from Event Viewer as XML or CSV."
            );
        }

        (Encoding? marked, int markLength) = EncodingDetector.ReadByteOrderMark(bytes, byteEnd);
        if (encoding is null || encoding.CodePage == marked?.CodePage)
        {
            byteStart = markLength;
        }

        encoding ??= marked ?? EncodingDetector.Guess(bytes, byteEnd);
        if (encoding is null)
        {
            throw new PosToolsException(
                $"'{path}' is a binary file, not text. If it is text, name its encoding.{binaryHint}"
            );
        }

        Encoding = encoding;
        decoder = encoding.GetDecoder();
        doubts = new DecodingDoubts(encoding);
        if (encoding.CodePage == Encoding.UTF8.CodePage)
        {
            decoder.Fallback = fallback;
        }
    }

    public string Path { get; }

    public Encoding Encoding { get; }

    /// <summary>Receives each block that <see cref="Read"/> decodes.</summary>
    public char[] Block { get; } = new char[BlockBytes + HeldBackCharacters];

    public long BytesRead { get; private set; }

    public double FractionRead =>
        stream.CanSeek && stream.Length > 0 ? Math.Min(1, (double)BytesRead / stream.Length) : 0;

    /// <summary>Opens a text to tag, which another process may still be writing.</summary>
    public static TextFile Open(string path, Encoding? encoding = null, Action<string>? warn = null)
    {
        TextFile file = Of(InputFile.Open(path), path, encoding, warn, " Get-PosText reads Word, PDF and .gz files.");
        if (Rtf.Opens(file.Encoding.GetString(file.bytes, file.byteStart, file.byteEnd - file.byteStart)))
        {
            file.Dispose();
            throw Rtf.Refusal(path);
        }

        return file;
    }

    /// <summary>Decodes a stream, and closes it when disposed.</summary>
    public static TextFile Of(
        Stream stream,
        string name,
        Encoding? encoding,
        Action<string>? warn,
        string binaryHint = ""
    )
    {
        try
        {
            return new TextFile(name, stream, encoding, warn, binaryHint);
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
        using TextFile file = Of(InputFile.Open(path), path, encoding, warn);
        return file.ReadInto(new LineCollector(path));
    }

    /// <summary>Reads a stream's lines likewise, and leaves it open.</summary>
    public static List<string> ReadLines(Stream stream, Encoding? encoding, Action<string>? warn)
    {
        var file = new TextFile(InputFile.StreamName, stream, encoding, warn);
        return file.ReadInto(new LineCollector(path: null));
    }

    /// <summary>
    /// For a lexicon or rule file that comes with text in a named encoding: that encoding, unless the file is valid
    /// Unicode.
    /// </summary>
    public static Encoding? EncodingBeside(string path, Encoding? named)
    {
        if (named is null)
        {
            return null;
        }

        using TextFile file = Of(InputFile.Open(path), path, encoding: null, warn: null);
        while (!file.isFinished)
        {
            file.Read();
        }

        return file.fallback.BytesReplaced > 0 ? named : null;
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
            byteEnd = stream.Read(bytes, 0, bytes.Length);
            byteStart = 0;
            BytesRead += byteEnd;
        }

        isFinished = byteEnd == 0;
        int byteCount = byteEnd - byteStart;
        int count = decoder.GetChars(bytes, byteStart, byteCount, Block, 0, flush: isFinished);
        byteStart = byteEnd;

        doubts.WatchNuls(Block, count);
        bool isAscii = count == byteCount && fallback.BytesReplaced == 0;
        if (!isAscii)
        {
            doubts.WatchNonAscii(Block, count);
        }

        if (isFinished && doubts.Warning(Path, fallback.BytesReplaced) is { } warning)
        {
            warn?.Invoke(warning);
        }

        return count;
    }

    public void Dispose() => stream.Dispose();

    /// <summary>
    /// Fills the buffer, since the encoding is judged on it and a pipe may give only a little at a time.
    /// </summary>
    private void FillBlock()
    {
        while (byteEnd < bytes.Length)
        {
            int read = stream.Read(bytes, byteEnd, bytes.Length - byteEnd);
            if (read == 0)
            {
                break;
            }

            byteEnd += read;
            BytesRead += read;
        }
    }

    /// <summary>
    /// A log that was emptied while its writer had it open, as by logrotate's copytruncate, starts with as many zeros
    /// as it once had bytes.
    /// </summary>
    private void SkipHole()
    {
        // UTF-32 can start with three.
        const int FewestZeros = 4;
        int zeros = CountLeadingZeros();
        if (zeros < FewestZeros)
        {
            return;
        }

        // A device that gives zeros without end has no length.
        while (zeros == bytes.Length && !(stream.CanSeek && BytesRead >= stream.Length))
        {
            byteEnd = 0;
            FillBlock();
            zeros = CountLeadingZeros();
        }

        // A file of nothing but zeros stays binary.
        if (zeros < byteEnd)
        {
            byteEnd -= zeros;
            Array.Copy(bytes, zeros, bytes, 0, byteEnd);
            FillBlock();
        }
    }

    private int CountLeadingZeros()
    {
        int firstOther = Array.FindIndex(bytes, 0, byteEnd, static value => value != 0);
        return firstOther < 0 ? byteEnd : firstOther;
    }

    private List<string> ReadInto(LineCollector lines)
    {
        for (int count = Read(); count >= 0; count = Read())
        {
            lines.Write(Block, count);
        }

        return lines.Finish();
    }
}
