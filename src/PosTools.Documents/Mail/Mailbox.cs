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

    /// <summary>The lines with their ends. They stay bytes, because each part has its own character set.</summary>
    private static IEnumerable<byte[]> Lines(Stream stream, DocumentInput input)
    {
        using var line = new MemoryStream();
        byte[] block = new byte[BlockBytes];
        for (int count = stream.Read(block); count > 0; count = stream.Read(block))
        {
            input.Options.Cancellation.ThrowIfCancellationRequested();
            input.CheckSize(line.Length);
            int start = 0;
            while (start < count)
            {
                int lineFeed = Array.IndexOf(block, (byte)'\n', start, count - start);
                int end = lineFeed < 0 ? count : lineFeed + 1;
                line.Write(block, start, end - start);
                start = end;
                if (lineFeed >= 0)
                {
                    yield return line.ToArray();
                    line.SetLength(0);
                }
            }
        }

        if (line.Length > 0)
        {
            yield return line.ToArray();
        }
    }

    [GeneratedRegex(@"^From (\S*\s*$|.{0,300}\d:\d\d.{0,20}\d{4})")]
    private static partial Regex Separator();

    [GeneratedRegex("^[!-9;-~]+:")]
    private static partial Regex Header();
}
