using PosTools.Text.Values;

namespace PosTools.Reading.Logs;

/// <summary>The formats that mark their own message, so that there is nothing to learn.</summary>
internal sealed class DeclaredFormats
{
    private const string FieldsDirective = "#Fields:";
    private const string WrapperStart = "<![LOG[";
    private const string WrapperEnd = "]LOG]!><";

    private static readonly string[] Directives =
    [
        FieldsDirective,
        "#Software:",
        "#Version:",
        "#Date:",
        "#Start-Date:",
        "#End-Date:",
        "#Remark:",
        "#Time Format:",
        "#Log-type:",
    ];

    private static readonly char[] ColumnSeparators = [' ', '\t', ','];

    // How many columns stand before the message, once a #Fields line has said so.
    private int? headerColumns;

    // W3C's times are in UTC, but Windows Firewall's log says that its own are not.
    private bool isLocal;

    public static bool IsDirective(string line) =>
        line.At(0) == '#' && Array.Exists(Directives, directive => line.HasAt(0, directive));

    /// <summary>The line taken apart, or null if it is in none of these formats.</summary>
    public LogLine? Read(PlacedText placed)
    {
        string line = placed.Text;
        if (IsDirective(line))
        {
            ReadDirective(line);
            return default(LogLine);
        }

        if (line.At(0) == '<')
        {
            return line.HasAt(0, WrapperStart) ? ReadWrapped(placed) : ReadStructured(placed);
        }

        if (headerColumns is int count && char.IsDigit(line.At(0)))
        {
            return ReadColumns(placed, count);
        }

        return PairFormat.Starts(line) ? PairFormat.Read(placed) : null;
    }

    /// <summary>The last line of a wrapped message, with the time and level that follow it; or null.</summary>
    public static LogLine? ReadWrapperEnd(PlacedText placed)
    {
        int end = placed.Text.At(placed.Text.Length - 1) == '>' ? FindWrapperEnd(placed.Text) : -1;
        return end < 0 ? null : WithAttributes(new LogLine(LineRole.Bare, placed.Slice(0, end)), placed.Text, end);
    }

    private static int FindWrapperEnd(string line) => line.LastIndexOf(WrapperEnd, StringComparison.Ordinal);

    private static LogLine ReadWrapped(PlacedText placed)
    {
        int end = FindWrapperEnd(placed.Text);
        LogLine entry = LogLine.Entry(placed, WrapperStart.Length, end < 0 ? placed.Text.Length : end);
        return end < 0 ? entry : WithAttributes(entry, placed.Text, end);
    }

    private static LogLine WithAttributes(LogLine entry, string line, int messageEnd)
    {
        int start = messageEnd + WrapperEnd.Length;
        string time = (PairFormat.Find(line, start, "date") + " " + PairFormat.Find(line, start, "time")).Trim();
        string? level = PairFormat.Find(line, start, "type") switch
        {
            "0" or "1" => Levels.Info,
            "2" => Levels.Warning,
            "3" => Levels.Error,
            _ => null,
        };
        return entry with { Time = time.Length == 0 ? null : time, TimeHints = TimeHints.ConfigMgr, Level = level };
    }

    /// <summary>RFC 5424: priority and version, time, host, application, process, id, structured data.</summary>
    private static LogLine? ReadStructured(PlacedText placed)
    {
        const string Version = "1 ";
        const int PlainFields = 5;
        string line = placed.Text;
        string? level = Priority.Read(line, out int position);
        if (level is null || !line.HasAt(position, Version))
        {
            return null;
        }

        int timeStart = position + Version.Length;
        position = SkipColumns(line, timeStart, PlainFields);
        if (line.At(position) == '-')
        {
            position++;
        }

        while (line.At(position) == '[')
        {
            position = ElementEnd(line, position);
        }

        position = line.SkipSpaces(position);
        position += line.At(position) == '\uFEFF' ? 1 : 0;
        return LogLine.Entry(placed, position, line.Length) with { Time = TimeAt(line, timeStart), Level = level };
    }

    private static int ElementEnd(string line, int position)
    {
        bool isQuoted = false;
        while (position < line.Length && (isQuoted || line[position] != ']'))
        {
            isQuoted ^= line[position] == '"';
            position += line[position] == '\\' ? 2 : 1;
        }

        return Math.Min(position + 1, line.Length);
    }

    private LogLine ReadColumns(PlacedText placed, int count)
    {
        string line = placed.Text;
        return LogLine.Entry(placed, SkipColumns(line, 0, count), line.Length) with
        {
            Time = TimeAt(line, 0),
            TimeHints = isLocal ? TimeHints.None : TimeHints.Utc,
        };
    }

    private static string? TimeAt(string line, int start)
    {
        int end = TimeScanner.End(line, start);
        return end == start ? null : line.Between(start, end);
    }

    private static int SkipColumns(string line, int position, int count)
    {
        for (int i = 0; i < count; i++)
        {
            int end = line.IndexOfAny(ColumnSeparators, position);
            position = end < 0 ? line.Length : end + 1;
        }

        return position;
    }

    /// <summary>W3C: the message is the column so named, or else all after the time and the server's columns.</summary>
    private void ReadDirective(string line)
    {
        isLocal |= line.HasAt(0, "#Time Format: Local");
        if (!line.HasAt(0, FieldsDirective))
        {
            return;
        }

        string[] names = line.Substring(FieldsDirective.Length)
            .Split(ColumnSeparators, StringSplitOptions.RemoveEmptyEntries);
        int message = Array.FindIndex(names, static name => name is "message" or "x-message" or "msg");
        int leading = names
            .TakeWhile(static name => name is "date" or "time" or "date-time" || name.HasAt(0, "s-"))
            .Count();
        headerColumns = message >= 0 ? message : leading;
    }
}
