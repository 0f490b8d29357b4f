using PosTools.Reading.Input;
using PosTools.Reading.Records;
using PosTools.Text.Passages;

namespace PosTools.Reading.Tables;

/// <summary>Gives the text of each row, from every sheet that shows and has the column.</summary>
internal static class WorkbookReader
{
    public static IEnumerable<Passage> Read(DocumentInput input, RecordReader records)
    {
        string[] wanted = input.Options.FieldNames;
        var faults = new List<string>();
        bool hasTable = false;
        foreach (Sheet sheet in DocumentsBridge.For(PassageFormat.Excel, input.Name).ReadSheets(input))
        {
            List<TableRow> rows = [.. sheet.Rows.Select(static (cells, index) => new TableRow(index + 1, cells))];
            rows.RemoveAll(static row => row.IsEmpty);
            if (HeaderRow.Find(rows, wanted) is not { } header)
            {
                continue;
            }

            var table = new TableRecords(header, records, aliases: []);
            if ((sheet.IsHidden ? "is hidden." : table.Fault(wanted)) is { } fault)
            {
                faults.Add($"The sheet '{sheet.Name}' {fault}");
                continue;
            }

            hasTable = true;
            foreach (
                Passage passage in rows.Where(row => row.Line > header.Line).Select(CellsOf).SelectMany(table.Read)
            )
            {
                passage.Section ??= sheet.Name;
                yield return passage;
            }
        }

        string causes = string.Join(" ", faults);
        if (faults.Count > 0 && !hasTable)
        {
            throw input.Fault($"gave no text. {causes}");
        }

        if (faults.Count > 0)
        {
            input.Options.Warning?.Invoke($"Not all of '{input.Name}' was read. {causes}");
        }
    }

    private static WrittenCell[] CellsOf(TableRow row) =>
        Array.ConvertAll(row.Cells, text => new WrittenCell(text, new SourcePlace(row.Line, 1), IsQuoted: false));
}
