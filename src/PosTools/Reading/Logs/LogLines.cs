namespace PosTools.Reading.Logs;

/// <summary>A line of a log as it is written, what it was read as, and the entry that it belongs to.</summary>
/// <param name="Number">The line's number, from 1.</param>
/// <param name="Written">The line as it stands in the file.</param>
/// <param name="Parsed">The line taken apart. A continuation has its entry's time and level.</param>
/// <param name="Entry">Equal for the lines of one entry.</param>
internal readonly record struct ReadLine(int Number, string Written, LogLine Parsed, long Entry);

/// <summary>
/// Takes a log's lines apart in order. It reads a block ahead, to learn headers before it needs them.
/// </summary>
internal sealed class LogLines : IDisposable
{
    private const int FirstBlockLines = 2_000;

    /// <summary>Later blocks are short, so that their lines are gone before the garbage collector moves them.</summary>
    private const int LaterBlockLines = 200;

    private const int BlockCharacters = 1_000_000;

    private readonly LineParser parser = new();
    private readonly Continuation continuation;
    private readonly List<(string Written, SeenLine Seen)> block = [];
    private readonly Queue<ReadLine> ready = new();
    private IEnumerator<string>? source;
    private int blockLines = FirstBlockLines;
    private int nextNumber;
    private long entry;

    public LogLines(IEnumerable<string> lines)
    {
        continuation = new Continuation(parser);
        GoOnWith(lines, firstNumber: 1);
    }

    /// <summary>Drops the lines that are left for these, and keeps what it has learned.</summary>
    public void GoOnWith(IEnumerable<string> lines, int firstNumber)
    {
        source?.Dispose();
        source = lines.GetEnumerator();
        nextNumber = firstNumber;
        ready.Clear();
    }

    public ReadLine? Next() => ready.Count > 0 || ReadBlock() ? ready.Dequeue() : null;

    /// <summary>The entry of the next line that has text, without taking that line; null at the end.</summary>
    public long? PeekAtEntry()
    {
        long? next = FirstReadyEntry();
        return next is null && ready.Count < LaterBlockLines && ReadBlock() ? FirstReadyEntry() : next;
    }

    /// <summary>Reads a line that is not from the source.</summary>
    public ReadLine ReadApart(string line, int number) => Parse(line, parser.See(line), number);

    /// <summary>Takes another spelling of a line apart, as a line of the same entry.</summary>
    public LogLine ParseAgain(in ReadLine line, string spelling)
    {
        LogLine parsed = parser.Parse(parser.See(spelling));
        return parsed with { Time = line.Parsed.Time, TimeHints = line.Parsed.TimeHints, Level = line.Parsed.Level };
    }

    public void Dispose() => source?.Dispose();

    private long? FirstReadyEntry()
    {
        foreach (ReadLine line in ready)
        {
            if (line.Parsed.Role != LineRole.Nothing)
            {
                return line.Entry;
            }
        }

        return null;
    }

    private bool ReadBlock()
    {
        block.Clear();
        long characters = 0;
        while (block.Count < blockLines && characters < BlockCharacters && source!.MoveNext())
        {
            block.Add((source.Current, parser.See(source.Current)));
            characters += source.Current.Length;
        }

        foreach ((string written, SeenLine seen) in block)
        {
            ready.Enqueue(Parse(written, seen, nextNumber));
            nextNumber++;
        }

        blockLines = LaterBlockLines;
        return block.Count > 0;
    }

    private ReadLine Parse(string written, SeenLine seen, int number)
    {
        LogLine parsed = parser.Parse(seen);
        if (parsed.Role == LineRole.Nothing)
        {
            return new ReadLine(number, written, parsed, entry);
        }

        if (continuation.Accepts(parsed))
        {
            return new ReadLine(number, written, continuation.Inherit(parsed), entry);
        }

        entry++;
        return new ReadLine(number, written, parsed, entry);
    }
}
