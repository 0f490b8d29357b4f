using MimeKit;

namespace PosTools.Documents.Mail;

/// <summary>A decoded line, and the line of the file that holds its start.</summary>
internal sealed record MailLine(string Text, int Number);

/// <summary>Cuts a part's decoded text into lines, and finds them in the file.</summary>
internal static class PartText
{
    /// <summary>What a line of 76 base64 characters holds.</summary>
    private const int Base64LineBytes = 57;

    private static readonly string[] LineEnds = ["\r\n", "\n", "\r"];

    public static List<MailLine> Lines(MimePart part, string text, int firstLine)
    {
        List<int>? starts = part.ContentTransferEncoding == ContentEncoding.QuotedPrintable ? HardLines(part) : null;
        var lines = new List<MailLine>();
        int bytesBefore = 0;
        foreach (string line in text.Split(LineEnds, StringSplitOptions.None))
        {
            int linesBefore = starts?[Math.Min(lines.Count, starts.Count - 1)] ?? lines.Count;
            if (part.ContentTransferEncoding == ContentEncoding.Base64)
            {
                linesBefore = bytesBefore / Base64LineBytes;
                bytesBefore += Encoding.UTF8.GetByteCount(line) + 1;
            }

            lines.Add(new MailLine(line, firstLine + linesBefore));
        }

        return lines;
    }

    /// <summary>
    /// For each decoded line of quoted-printable text, the index of the encoded line that it starts on.
    /// </summary>
    private static List<int> HardLines(MimePart part)
    {
        using var encoded = new MemoryStream();
        part.Content!.WriteTo(encoded);
        string[] lines = Encoding.Latin1.GetString(encoded.ToArray()).Split(LineEnds, StringSplitOptions.None);
        List<int> starts = [0];
        for (int i = 0; i < lines.Length; i++)
        {
            int encodedBreaks = lines[i].AsSpan().Count("=0A");
            starts.AddRange(Enumerable.Repeat(i, encodedBreaks));
            if (!lines[i].EndsWith('='))
            {
                starts.Add(i + 1);
            }
        }

        return starts;
    }
}
