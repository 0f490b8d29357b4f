using System.Text.RegularExpressions;
using System.Text.Unicode;
using MimeKit;
using MimeKit.Utils;
using PosTools.Documents.Html;
using PosTools.Reading.Files;
using PosTools.Reading.Input;

namespace PosTools.Documents.Mail;

/// <summary>Turns the bytes of a file's parts and subjects into text, whatever character set they claim.</summary>
internal sealed partial class MailDecoder(DocumentInput input)
{
    private const int Windows1252 = 1252;
    private const int LongestMark = 4;

    private bool hasWarned;

    public string Decode(MimePart part)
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

        string? charset = part.ContentType.Charset;
        if (charset is null && part is TextPart { IsHtml: true } && !Utf8.IsValid(bytes))
        {
            charset = DeclaredEncoding.Find(AsDocument(bytes))?.WebName;
        }

        return Decode(bytes, charset);
    }

    /// <param name="header">A header of free text.</param>
    /// <param name="bodyCharset">The likeliest character set for bare bytes that are not UTF-8.</param>
    public string Decode(Header header, string? bodyCharset)
    {
        byte[] bytes = header.RawValue;
        string folded = input.Encoding?.GetString(bytes) ?? Decode(bytes, Utf8.IsValid(bytes) ? null : bodyCharset);
        return EncodedWords().Replace(Header.Unfold(folded), DecodeWords);
    }

    /// <summary>MimeKit would put marks for the bytes that do not fit, so it only undoes the armour.</summary>
    private string DecodeWords(Match words)
    {
        IEnumerable<string> asLatin1 = words.Groups["armoured"].Captures.Select(static text => $"=?latin1?{text}?=");
        string bytes = Rfc2047.DecodeText(Encoding.UTF8.GetBytes(string.Join(' ', asLatin1)));
        return Decode(Encoding.Latin1.GetBytes(bytes), words.Groups["charset"].Value);
    }

    private string Decode(byte[] bytes, string? charset)
    {
        byte[] start = new byte[LongestMark];
        int startLength = Math.Min(bytes.Length, LongestMark);
        Array.Copy(bytes, start, startLength);
        (Encoding? marked, int markLength) = EncodingDetector.ReadByteOrderMark(start, startLength);
        Encoding? declared = marked ?? Resolve(charset);
        bytes = bytes[markLength..];
        if (declared is null or UTF8Encoding or ASCIIEncoding)
        {
            return Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : AsDocument(bytes).ReadText(Encoding.UTF8);
        }

        // Programs that declare one of these send UTF-8 or Windows-1252.
        if (declared.CodePage == Windows1252 || declared.CodePage == Encoding.Latin1.CodePage)
        {
            return (Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.GetEncoding(Windows1252)).GetString(bytes);
        }

        var marking = (Encoding)declared.Clone();
        marking.DecoderFallback = new DecoderReplacementFallback("\uFFFD");
        string text = marking.GetString(bytes);
        if (text.Contains('\uFFFD'))
        {
            Warn($"'{input.Name}' declares the character set '{charset}', but has other bytes. Name its encoding.");
        }

        return text;
    }

    private Encoding? Resolve(string? charset)
    {
        if (string.IsNullOrWhiteSpace(charset))
        {
            return null;
        }

        if (KnownEncoding(charset) is { } known)
        {
            return known;
        }

        Warn($"'{input.Name}' declares the unknown character set '{charset}'.");
        return null;
    }

    /// <summary>MimeKit knows the spellings that mail programs use, such as "utf8" and "cp1252".</summary>
    private static Encoding? KnownEncoding(string charset)
    {
        try
        {
            return new ContentType("text", "plain") { Charset = charset }.CharsetEncoding;
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    private DocumentInput AsDocument(byte[] bytes) =>
        new(input.Path, () => new MemoryStream(bytes), new PassageOptions { Warning = Warn });

    /// <summary>A mailbox may have the same fault in thousands of messages.</summary>
    private void Warn(string warning)
    {
        if (!hasWarned)
        {
            hasWarned = true;
            input.Options.Warning?.Invoke(warning);
        }
    }

    /// <summary>A run in one character set, since a character may be cut between two words.</summary>
    [GeneratedRegex(
        @"=\?(?<charset>[^?*\s]+)(\*[\w-]*)?\?(?<armoured>[BbQq]\?[^?]*)\?="
            + @"(\s*=\?\k<charset>\?(?<armoured>[BbQq]\?[^?]*)\?=)*(\s+(?==\?))?",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex EncodedWords();
}
