using System.Text.Unicode;
using MimeKit;
using PosTools.Reading.Input;

namespace PosTools.Documents.Mail;

/// <summary>A decoded line, and the line of the file that holds its start.</summary>
internal sealed record MailLine(string Text, int Number);

/// <summary>Undoes a part's transfer encoding and character set.</summary>
internal static class PartText
{
    private const int Windows1252 = 1252;

    /// <summary>What a line of 76 base64 characters holds.</summary>
    private const int Base64LineBytes = 57;

    private static readonly string[] LineEnds = ["\r\n", "\n", "\r"];

    public static string Decode(TextPart part, DocumentInput input)
    {
        using var decoded = new MemoryStream();
        part.Content!.DecodeTo(decoded);
        byte[] bytes = decoded.ToArray();
        bool isArmoured = part.ContentTransferEncoding is ContentEncoding.Base64 or ContentEncoding.QuotedPrintable;

        // The encoding of text that was handed over as a string says nothing about the bytes under its armour.
        Encoding? certain = isArmoured ? input.Options.Encoding : input.Encoding;
        if (certain is not (null or UnicodeEncoding or UTF32Encoding))
        {
            return certain.GetString(bytes);
        }

        // Programs that declare one of these, or nothing, mostly send UTF-8 or Windows-1252.
        if (part.ContentType.Charset?.ToUpperInvariant() is null or "US-ASCII" or "ISO-8859-1" or "LATIN1")
        {
            Encoding western = CodePagesEncodingProvider.Instance.GetEncoding(Windows1252)!;
            return (Utf8.IsValid(bytes) ? Encoding.UTF8 : western).GetString(bytes);
        }

        return part.Text;
    }

    public static List<MailLine> Lines(TextPart part, string text, int firstLine)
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
    private static List<int> HardLines(TextPart part)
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
