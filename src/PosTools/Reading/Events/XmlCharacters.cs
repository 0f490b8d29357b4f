using PosTools.Reading.Files;
using PosTools.Reading.Input;

namespace PosTools.Reading.Events;

/// <summary>
/// A file's text for an XML parser. Windows writes an event's control characters as they are, which XML forbids, so
/// they become spaces.
/// </summary>
internal sealed class XmlCharacters(TextFile file, DocumentInput input) : TextReader
{
    private int at;
    private int end;
    private long eventStart;

    /// <summary>Only one event is held in memory, so the limit on a document's size is that of each event.</summary>
    public void StartEvent() => eventStart = file.BytesRead;

    public override int Read(char[] buffer, int index, int count)
    {
        while (at == end)
        {
            input.Options.Cancellation.ThrowIfCancellationRequested();
            input.CheckSize(file.BytesRead - eventStart);
            (at, end) = (0, file.Read());
        }

        int taken = Math.Max(0, Math.Min(count, end - at));
        for (int i = 0; i < taken; i++)
        {
            char c = file.Block[at + i];
            bool isForbidden = c is (< ' ' and not ('\t' or '\n' or '\r')) or >= '\uFFFE';
            buffer[index + i] = isForbidden ? ' ' : c;
        }

        at += taken;
        return taken;
    }
}
