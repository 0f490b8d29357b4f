using PosTools.Reading.Input;

namespace PosTools.Reading.Logs;

/// <summary>
/// Reads a log whose lines are handed over one by one, as Get-Content does. It reads the file alongside, so a line is
/// taken apart just as it is by path, and an entry is given as soon as the file shows that no more of it is written.
/// </summary>
/// <param name="file">The file; null if it is not on this machine, and then each entry waits for the next.</param>
internal sealed class PipedLog(DocumentInput? file) : FileAlongside(file), ILineReader, IDisposable
{
    private readonly LogLines lines = new(file?.ReadLines() ?? [], file?.Describe);
    private readonly EntryBuilder entries = new();
    private ReadLine? current;

    public IEnumerable<Passage> Add(string line, int number)
    {
        ReadLine read = MoveTo(line, number) ? AsDecoded(current!.Value, line) : lines.ReadApart(line, number);
        if (entries.Add(read) is { } earlier)
        {
            yield return earlier;
        }

        bool isWhole = HasFile && lines.PeekAtEntry() != read.Entry;
        if (isWhole && entries.Flush() is { } entry)
        {
            yield return entry;
        }
    }

    public IEnumerable<Passage> Finish() => entries.Flush() is { } last ? [last] : [];

    public void Dispose() => lines.Dispose();

    protected override (int Number, string Written)? MoveNext()
    {
        current = lines.Next();
        return current is { } line ? (line.Number, line.Written) : null;
    }

    protected override void GoOnWith(IEnumerable<string> rest, int firstNumber) => lines.GoOnWith(rest, firstNumber);

    /// <summary>Where the two decodings differ, the caller's holds.</summary>
    private ReadLine AsDecoded(ReadLine found, string line) =>
        found.Written == line ? found : found with { Parsed = lines.ParseAgain(found, line) };
}
