using MimeKit;
using PosTools.Infrastructure.Checks;
using PosTools.Reading.Input;

namespace PosTools.Documents.Mail;

/// <summary>A message's tree of parts, and the lines of the file that they stand on.</summary>
internal sealed class ParsedMessage : IDisposable
{
    private readonly RawMessage raw;
    private readonly Dictionary<MimeEntity, (long Start, long End)> contents = [];
    private int countedBytes;
    private int countedLines;

    public ParsedMessage(RawMessage raw, DocumentInput input)
    {
        this.raw = raw;

        // The parser stops descending in silence, so it must go deeper than the limit for the limit to be noticed.
        var options = new ParserOptions { MaxMimeDepth = Limits.DocumentNesting + 2 };
        var parser = new MimeParser(options, new MemoryStream(raw.Bytes), MimeFormat.Entity, persistent: true);
        parser.MimeEntityEnd += (_, end) => contents[end.Entity] = (end.HeadersEndOffset, end.EndOffset);
        try
        {
            HeaderGuard.Check(raw, options, input);
            Mime = parser.ParseMessage(input.Options.Cancellation);
        }
        catch (FormatException error)
        {
            throw input.Fault("is damaged, or is not mail: it does not start with headers.", error);
        }
    }

    public MimeMessage Mime { get; }

    public int LineOf(Header header) => LineAt(header.Offset ?? 0);

    /// <summary>The line that a part's content starts on.</summary>
    public int FirstLineOf(MimeEntity entity) => LineAt(contents.GetValueOrDefault(entity).Start);

    public int LastLineOf(MimeEntity entity) => LineAt(contents.GetValueOrDefault(entity).End - 1);

    public void Dispose() => Mime.Dispose();

    /// <summary>Offsets come close to one another, so the count goes on from the last.</summary>
    private int LineAt(long offset)
    {
        int end = (int)Math.Clamp(offset, 0, raw.Bytes.Length);
        Range between = Math.Min(countedBytes, end)..Math.Max(countedBytes, end);
        int lineEnds = raw.Bytes.AsSpan(between).Count((byte)'\n');
        countedLines += end < countedBytes ? -lineEnds : lineEnds;
        countedBytes = end;
        return raw.FirstLine + countedLines;
    }
}
