using PosTools.Reading.Records;

namespace PosTools.Reading.Tables;

/// <summary>
/// Recognises the table that Event Viewer saves, in any language. Its header names the level, time, source, id and
/// category, and leaves out the last column, which is the message.
/// </summary>
internal static class EventViewerTable
{
    /// <summary>What Get-WinEvent calls each column.</summary>
    public static readonly string[] Fields =
    [
        "LevelDisplayName",
        "TimeCreated",
        "ProviderName",
        "Id",
        "TaskDisplayName",
        "Message",
    ];

    private const int TimeColumn = 1;
    private const int IdColumn = 3;
    private const int NamedColumns = 5;

    /// <summary>The header and its delimiter; null for any other table.</summary>
    public static (TableRow Header, char Delimiter)? Find(IReadOnlyList<string> lines)
    {
        foreach (char delimiter in DelimitedTable.Delimiters)
        {
            if (lines.Count == 0 || RowReader.ReadAlone(lines[0], delimiter) is not { } names)
            {
                continue;
            }

            var header = new TableRow(1, names);
            bool lacksLastName =
                names.Length >= NamedColumns && names.Skip(NamedColumns).All(static name => name.Length == 0);
            bool isEnglish = header[TimeColumn] == "Date and Time" && header[IdColumn] == "Event ID";
            if (lacksLastName && (isEnglish || StartsWithEvent(lines, header, delimiter)))
            {
                return (header, delimiter);
            }
        }

        return null;
    }

    private static bool StartsWithEvent(IReadOnlyList<string> lines, TableRow header, char delimiter)
    {
        TableRow? row = DelimitedTable.ReadRows(lines, header.Line, delimiter, static (_, _) => { }).FirstOrDefault();
        return row?.Cells.Length == Fields.Length
            && !header[TimeColumn].Any(char.IsDigit)
            && row[TimeColumn] is [>= '0' and <= '9', ..]
            && ushort.TryParse(row[IdColumn], NumberStyles.None, CultureInfo.InvariantCulture, out _)
            && (row[TimeColumn].Contains(':') || WindowsLevelWords.Parse(row[0]) is not null);
    }
}
