using PosTools.Text.Passages;
using PosTools.Text.Values;

namespace PosTools.Reading.Logs;

internal enum LineRole
{
    /// <summary>A blank line, or one that describes the file.</summary>
    Nothing,
    Entry,

    /// <summary>A line with no header, which may go on with the entry before it.</summary>
    Bare,

    /// <summary>A header whose level and message are on the next line.</summary>
    HeaderAlone,

    /// <summary>A line that its format marks as going on with the entry before it.</summary>
    Rest,
}

/// <summary>One line of a log, taken apart. The parser fills it in, as a copy for each part would cost time.</summary>
internal sealed record LogLine(LineRole Role, PlacedText Message)
{
    public static readonly LogLine Nothing = new(LineRole.Nothing, PlacedText.OfLine(string.Empty));

    public string? Header { get; init; }

    public string? Time { get; set; }

    public TimeHints TimeHints { get; init; }

    public string? Level { get; set; }

    /// <summary>Gives what the format itself says of the entry's origin; null to go by the header's shape.</summary>
    public Func<Passage, LogOrigin>? FindOrigin { get; init; }

    /// <summary>The JSON record that the line holds, if any.</summary>
    public object? Record { get; init; }

    /// <summary>What a container's runtime put round the line, if anything.</summary>
    public Wrapper? Wrapper { get; set; }

    public bool HasOwnTime => Time is not null;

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
