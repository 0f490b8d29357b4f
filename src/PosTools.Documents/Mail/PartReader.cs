using System.Text.RegularExpressions;
using MimeKit;
using MimeKit.Tnef;
using PosTools.Infrastructure.Checks;
using PosTools.Reading.Input;

namespace PosTools.Documents.Mail;

/// <summary>Reads the parts that a mail program would show as a message's text, and notes the others.</summary>
internal sealed partial class PartReader(
    ParsedMessage message,
    MailDecoder decoder,
    DocumentInput input,
    MessageRole role
)
{
    private const string Encrypted = "is encrypted with S/MIME or PGP. Save a decrypted copy.";
    private const string OnlyQuoted = "a message has only quoted text or a signature, which -IncludeQuoted keeps";

    /// <summary>A plain part shorter than this may only stand in for the real text in another part.</summary>
    private const int StubCharacters = 1_000;

    /// <summary>One shorter than this that speaks of HTML or a browser does so.</summary>
    private const int PointerCharacters = 200;

    public BodyText Read()
    {
        var body = new BodyText();
        NoteStrayText(message.Mime.Headers, body);
        Read(message.Mime.Body, depth: 0, body);
        return body;
    }

    private void Read(MimeEntity? entity, int depth, BodyText body)
    {
        if (depth > Limits.DocumentNesting)
        {
            throw input.Fault(Invariant($"is nested more than {Limits.DocumentNesting} deep, which is the limit."));
        }

        if (entity is null)
        {
            return;
        }

        RefuseSealed(entity.ContentType, depth);
        NoteStrayText(entity.Headers, body);
        int line = message.FirstLineOf(entity);
        switch (entity)
        {
            case TnefPart:
                body.LeftOut.Add((line, "a message's text is in Outlook's winmail.dat (TNEF), which cannot be read"));
                break;
            case MimePart when IsSMime(entity.ContentType):
                body.Unread.Add((line, "a part is encrypted or sealed with S/MIME"));
                break;
            case not null when depth > 0 && IsAttached(entity):
                body.LeftOut.Add((line, "a message has only attachments, which are left out"));
                break;
            case Multipart parts:
                ReadMultipart(parts, depth, body);
                break;
            case MessagePart forwarded when input.Options.IncludeQuoted || depth == 0:
                Read(forwarded.Message?.Body, depth + 1, body);
                break;
            case MessagePart:
                body.LeftOut.Add((line, OnlyQuoted));
                break;
            case MimePart { Content: not null } part:
                ReadLeaf(part, line, body);
                break;
        }
    }

    /// <summary>Some programs give even the text a file name, but then they say that it is inline.</summary>
    private static bool IsAttached(MimeEntity entity)
    {
        bool isInlineText = entity.ContentDisposition is not null && IsProse(entity);
        return entity.IsAttachment || (entity is MimePart { FileName: not null } && !isInlineText);
    }

    /// <summary>MIME has a type that makes no sense read as plain text.</summary>
    private static bool IsProse(MimeEntity entity) =>
        entity is TextPart { IsPlain: true } or TextPart { IsHtml: true }
        || entity.ContentType.IsMimeType("text", "markdown")
        || entity.Headers[HeaderId.ContentType]?.Contains('/') == false;

    private static bool IsSMime(ContentType type) =>
        type.MediaSubtype.EndsWith("pkcs7-mime", StringComparison.OrdinalIgnoreCase);

    private void RefuseSealed(ContentType type, int depth)
    {
        bool isSMime = depth == 0 && IsSMime(type);
        if (isSMime && string.Equals(type.Parameters["smime-type"], "signed-data", StringComparison.OrdinalIgnoreCase))
        {
            throw input.Fault("is sealed inside an S/MIME signature. Save a copy without the signature.");
        }

        if (isSMime || type.IsMimeType("multipart", "encrypted"))
        {
            throw input.Fault(Encrypted);
        }
    }

    private void NoteStrayText(HeaderList headers, BodyText body)
    {
        foreach (Header stray in headers.Where(static header => header.Field.Trim().Contains(' ')))
        {
            body.Unread.Add((message.LineOf(stray), "text stands among the headers, with no blank line before it"));
        }
    }

    private static void NoteTextOutside(string? text, int line, BodyText body)
    {
        if (text is not null && text.Any(char.IsLetter) && !NoticeOfMime().IsMatch(text))
        {
            body.Unread.Add((line, "text stands outside the boundaries of a message's parts"));
        }
    }

    private void ReadMultipart(Multipart parts, int depth, BodyText body)
    {
        if (parts.Count == 0)
        {
            throw input.Fault("is damaged: the boundary between its parts is missing.");
        }

        NoteTextOutside(parts.Preamble, message.FirstLineOf(parts), body);
        if (parts is MultipartAlternative)
        {
            body.Add(ReadBestVersion(parts, depth));
        }
        else if (parts is MultipartRelated related)
        {
            ReadRelated(related, depth, body);
        }
        else
        {
            bool isDigest = parts.ContentType.IsMimeType("multipart", "digest");
            foreach (MimeEntity part in parts)
            {
                Read(isDigest && part is MessagePart posted ? posted.Message?.Body : part, depth + 1, body);
            }
        }

        NoteTextOutside(parts.Epilogue, message.LastLineOf(parts), body);
    }

    /// <summary>A part that the root can refer to is its picture or style sheet, unless the root has no text.</summary>
    private void ReadRelated(MultipartRelated related, int depth, BodyText body)
    {
        int before = body.Passages.Count;
        MimeEntity? root = related.Root;
        Read(root, depth + 1, body);
        bool rootHasText = body.Passages.Count > before;
        foreach (MimeEntity part in related.Where(part => part != root))
        {
            if (!rootHasText || (part.ContentId is null && part.ContentLocation is null))
            {
                Read(part, depth + 1, body);
            }
        }
    }

    /// <summary>Takes the first version that has the text. That is the plain one, whose lines are the file's.</summary>
    private BodyText ReadBestVersion(Multipart versions, int depth)
    {
        var withoutText = new BodyText();
        (BodyText Body, string Text)? shortPlain = null;
        foreach (MimeEntity version in versions)
        {
            var body = new BodyText();
            Read(version, depth + 1, body);
            if (body.Passages.Count == 0)
            {
                withoutText.Add(body);
            }
            else if (shortPlain is { } first)
            {
                return IsStub(first.Text, body) ? body : first.Body;
            }
            else if (
                version is TextPart { IsPlain: true } plain
                && decoder.Decode(plain) is { Length: < StubCharacters } text
            )
            {
                shortPlain = (body, text);
            }
            else
            {
                return body;
            }
        }

        return shortPlain?.Body ?? withoutText;
    }

    /// <summary>Whether the plain version points to the other, or is shorter and lacks most of its words.</summary>
    private static bool IsStub(string plain, BodyText other)
    {
        string[] plainWords = BodyText.Words(plain);
        string[] otherWords = [.. other.Passages.SelectMany(static passage => BodyText.Words(passage.Text))];
        int shared = otherWords.Count(plainWords.ToHashSet(StringComparer.OrdinalIgnoreCase).Contains);
        bool lacksMost = plainWords.Length < otherWords.Length && shared < otherWords.Length - shared;
        return lacksMost || (plain.Length < PointerCharacters && PointerToHtml().IsMatch(plain));
    }

    private void ReadLeaf(MimePart part, int line, BodyText body)
    {
        string type = part.ContentType.MimeType.ToLowerInvariant();
        if (IsProse(part))
        {
            ReadText(part, line, body);
        }
        else if (type is "text/calendar")
        {
            body.Unread.Add((line, "a calendar invitation cannot be read"));
        }
        else if (type is "text/rtf" or "application/rtf" or "text/enriched" or "text/richtext")
        {
            body.Unread.Add((line, $"formatted text of the type {type} cannot be read"));
        }
        else
        {
            body.LeftOut.Add((line, "a message has no part in plain text or HTML"));
        }
    }

    private void ReadText(MimePart part, int line, BodyText body)
    {
        string text = decoder.Decode(part);
        if (PgpMessage().IsMatch(text))
        {
            throw input.Fault(Encrypted);
        }

        List<MailLine> lines = PartText.Lines(part, text, line);

        // The HTML reader counts lines from the start of the part, so its notes must not go straight to the file's.
        DocumentInput ofPart = input.Silenced();
        List<Passage> ReadLines(bool keepsAll) =>
            part is TextPart { IsHtml: true }
                ? new HtmlBody(text, lines, ofPart).Read(keepsAll, role)
                : [.. PlainBody.Read(lines, part, keepsAll)];

        List<Passage> passages = ReadLines(input.Options.IncludeQuoted);
        body.Passages.AddRange(passages);
        body.Unread.AddRange(ofPart.Unread.Causes.Select(cause => (line, $"in an HTML part, {cause}")));
        if (!BodyText.SaysSomething(passages) && BodyText.SaysSomething(ReadLines(keepsAll: true)))
        {
            body.LeftOut.Add((line, OnlyQuoted));
        }
    }

    [GeneratedRegex(@"^-----BEGIN PGP MESSAGE-----\r?$", RegexOptions.Multiline)]
    private static partial Regex PgpMessage();

    [GeneratedRegex(
        @"(?i:view|support|enable|display|capable).*\bHTML\b|\bHTML\b.*(?i:client|version|viewer|reader)"
            + @"|(?i:view|read|open|see)\b.*\b(browser|online)\b",
        RegexOptions.Singleline
    )]
    private static partial Regex PointerToHtml();

    /// <summary>What programs put around the parts, for readers that know no MIME.</summary>
    [GeneratedRegex(
        @"\A.{0,200}(MIME|[Mm]ime|[Mm]ulti-?part|End of .{1,80} Digest).{0,400}\z",
        RegexOptions.Singleline
    )]
    private static partial Regex NoticeOfMime();
}
