namespace PosTools.Reading.Records;

/// <summary>Changes the text of a record's message, and keeps the place of each character.</summary>
internal static class MessageText
{
    /// <summary>The message with more lines after it, such as those of a stack trace.</summary>
    public static Passage Join(Passage message, IReadOnlyList<Passage> more)
    {
        if (more.Count == 0)
        {
            return message;
        }

        List<Passage> parts = message.Text.Length == 0 ? [.. more] : [message, .. more];
        string text = string.Join("\n", parts.Select(static part => part.Text));

        // One place more for each part is that of the line feed after it.
        return message.WithText(
            text,
            parts.SelectMany(static part => Enumerable.Range(0, part.Text.Length + 1).Select(part.Locate))
        );
    }
}
