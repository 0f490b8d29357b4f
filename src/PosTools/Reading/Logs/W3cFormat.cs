using PosTools.Text.Passages;
using PosTools.Text.Values;

namespace PosTools.Reading.Logs;

/// <summary>
/// The W3C extended format of IIS, Exchange and the Windows firewall, whose #Fields line names the columns.
/// </summary>
internal sealed class W3cFormat
{
    private const string FieldsDirective = "#Fields:";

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

    private string[] names = [];
    private char[] separators = [];
    private int namedMessage;

    // How many columns stand before the message.
    private int headerColumns;

    // W3C's times are in UTC, but Windows Firewall's log says that its own are not.
    private bool isLocal;

    public LogLine? Read(PlacedText placed)
    {
        string line = placed.Text;
        if (line.At(0) == '#' && Array.Exists(Directives, directive => line.HasAt(0, directive)))
        {
            ReadDirective(line);
            return LogLine.Nothing;
        }

        return names.Length > 0 && char.IsDigit(line.At(0)) ? ReadRow(placed) : null;
    }

    /// <summary>
    /// The end of the column that starts here. One in quotes may hold separators, and doubled quotes.
    /// </summary>
    private static int ColumnEnd(string line, int position, char[] separators)
    {
        while (line.At(position) == '"')
        {
            int close = line.IndexOf('"', position + 1);
            position = close < 0 ? line.Length : close + 1;
        }

        int end = line.IndexOfAny(separators, position);
        return end < 0 ? line.Length : end;
    }

    private static int SkipColumns(string line, int count, char[] separators)
    {
        int position = 0;
        for (int i = 0; i < count; i++)
        {
            position = Math.Min(ColumnEnd(line, position, separators) + 1, line.Length);
        }

        return position;
    }

    private static LogOrigin OriginOf(string line, string[] names, char[] separators)
    {
        string? ValueOf(string name)
        {
            int column = Array.IndexOf(names, name);
            int start = SkipColumns(line, column, separators);
            string value = line.Between(start, ColumnEnd(line, start, separators)).Trim('"');
            return column < 0 || value is "" or "-" ? null : value;
        }

        string? host = ValueOf("s-computername") ?? ValueOf("server-hostname") ?? ValueOf("s-ip");
        return new LogOrigin(host, ValueOf("s-sitename") ?? ValueOf("source"), ValueOf("event-id"));
    }

    /// <summary>The message is the column so named, or else all after the time and the server's columns.</summary>
    private void ReadDirective(string line)
    {
        isLocal |= line.HasAt(0, "#Time Format: Local");
        if (!line.HasAt(0, FieldsDirective))
        {
            return;
        }

        string list = line.Substring(FieldsDirective.Length);
        separators = list.Contains(',') ? [','] : [' ', '\t'];
        names = list.Split([',', ' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        namedMessage = Array.FindIndex(names, static name => name is "message" or "x-message" or "msg");
        int leading = names
            .TakeWhile(static name => name is "date" or "time" or "date-time" || name.HasAt(0, "s-"))
            .Count();
        headerColumns = namedMessage >= 0 ? namedMessage : leading;
    }

    private LogLine ReadRow(PlacedText placed)
    {
        string line = placed.Text;
        int start = SkipColumns(line, headerColumns, separators);
        int end = ColumnEnd(line, start, separators);
        bool isQuoted = namedMessage >= 0 && end - start > 1 && line[start] == '"' && line[end - 1] == '"';
        LogLine entry = isQuoted
            ? LogLine.Entry(placed, start + 1, end - 1)
            : LogLine.Entry(placed, start, line.Length);

        // A later directive may name other columns.
        (string[] columns, char[] marks) = (names, separators);
        return entry with
        {
            Time = DeclaredFormats.TimeAt(line, 0),
            TimeHints = isLocal ? TimeHints.None : TimeHints.Utc,
            FindOrigin = _ => OriginOf(line, columns, marks),
        };
    }
}
