using PosTools.Text.Passages;
using PosTools.Text.Values;

namespace PosTools.Reading.Logs;

/// <summary>The two formats of Configuration Manager and Intune, which put the header after the message.</summary>
internal sealed class ConfigMgrFormats
{
    private const string ClientStart = "<![LOG[";
    private const string ClientEnd = "]LOG]!><";
    private const string ServerEnd = "$$<";

    // A client's message may have any lines inside it, such as another program's log.
    private bool isInMessage;

    public LogLine? Read(PlacedText placed)
    {
        string line = placed.Text;
        bool opens = line.HasAt(0, ClientStart);
        if (!opens && !isInMessage)
        {
            return ReadClientEnd(placed, start: 0, LineRole.Rest) ?? ReadServer(placed);
        }

        int start = opens ? ClientStart.Length : 0;
        LineRole role = opens ? LineRole.Entry : LineRole.Rest;
        LogLine? last = ReadClientEnd(placed, start, role);
        isInMessage = last is null;
        return last ?? Message(placed, start, line.Length, role);
    }

    private static LogLine Message(PlacedText placed, int start, int end, LineRole role) =>
        role == LineRole.Entry ? LogLine.Entry(placed, start, end) : new LogLine(role, placed.Slice(start, end));

    /// <summary>The last line of a client's message, with the attributes that follow it; or null.</summary>
    private static LogLine? ReadClientEnd(PlacedText placed, int start, LineRole role)
    {
        string line = placed.Text;
        int end = EndsInTag(line) ? line.LastIndexOf(ClientEnd, StringComparison.Ordinal) : -1;
        if (end < start)
        {
            return null;
        }

        string? Attribute(string name) => PairFormat.Find(line, end + ClientEnd.Length, name);
        string time = $"{Attribute("date")} {Attribute("time")}".Trim();
        string? level = Attribute("type") switch
        {
            "0" or "1" => Levels.Info,
            "2" => Levels.Warning,
            "3" => Levels.Error,
            _ => null,
        };
        return Message(placed, start, end, role) with
        {
            Time = time.Length == 0 ? null : time,
            TimeHints = TimeHints.ConfigMgr,
            Level = level,
            FindOrigin = _ => new LogOrigin(Component: Attribute("component") is { Length: > 0 } name ? name : null),
        };
    }

    /// <summary>
    /// "message  $$&lt;component&gt;&lt;time&gt;&lt;thread&gt;", where a tilde stands for a line's end.
    /// </summary>
    private static LogLine? ReadServer(PlacedText placed)
    {
        string line = placed.Text;
        int end = EndsInTag(line) ? line.LastIndexOf(ServerEnd, StringComparison.Ordinal) : -1;
        string[] tags = end < 0 ? [] : line.Substring(end + ServerEnd.Length).Split(["><"], StringSplitOptions.None);
        if (tags is not [string component, string time, _])
        {
            return null;
        }

        int start = line.SkipWhile(0, static c => c is '~' or ' ');
        while (end > start && line[end - 1] is '~' or ' ')
        {
            end--;
        }

        return new LogLine(LineRole.Entry, placed.Slice(start, end))
        {
            Time = time,
            TimeHints = TimeHints.ConfigMgr,
            FindOrigin = _ => new LogOrigin(Component: component.Length > 0 ? component : null),
        };
    }

    private static bool EndsInTag(string line) => line.At(line.TrimmedEnd(0, line.Length) - 1) == '>';
}
