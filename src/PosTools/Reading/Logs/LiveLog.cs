namespace PosTools.Reading.Logs;

/// <summary>Reads a log that is still being written: no line waits for the next.</summary>
internal sealed class LiveLog
{
    private readonly LineParser parser = new();
    private readonly EntryBuilder builder = new();
    private readonly Continuation continuation;

    /// <param name="sample">The head of the file, to learn from. It may be empty.</param>
    public LiveLog(IReadOnlyList<string> sample)
    {
        continuation = new Continuation(parser);
        foreach (string line in sample)
        {
            parser.See(line);
        }
    }

    /// <summary>
    /// The line's passage, or null for a blank line or a directive. A continuation has its entry's time and level.
    /// </summary>
    public Passage? Read(string line, int number)
    {
        LogLine parsed = parser.Parse(parser.See(line));
        if (parsed.Role == LineRole.Nothing)
        {
            return null;
        }

        builder.Start(continuation.Accepts(parsed) ? continuation.Inherit(parsed) : parsed, number);
        return builder.Build();
    }
}
