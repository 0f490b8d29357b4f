using PosTools.Text.Values;

namespace PosTools.Reading.Logs;

/// <summary>Decides whether a line belongs to the entry before it.</summary>
internal sealed class Continuation(LineParser parser)
{
    private LogLine entry = LogLine.Nothing;
    private bool isInTrace;

    /// <summary>Whether the line goes on with the current entry. If it does not, that entry is over.</summary>
    public bool Accepts(LogLine line)
    {
        bool continues = entry.Role != LineRole.Nothing && line.Wrapper?.Host == entry.Wrapper?.Host && Continues(line);
        if (!continues)
        {
            entry = line;
        }
        else if (entry.Role == LineRole.HeaderAlone)
        {
            entry = entry with { Role = LineRole.Entry, Level = line.Level };
        }

        string text = line.Message.Text;
        isInTrace = continues && (StackTraces.IsFrame(text) || (isInTrace && StackTraces.MayGoOn(text)));
        return continues;
    }

    /// <summary>A continuation with its entry's time and level, in case it has to stand alone.</summary>
    public LogLine Inherit(LogLine line) =>
        line with
        {
            Time = entry.Time ?? line.Time,
            TimeHints = entry.TimeHints,
            Level = entry.Level ?? line.Level,
        };

    /// <summary>A line such as "-- Reboot --" separates entries, and belongs to none.</summary>
    private static bool IsBanner(string line) =>
        line.HasAt(0, "--------- ") || (line.HasAt(0, "-- ") && line.EndsWith(" --", StringComparison.Ordinal));

    /// <summary>
    /// An error must not hide in a harmless entry. It is a part of the entry above only in a log where every entry has
    /// a
    /// header, or where that entry is an alarm already.
    /// </summary>
    private bool IsOwnAlarm(LogLine line)
    {
        bool needsHeader = parser.HasHeaders && line.Wrapper is null;
        bool isPartOfEntry = entry.Role == LineRole.Entry && (needsHeader || Levels.IsAlarm(entry.Level));
        return !isPartOfEntry || MessageOpening.Of(line.Message.Text).IsDiagnostic;
    }

    private bool Continues(LogLine line)
    {
        if (line.Role == LineRole.Rest || (entry.Role == LineRole.HeaderAlone && !line.HasOwnTime))
        {
            return true;
        }

        string text = line.Message.Text;
        if (line.Role != LineRole.Bare || IsBanner(text))
        {
            return false;
        }

        bool hasHeader = entry.Role == LineRole.Entry;
        bool isTrace = StackTraces.IsFrame(text) || (isInTrace && StackTraces.MayGoOn(text));
        if (isTrace || (StackTraces.IsException(text) && (hasHeader || isInTrace || Levels.IsAlarm(entry.Level))))
        {
            return true;
        }

        if (line.Wrapper?.Stream != entry.Wrapper?.Stream)
        {
            return false;
        }

        if (Levels.IsAlarm(line.Level) && IsOwnAlarm(line))
        {
            return false;
        }

        // A container stamps every line, so its lines are all of the log's habit or none.
        bool isUnderTime = entry.HasOwnTime && line.Wrapper is null;
        return hasHeader
            ? line.IsIndented || isUnderTime || parser.HasHeaders
            : Levels.IsAlarm(entry.Level) && StackTraces.IsExcerpt(text);
    }
}
