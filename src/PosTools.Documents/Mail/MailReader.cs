using PosTools.Reading.Input;

namespace PosTools.Documents.Mail;

/// <summary>Reads a message, or an mbox message by message.</summary>
internal static class MailReader
{
    public static IEnumerable<Passage> Read(DocumentInput input)
    {
        // Without this, MimeKit reads every legacy character set as Latin-1.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        DocumentInput source = IsWide(input)
            ? DocumentInput.OfText(input.ReadText(), input.Path, input.Options)
            : input;
        using Stream stream = source.Open();
        var messages = new MessageReader(source, input.Unread);
        var faults = new MailFaults(input);
        foreach (RawMessage raw in Mailbox.Split(stream, source))
        {
            List<Passage> passages = [];
            try
            {
                passages = messages.Read(raw);
            }
            catch (PosToolsException fault) when (raw.IsInMailbox)
            {
                faults.Add(fault, raw.FirstLine);
            }

            foreach (Passage passage in passages)
            {
                yield return passage;
            }
        }

        faults.ThrowIfAny();
    }

    /// <summary>Whether the file is in UTF-16 or UTF-32, as Windows PowerShell's redirection writes it.</summary>
    private static bool IsWide(DocumentInput input)
    {
        using Stream stream = input.Open();
        const int FirstMarkByte = 0xFE;
        return input.Encoding is UnicodeEncoding or UTF32Encoding || stream.ReadByte() >= FirstMarkByte;
    }

    /// <summary>One bad message must not cost the rest of a mailbox, so its error waits until the end.</summary>
    private sealed class MailFaults(DocumentInput input)
    {
        private const int MostListed = 10;
        private readonly List<int> lines = [];
        private PosToolsException? first;

        public void Add(PosToolsException fault, int line)
        {
            first ??= fault;
            lines.Add(line);
        }

        public void ThrowIfAny()
        {
            if (first is not null)
            {
                string listed = string.Join(", ", lines.Take(MostListed));
                string cause = first.Message.Replace($"'{input.Name}' ", "");
                throw input.Fault(
                    Invariant($"has messages that were left out ({lines.Count}, at line {listed}). The first {cause}"),
                    first
                );
            }
        }
    }
}
