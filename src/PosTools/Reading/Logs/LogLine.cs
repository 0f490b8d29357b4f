using PosTools.Text.Values;

namespace PosTools.Reading.Logs;

internal enum LineRole
{
    /// <summary>A blank line, or one that describes the file.</summary>
    Nothing,
    Entry,

    /// <summary>A line with no header, which may go on with the entry before it.</summary>
    Bare,
}

/// <summary>One line of a log, taken apart.</summary>
internal readonly record struct LogLine(LineRole Role, PlacedText Message)
{
    public string? Header { get; init; }

    public string? Time { get; init; }

    public TimeHints TimeHints { get; init; }

    public string? Level { get; init; }

    public bool IsIndented => char.IsWhiteSpace(Message.Text.At(0));

    /// <summary>An entry whose message is a part of the line, and whose header is all before that.</summary>
    public static LogLine Entry(PlacedText line, int start, int end)
    {
        start = Math.Min(line.Text.SkipWhiteSpace(start), end);
        int headerEnd = line.Text.TrimmedEnd(0, start);
        return new LogLine(LineRole.Entry, line.Slice(start, end))
        {
            Header = headerEnd == 0 ? null : line.Text.Substring(0, headerEnd),
        };
    }
}
