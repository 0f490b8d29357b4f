using MimeKit;
using PosTools.Reading.Input;
using PosTools.Text.Passages;

namespace PosTools.Documents.Mail;

/// <summary>Reads one message: its subject and its body.</summary>
internal sealed class MessageReader(DocumentInput input, UnreadText unread)
{
    private readonly MailDecoder decoder = new(input);

    public List<Passage> Read(RawMessage raw)
    {
        using var message = new ParsedMessage(raw, input);
        Passage? subject = Subject(message);
        BodyText body = new PartReader(message, decoder, input, RoleOf(message.Mime, subject)).Read();
        bool isEmptied = body.Unread.Count == 0 && !BodyText.SaysSomething(body.Passages);
        foreach ((int line, string cause) in isEmptied ? body.LeftOut : body.Unread)
        {
            unread.Add("line", line, cause);
        }

        foreach (Passage passage in body.Passages)
        {
            passage.Section = subject?.Text;
        }

        return subject is null ? body.Passages : [subject, .. body.Passages];
    }

    private static MessageRole RoleOf(MimeMessage message, Passage? subject)
    {
        bool namesAnother =
            message.Headers.Contains(HeaderId.InReplyTo) || message.Headers.Contains(HeaderId.References);
        if (namesAnother || MailPhrases.ReplyPrefix().IsMatch(subject?.Text ?? ""))
        {
            return MessageRole.ReplyOrForward;
        }

        return subject is null ? MessageRole.Unknown : MessageRole.New;
    }

    private Passage? Subject(ParsedMessage message)
    {
        Header? header = message.Mime.Headers.FirstOrDefault(static header => header.Id == HeaderId.Subject);
        if (header is null)
        {
            return null;
        }

        int spaces = header.RawValue.TakeWhile(static value => value is (byte)' ' or (byte)'\t').Count();
        int column = header.RawField.Length + ":".Length + spaces + 1;
        string? bodyCharset = message.Mime.BodyParts.OfType<TextPart>().FirstOrDefault()?.ContentType.Charset;
        var builder = new PassageBuilder();
        builder.Append(decoder.Decode(header, bodyCharset), new SourcePlace(message.LineOf(header), column));
        Passage? subject = builder.Build(PassageKinds.Subject);
        subject?.Section = subject.Text;
        return subject;
    }
}
