using PosTools.Reading.Records;
using PosTools.Text.Passages;
using PosTools.Text.Values;

namespace PosTools.Reading.Logs;

/// <summary>The formats that mark their own message, so that there is nothing to learn.</summary>
internal sealed class DeclaredFormats
{
    private readonly ConfigMgrFormats configMgr = new();
    private readonly W3cFormat w3c = new();

    /// <summary>The names of those that have been met, for people.</summary>
    public HashSet<string> Met { get; } = [];

    public static string? TimeAt(string line, int start)
    {
        int end = TimeScanner.End(line, start);
        return end == start ? null : line.Between(start, end);
    }

    /// <summary>The line taken apart, or null if it is in none of these formats.</summary>
    public LogLine? Read(in InnerLine line)
    {
        PlacedText placed = line.Text;
        return Note("Configuration Manager's format", configMgr.Read(placed))
            ?? Note("W3C's named columns", w3c.Read(placed))
            ?? Note("RFC 5424's header", ReadStructured(placed))
            ?? Note("a JSON record", ReadRecord(line))
            ?? Note("key=value pairs", PairFormat.Starts(placed.Text) ? PairFormat.Read(placed) : null)
            ?? Note("java.util.logging's header", ReadHeaderAlone(placed));
    }

    /// <summary>
    /// Outside a wrapper, JSON with neither time nor level is likelier to be data that an entry shows.
    /// </summary>
    private static LogLine? ReadRecord(in InnerLine line)
    {
        Passage? record = line.Text.Text.At(0) == '{' ? JsonLine.TryRead(line.Text.Text) : null;
        if (record is null || (line.Wrapper is null && record is { Time: null, Level: null }))
        {
            return null;
        }

        return new LogLine(LineRole.Entry, line.Text.Within(record))
        {
            Time = record.Time,
            TimeHints = record.TimeHints,
            Level = record.Level,
            Record = record.Source,
            FindOrigin = _ => new LogOrigin(record.Host, record.Component, record.EventId),
        };
    }

    /// <summary>RFC 5424: priority and version, time, host, application, process, id, structured data.</summary>
    private static LogLine? ReadStructured(PlacedText placed)
    {
        const string Version = "1 ";
        const int PlainFields = 5;
        string line = placed.Text;
        int position = 0;
        string? level = line.At(0) == '<' ? Priority.Read(line, out position) : null;
        if (level is null || !line.HasAt(position, Version))
        {
            return null;
        }

        int timeStart = position + Version.Length;
        string[] fields = line.Substring(timeStart).Split([' '], PlainFields + 1);
        position = fields.Length > PlainFields ? line.Length - fields[PlainFields].Length : line.Length;
        position += line.At(position) == '-' ? 1 : 0;
        while (line.At(position) == '[')
        {
            position = ElementEnd(line, position);
        }

        position = line.SkipSpaces(position);
        position += line.At(position) == '\uFEFF' ? 1 : 0;
        string? Given(int index) => index < fields.Length && fields[index] != "-" ? fields[index] : null;
        return LogLine.Entry(placed, position, line.Length) with
        {
            Time = TimeAt(line, timeStart),
            Level = level,
            FindOrigin = _ => new LogOrigin(Host: Given(1), Component: Given(2), EventId: Given(4)),
        };
    }

    private static int ElementEnd(string line, int position)
    {
        while (position < line.Length && line[position] != ']')
        {
            position = (line[position] == '"' ? line.QuoteEnd(position + 1) : position) + 1;
        }

        return Math.Min(position + 1, line.Length);
    }

    /// <summary>The first of java.util.logging's two lines: "Mar 01, 2024 8:00:00 AM shop.Orders save".</summary>
    private static LogLine? ReadHeaderAlone(PlacedText placed)
    {
        string line = placed.Text;
        bool hasItsDate = char.IsLetter(line.At(0)) && line.At("Mar 01".Length) == ',';
        if (!hasItsDate || TimeAt(line, 0) is not { } time)
        {
            return null;
        }

        string[] source = line.Substring(time.Length).Split([' '], StringSplitOptions.RemoveEmptyEntries);
        if (source is not ([_] or [_, _]) || !source[0].Trim('.').Contains('.') || source[0].Contains(':'))
        {
            return null;
        }

        return LogLine.Entry(placed, line.Length, line.Length) with
        {
            Role = LineRole.HeaderAlone,
            Time = time,
            FindOrigin = _ => new LogOrigin(Component: source[0]),
        };
    }

    private LogLine? Note(string format, LogLine? line)
    {
        if (line is not null)
        {
            Met.Add(format);
        }

        return line;
    }
}
