using PosTools.Reading.Files;
using PosTools.Reading.Input;

namespace PosTools.Reading.Logs;

/// <summary>
/// Reads a log whose lines are handed over one by one, as Get-Content does. It reads the file alongside, so a line is
/// taken apart just as it is by path, and an entry is given as soon as the file shows that no more of it is written.
/// </summary>
/// <param name="file">The file; null if it is not on this machine, and then each entry waits for the next.</param>
internal sealed class PipedLog(DocumentInput? file) : ILineReader, IDisposable
{
    private readonly LogLines lines = new(file?.ReadLines() ?? [], file?.Describe);
    private readonly EntryBuilder entries = new();
    private bool isFileLost;

    public IEnumerable<Passage> Add(string line, int number)
    {
        ReadLine read = Find(line, number) ?? FindNearEnd(line, number) ?? lines.ReadApart(line, number);
        if (entries.Add(read) is { } earlier)
        {
            yield return earlier;
        }

        bool isWhole = file is not null && lines.PeekAtEntry() != read.Entry;
        if (isWhole && entries.Flush() is { } entry)
        {
            yield return entry;
        }
    }

    public IEnumerable<Passage> Finish() => entries.Flush() is { } last ? [last] : [];

    public void Dispose() => lines.Dispose();

    private ReadLine? Find(string line, int number)
    {
        ReadLine? next = lines.Next();
        while (next?.Number < number)
        {
            next = lines.Next();
        }

        if (next is not { } found || !PipedLines.AreAlike(found.Written, line))
        {
            return null;
        }

        // Where the two decodings differ, the caller's holds.
        return found.Written == line ? found : found with { Parsed = lines.ParseAgain(found, line) };
    }

    /// <summary>The line was written after the file was read, or is numbered from elsewhere, as by -Tail.</summary>
    private ReadLine? FindNearEnd(string line, int number)
    {
        if (
            file?.Path is null
            || PipedLines.FindNearEnd(file.Path, file.Encoding, line, isFileLost) is not var (end, at)
        )
        {
            isFileLost = true;
            lines.GoOnWith([], number);
            return null;
        }

        isFileLost = false;
        lines.GoOnWith(end, number - at);
        return Find(line, number);
    }
}
