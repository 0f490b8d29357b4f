using PosTools.Text.Values;

namespace PosTools.Reading.Logs;

/// <summary>Decides whether a line with no header belongs to the entry before it.</summary>
internal sealed class Continuation(LineParser parser)
{
    private LogLine entry;

    /// <summary>Whether the line goes on with the current entry. If it does not, that entry is over.</summary>
    public bool Accepts(in LogLine line)
    {
        bool mayContinue = line.Role == LineRole.Bare && entry.Role == LineRole.Entry && !IsBanner(line.Message.Text);
        if (mayContinue && (line.IsIndented || entry.Time is not null || parser.HasHeaders))
        {
            return true;
        }

        entry = line;
        return false;
    }

    /// <summary>A continuation that has to stand alone, with its entry's time and level.</summary>
    public LogLine Inherit(in LogLine line) =>
        line with
        {
            Time = entry.Time ?? line.Time,
            TimeHints = entry.TimeHints,
            Level = entry.Level ?? line.Level,
        };

    /// <summary>A line such as "-- Reboot --" parts entries, and belongs to none.</summary>
    private static bool IsBanner(string line) =>
        line.HasAt(0, "--------- ") || (line.HasAt(0, "-- ") && line.EndsWith(" --", StringComparison.Ordinal));
}
