using System.Text.RegularExpressions;
using MimeKit;
using PosTools.Infrastructure.Checks;
using PosTools.Reading.Input;
using PosTools.Text.Passages;

namespace PosTools.Documents.Mail;

/// <summary>Reads one message: its subject, and the parts that a mail program would show as its text.</summary>
internal sealed partial class MessageReader(RawMessage raw, DocumentInput input)
{
    private const string Encrypted = "is encrypted with S/MIME or PGP. Save a decrypted copy.";

    /// <summary>A plain part shorter than this may only say that the real text is in the HTML part.</summary>
    private const int StubCharacters = 200;

    private readonly Dictionary<MimeEntity, long> headerEnds = [];
    private readonly List<Passage> passages = [];
    private int countedBytes;
    private int countedLines;

    public List<Passage> Read()
    {
        using MimeMessage message = Parse();
        Passage? subject = Subject(message);
        if (message.Headers.FirstOrDefault(static header => header.Field.Contains(' ')) is Header stray)
        {
            int line = LineAt(stray.Offset ?? 0);
            input.Options.Warning?.Invoke(
                Invariant($"'{input.Name}' has text among its headers at line {line}, which is not read.")
            );
        }

        ReadEntity(message.Body, depth: 0);
        foreach (Passage passage in passages)
        {
            passage.Section = subject?.Text;
        }

        return subject is null ? passages : [subject, .. passages];
    }

    private MimeMessage Parse()
    {
        // The parser stops descending in silence, so it must go deeper than the limit for the limit to be noticed.
        var options = new ParserOptions { MaxMimeDepth = Limits.DocumentNesting + 2 };
        options.CharsetEncoding = input.Encoding ?? options.CharsetEncoding;
        var parser = new MimeParser(options, new MemoryStream(raw.Bytes), MimeFormat.Entity, persistent: true);
        parser.MimeEntityEnd += (_, end) => headerEnds[end.Entity] = end.HeadersEndOffset;
        try
        {
            return parser.ParseMessage(input.Options.Cancellation);
        }
        catch (FormatException error)
        {
            throw input.Fault("is damaged, or is not mail: it does not start with headers.", error);
        }
    }

    private Passage? Subject(MimeMessage message)
    {
        Header? header = message.Headers.FirstOrDefault(static header => header.Id == HeaderId.Subject);
        if (header is null)
        {
            return null;
        }

        int spaces = header.RawValue.TakeWhile(static value => value is (byte)' ' or (byte)'\t').Count();
        int column = header.RawField.Length + ":".Length + spaces + 1;
        var builder = new PassageBuilder();
        builder.Append(header.Value, new SourcePlace(LineAt(header.Offset ?? 0), column));
        Passage? subject = builder.Build(PassageKinds.Subject);
        subject?.Section = subject.Text;
        return subject;
    }

    private void ReadEntity(MimeEntity? entity, int depth)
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

        // Some programs give even the text a file name, but then it comes first and says that it is inline.
        bool isNamedText = passages.Count == 0 && entity.ContentDisposition is { IsAttachment: false };
        if (depth > 0 && (entity.IsAttachment || (entity is MimePart { FileName: not null } && !isNamedText)))
        {
            return;
        }

        switch (entity)
        {
            case Multipart { Count: 0 }:
                throw input.Fault("is damaged: the boundary between its parts is missing.");
            case MultipartAlternative alternatives:
                ReadAlternatives(alternatives, depth);
                break;
            case MultipartRelated related:
                ReadEntity(related[0], depth + 1);
                break;
            case Multipart parts:
                ReadParts(parts, depth);
                break;
            case MessagePart forwarded when input.Options.IncludeQuoted || depth == 0:
                ReadEntity(forwarded.Message?.Body, depth + 1);
                break;
            case TextPart { Content: not null } text when text.IsPlain || text.IsHtml:
                ReadText(text);
                break;
            case MimePart { Content: not null } part when part.Headers[HeaderId.ContentType]?.Contains('/') == false:
                // MIME has a type that makes no sense read as plain text.
                var plain = new TextPart
                {
                    Content = part.Content,
                    ContentTransferEncoding = part.ContentTransferEncoding,
                };
                headerEnds[plain] = headerEnds.GetValueOrDefault(part);
                ReadText(plain);
                break;
        }
    }

    private void RefuseSealed(ContentType type, int depth)
    {
        bool isSMime = depth == 0 && type.MediaSubtype.EndsWith("pkcs7-mime", StringComparison.OrdinalIgnoreCase);
        if (isSMime && string.Equals(type.Parameters["smime-type"], "signed-data", StringComparison.OrdinalIgnoreCase))
        {
            throw input.Fault("is sealed inside an S/MIME signature. Save a copy without the signature.");
        }

        if (isSMime || type.IsMimeType("multipart", "encrypted"))
        {
            throw input.Fault(Encrypted);
        }
    }

    private void ReadParts(Multipart parts, int depth)
    {
        bool isDigest = parts.ContentType.IsMimeType("multipart", "digest");
        foreach (MimeEntity part in parts)
        {
            ReadEntity(isDigest && part is MessagePart posted ? posted.Message?.Body : part, depth + 1);
        }
    }

    /// <summary>Takes the first version that has text. That is the plain one, whose lines are the file's.</summary>
    private void ReadAlternatives(Multipart alternatives, int depth)
    {
        int before = passages.Count;
        foreach (MimeEntity version in alternatives.OrderBy(IsStub))
        {
            if (passages.Count == before)
            {
                ReadEntity(version, depth + 1);
            }
        }
    }

    private bool IsStub(MimeEntity entity) =>
        entity is TextPart { IsPlain: true, Content: not null } part
        && PartText.Decode(part, input) is { Length: < StubCharacters } text
        && PointerToHtml().IsMatch(text);

    private void ReadText(TextPart part)
    {
        string text = PartText.Decode(part, input);
        if (PgpMessage().IsMatch(text))
        {
            throw input.Fault(Encrypted);
        }

        int firstLine = LineAt(headerEnds.GetValueOrDefault(part));
        List<MailLine> lines = PartText.Lines(part, text, firstLine);
        passages.AddRange(part.IsHtml ? HtmlBody.Read(text, lines, input) : PlainBody.Read(lines, part, input.Options));
    }

    /// <summary>The file's line for an offset in the message. Offsets mostly rise, so the count goes on.</summary>
    private int LineAt(long offset)
    {
        int end = (int)Math.Clamp(offset, 0, raw.Bytes.Length);
        if (end < countedBytes)
        {
            countedBytes = 0;
            countedLines = 0;
        }

        countedLines += raw.Bytes.AsSpan(countedBytes..end).Count((byte)'\n');
        countedBytes = end;
        return raw.FirstLine + countedLines;
    }

    [GeneratedRegex(@"^-----BEGIN PGP MESSAGE-----\r?$", RegexOptions.Multiline)]
    private static partial Regex PgpMessage();

    [GeneratedRegex(@"(?i:view|support|enable|display|capable).*\bHTML\b|\bHTML\b.*(?i:client|version|viewer|reader)")]
    private static partial Regex PointerToHtml();
}
