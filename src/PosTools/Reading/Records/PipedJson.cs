using PosTools.Reading.Input;

namespace PosTools.Reading.Records;

/// <summary>
/// Reads JSON lines that are handed over one by one. A record is given as soon as the file shows that no stack trace,
/// or no more of one, is written after it.
/// </summary>
/// <param name="reader">Reads the lines.</param>
/// <param name="file">The file; null if the lines come from a program, and then each is given at once.</param>
internal sealed class PipedJson(JsonReader reader, DocumentInput? file) : FileAlongside(file), ILineReader, IDisposable
{
    /// <summary>A record does not wait behind more blank lines than this.</summary>
    private const int MostLinesAhead = 1_000;

    private readonly Queue<string> ahead = new();
    private IEnumerator<string> lines = (file?.ReadLines() ?? []).GetEnumerator();
    private int nextNumber = 1;

    public IEnumerable<Passage> Add(string line, int number)
    {
        IEnumerable<Passage> finished = reader.Add(line, number);
        bool goesOn = MoveTo(line, number) && PeekAtText() is { } next && !JsonReader.StartsRecord(next);
        return goesOn ? finished : [.. finished, .. reader.Flush()];
    }

    public IEnumerable<Passage> Finish() => reader.Finish();

    public void Dispose() => lines.Dispose();

    protected override (int Number, string Written)? MoveNext()
    {
        bool hasLine = ahead.Count > 0 || ReadAhead();
        return hasLine ? (nextNumber++, ahead.Dequeue()) : null;
    }

    protected override void GoOnWith(IEnumerable<string> rest, int firstNumber)
    {
        lines.Dispose();
        lines = rest.GetEnumerator();
        nextNumber = firstNumber;
        ahead.Clear();
    }

    /// <summary>The next line that is not blank, without moving to it; null at the end.</summary>
    private string? PeekAtText()
    {
        string? last = ahead.LastOrDefault();
        while (string.IsNullOrWhiteSpace(last) && ahead.Count < MostLinesAhead && ReadAhead())
        {
            last = lines.Current;
        }

        return string.IsNullOrWhiteSpace(last) ? null : last;
    }

    private bool ReadAhead()
    {
        if (!lines.MoveNext())
        {
            return false;
        }

        ahead.Enqueue(lines.Current);
        return true;
    }
}
