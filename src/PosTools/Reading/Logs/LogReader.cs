namespace PosTools.Reading.Logs;

/// <summary>Reads a whole log.</summary>
internal static class LogReader
{
    /// <summary>A passage for each entry, with its stack trace and wrapped lines.</summary>
    public static IEnumerable<Passage> Read(IEnumerable<string> lines, Action<string>? describe = null)
    {
        using var log = new LogLines(lines, describe);
        var entries = new EntryBuilder();
        while (log.Next() is { } line)
        {
            if (entries.Add(line) is { } finished)
            {
                yield return finished;
            }
        }

        if (entries.Flush() is { } last)
        {
            yield return last;
        }
    }
}
