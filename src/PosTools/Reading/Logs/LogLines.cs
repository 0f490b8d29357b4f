using PosTools.Infrastructure.Checks;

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
    private readonly Action<string>? describe;
    private readonly List<string> written = [];
    private readonly List<InnerLine> block = [];
    private readonly Queue<ReadLine> ready = new();
    private IEnumerator<string>? source;
    private int blockLines = FirstBlockLines;
    private int nextNumber;
    private long entry;

    /// <param name="lines">The log's lines.</param>
    /// <param name="describe">Is told what the first block has taught, in sentences that lack their subject.</param>
    public LogLines(IEnumerable<string> lines, Action<string>? describe = null)
    {
        this.describe = describe;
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
        FillBlock();
        CutLines.Join(block);
        List<SeenLine> seen = block.ConvertAll(line => parser.See(line));
        for (int index = 0; index < seen.Count; index++)
        {
            ready.Enqueue(Parse(written[index], seen[index], nextNumber));
            nextNumber++;
        }

        if (describe is not null && blockLines == FirstBlockLines)
        {
            parser.Describe().ToList().ForEach(describe);
        }

        blockLines = LaterBlockLines;
        return block.Count > 0;
    }

    /// <summary>A block does not end inside a line that a container's runtime has cut.</summary>
    private void FillBlock()
    {
        written.Clear();
        block.Clear();
        long characters = 0;
        bool isFull = false;
        while (!isFull && source!.MoveNext())
        {
            InnerLine line = parser.Unwrap(source.Current);
            written.Add(source.Current);
            block.Add(line);
            characters += source.Current.Length;
            isFull = line.Wrapper is { IsPartial: true }
                ? characters >= Limits.DataLineCharacters
                : block.Count >= blockLines || characters >= BlockCharacters;
        }
    }

    private ReadLine Parse(string line, SeenLine seen, int number)
    {
        LogLine parsed = parser.Parse(seen);
        if (parsed.Role == LineRole.Nothing)
        {
            return new ReadLine(number, line, parsed, entry);
        }

        if (continuation.Accepts(parsed))
        {
            return new ReadLine(number, line, continuation.Inherit(parsed), entry);
        }

        entry++;
        return new ReadLine(number, line, parsed, entry);
    }
}
