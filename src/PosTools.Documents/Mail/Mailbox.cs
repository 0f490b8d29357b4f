using System.Text.RegularExpressions;
using PosTools.Reading.Input;

namespace PosTools.Documents.Mail;

/// <summary>The bytes of one message, and the line of the file that they start on.</summary>
internal sealed record RawMessage(byte[] Bytes, int FirstLine, bool IsInMailbox);

/// <summary>Cuts an mbox into its messages, holding one at a time. Any other file is one message.</summary>
internal static partial class Mailbox
{
    private const int BlockBytes = 81_920;

    public static IEnumerable<RawMessage> Split(Stream stream, DocumentInput input)
    {
        using var message = new MemoryStream();
        bool isMailbox = false;
        int firstLine = 1;
        int number = 0;
        long? separatorStart = null;
        foreach (byte[] read in Lines(stream, input))
        {
            number++;
            byte[] line = number == 1 && read.AsSpan().StartsWith("\uFEFF"u8) ? read["\uFEFF"u8.Length..] : read;
            bool startsWithFrom = line.AsSpan().StartsWith("From "u8);
            if (message.Length == 0 && (startsWithFrom || line.All(static value => value <= ' ')))
            {
                isMailbox |= startsWithFrom;
                firstLine = number + 1;
                continue;
            }

            // Not every program escapes a "From " in the text, so a separator needs a date and a header after it.
            if (separatorStart is long end && Header().IsMatch(Encoding.Latin1.GetString(line)))
            {
                message.SetLength(end);
                yield return new RawMessage(message.ToArray(), firstLine, IsInMailbox: true);
                message.SetLength(0);
                firstLine = number;
            }

            bool maySeparate = isMailbox && startsWithFrom && Separator().IsMatch(Encoding.Latin1.GetString(line));
            separatorStart = maySeparate ? message.Length : null;
            bool isEscaped = isMailbox && line.AsSpan().StartsWith(">From "u8);
            input.CheckSize(message.Length + line.Length);
            message.Write(line.AsSpan(isEscaped ? 1 : 0));
        }

        if (message.Length > 0)
        {
            yield return new RawMessage(message.ToArray(), firstLine, isMailbox);
        }
    }

    /// <summary>
    /// The lines with their ends. They stay bytes, because each part has its own character set. A CR that ends a line
    /// by itself becomes LF, which is the only end that MimeKit knows.
    /// </summary>
    private static IEnumerable<byte[]> Lines(Stream stream, DocumentInput input)
    {
        using var line = new MemoryStream();
        byte[] block = new byte[BlockBytes];
        int heldReturns = 0;
        for (int count = stream.Read(block); count > 0; count = stream.Read(block))
        {
            input.Options.Cancellation.ThrowIfCancellationRequested();
            input.CheckSize(line.Length + heldReturns);
            int start = 0;
            while (start < count)
            {
                if (block[start] == '\r')
                {
                    heldReturns++;
                    start++;
                }
                else if (block[start] == '\n')
                {
                    yield return EndLine(line, heldReturns > 0 ? "\r\n"u8 : "\n"u8);
                    heldReturns = 0;
                    start++;
                }
                else if (heldReturns > 0)
                {
                    yield return EndLine(line, "\n"u8);
                    heldReturns--;
                }
                else
                {
                    int lineEnd = block.AsSpan(start..count).IndexOfAny("\r\n"u8);
                    int length = lineEnd < 0 ? count - start : lineEnd;
                    line.Write(block, start, length);
                    start += length;
                }
            }
        }

        if (line.Length > 0)
        {
            yield return EndLine(line, heldReturns > 0 ? "\n"u8 : []);
        }
    }

    private static byte[] EndLine(MemoryStream line, ReadOnlySpan<byte> end)
    {
        line.Write(end);
        byte[] bytes = line.ToArray();
        line.SetLength(0);
        return bytes;
    }

    [GeneratedRegex(@"^From (\S*\s*$|.{0,300}\d:\d\d.{0,20}\d{4})")]
    private static partial Regex Separator();

    [GeneratedRegex("^[!-9;-~]+:")]
    private static partial Regex Header();
}
