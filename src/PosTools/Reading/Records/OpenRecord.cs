using PosTools.Infrastructure.Checks;
using PosTools.Text.Passages;
using PosTools.Text.Values;

namespace PosTools.Reading.Records;

/// <summary>
/// Holds the last message of JSON lines, while plain lines such as a stack trace's may still join it.
/// </summary>
internal sealed class OpenRecord
{
    private readonly List<Passage> lines = [];
    private Passage? message;
    private int length;

    // Lines that come after the message was given still belong to it.
    private Passage? owner;

    /// <summary>Starts on a message; with null, on lines that belong to none. Flush the one before first.</summary>
    public void Start(Passage? next)
    {
        message = next;
        owner = next;
        length = next?.Text.Length ?? 0;
    }

    /// <summary>Takes a plain line that is not blank, and gives the message if that was full.</summary>
    public Passage? Add(string line, int number)
    {
        Passage? full = length >= Limits.EntryCharacters ? Flush() : null;
        string text = message is null ? line.Trim() : line.TrimEnd();
        int column = line.TrimEnd().Length - text.Length + 1;
        Passage plain = PrintableText.Of(Passage.Placed(text, new SourcePlace(number, column)));
        length += text.Length;
        if (message is not null)
        {
            lines.Add(plain);
            return full;
        }

        message = plain;
        plain.Time = owner?.Time;
        plain.Level = owner?.Level ?? MessageOpening.Of(plain.Text).Level;
        plain.Host = owner?.Host;
        plain.Component = owner?.Component;
        return full;
    }

    /// <summary>Gives the message with its lines; null when none is open.</summary>
    public Passage? Flush()
    {
        Passage? whole = message is null ? null : MessageText.Join(message, lines);
        message = null;
        length = 0;
        lines.Clear();
        return whole;
    }
}
