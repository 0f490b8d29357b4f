using MimeKit;
using PosTools.Infrastructure.Checks;
using PosTools.Reading.Input;

namespace PosTools.Documents.Mail;

/// <summary>
/// Refuses headers so long that they would take MimeKit quadratic time. It has no limit of its own and reports a header
/// only at its end, so this skims the message first and watches how many bytes are asked for.
/// </summary>
internal sealed class HeaderGuard : MimeReader
{
    private readonly WatchedBytes bytes;

    private HeaderGuard(ParserOptions options, WatchedBytes bytes)
        : base(options, bytes, MimeFormat.Entity) => this.bytes = bytes;

    public static void Check(RawMessage raw, ParserOptions options, DocumentInput input)
    {
        if (raw.Bytes.Length > Limits.MailHeaderBytes)
        {
            using var bytes = new WatchedBytes(raw, input);
            new HeaderGuard(options, bytes).ReadMessage(input.Options.Cancellation);
        }
    }

    protected override void OnHeadersBegin(long beginOffset, int beginLineNumber, CancellationToken cancellation) =>
        bytes.OpenHeaders = (beginOffset, beginLineNumber);

    protected override void OnHeadersEnd(
        long beginOffset,
        int beginLineNumber,
        long endOffset,
        int endLineNumber,
        CancellationToken cancellation
    ) => bytes.OpenHeaders = null;

    private sealed class WatchedBytes(RawMessage raw, DocumentInput input) : MemoryStream(raw.Bytes)
    {
        public (long Offset, int Line)? OpenHeaders { get; set; }

        public override int Read(byte[] buffer, int offset, int count)
        {
            if (OpenHeaders is { } start && Position - start.Offset > Limits.MailHeaderBytes)
            {
                const int Kilobytes = Limits.MailHeaderBytes >> 10;
                int line = raw.FirstLine + start.Line - 1;
                throw input.Fault(
                    Invariant($"has more than {Kilobytes} KB of headers from line {line} on, which is the limit.")
                );
            }

            return base.Read(buffer, offset, count);
        }
    }
}
