using PosTools.Text.Values;

namespace PosTools.Reading.Times;

/// <summary>Where some times come from, which tells what each alone leaves unsaid.</summary>
/// <param name="path">The file, if there is one. It need not be on this machine.</param>
/// <param name="readAgain">
/// Reads the document from its start, with a passage for each date; null if that cannot be done.
/// </param>
internal sealed class TimeSource(string? path, Func<IEnumerable<Passage>>? readAgain)
{
    /// <summary>What warnings call it.</summary>
    public string Name => path is null ? "the input" : $"'{path}'";

    /// <summary>In UTC. It is asked anew each time, as a log that is being followed goes on changing.</summary>
    public DateTime LastChange()
    {
        if (!File.Exists(path))
        {
            return DateTime.UtcNow;
        }

        // Builds and archives that drop a file's time set it to 1970 or 1980.
        const int LastUnsetYear = 1980;
        DateTime changed = File.GetLastWriteTimeUtc(path);
        return changed.Year > LastUnsetYear ? changed : DateTime.UtcNow;
    }

    /// <summary>The dates up to the end or to a fault, which the reading proper reports when it gets there.</summary>
    public IEnumerable<WrittenDate> ReadDates()
    {
        using IEnumerator<Passage> passages = (readAgain?.Invoke() ?? []).GetEnumerator();
        while (TryMoveNext(passages))
        {
            if (passages.Current.Time is { } text && WrittenTime.Read(text, passages.Current.TimeHints) is { } time)
            {
                yield return time.Date;
            }
        }
    }

    private static bool TryMoveNext(IEnumerator<Passage> passages)
    {
        try
        {
            return passages.MoveNext();
        }
        catch (Exception error) when (error is PosToolsException or IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
