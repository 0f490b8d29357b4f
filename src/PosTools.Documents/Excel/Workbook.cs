using System.IO.Compression;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using PosTools.Infrastructure.Checks;
using PosTools.Reading.Input;

namespace PosTools.Documents.Excel;

/// <summary>Reads the cells of an .xlsx, .xlsb or .xls file as text. A formula gives its saved value.</summary>
internal static class Workbook
{
    private static readonly byte[] OldStreamName = Encoding.Unicode.GetBytes("Workbook\0");
    private static readonly byte[] OldWordStreamName = Encoding.Unicode.GetBytes("WordDocument");

    /// <summary>The content decides. Where it cannot, as in a damaged or encrypted file, the name does.</summary>
    public static bool IsOne(DocumentInput input)
    {
        byte[] bytes = input.ReadBytes();
        bool isNamedSo = Path.GetExtension(input.Name).StartsWith(".xl", StringComparison.OrdinalIgnoreCase);
        if (PartsOf(bytes) is { } parts)
        {
            return parts.Exists(static part =>
                part.Name.StartsWith("xl/workbook.", StringComparison.OrdinalIgnoreCase)
            );
        }

        bool isWord = bytes.AsSpan().IndexOf(OldWordStreamName) >= 0;
        return !isWord && (isNamedSo || bytes.AsSpan().IndexOf(OldStreamName) >= 0);
    }

    public static IEnumerable<Sheet> ReadSheets(DocumentInput input)
    {
        byte[] bytes = input.ReadBytes();
        input.CheckSize(PartsOf(bytes)?.Sum(static part => part.Length) ?? 0);

        // The library asks for Windows-1252 at once, whatever the file holds.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var settings = new ExcelReaderConfiguration();
        settings.FallbackEncoding = input.Encoding ?? settings.FallbackEncoding;
        using IExcelDataReader reader = Guarded(input, () =>
            ExcelReaderFactory.CreateReader(new MemoryStream(bytes), settings)
        );
        do
        {
            yield return new Sheet(reader.Name, IsHidden: reader.VisibleState != "visible", RowsOf(reader, input));
        } while (Guarded(input, reader.NextResult));
    }

    /// <summary>The files in a zip archive; null if it is none, or is damaged.</summary>
    private static List<(string Name, long Length)>? PartsOf(byte[] bytes)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(bytes));
            return [.. archive.Entries.Select(static entry => (entry.FullName.Replace('\\', '/'), entry.Length))];
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }

    private static IEnumerable<string[]> RowsOf(IExcelDataReader reader, DocumentInput input)
    {
        long cells = 0;
        while (Guarded(input, reader.Read))
        {
            input.Options.Cancellation.ThrowIfCancellationRequested();

            // Formatting alone can make a sheet thousands of columns wide.
            int used = reader.FieldCount;
            while (used > 0 && reader.IsDBNull(used - 1))
            {
                used--;
            }

            // A sheet is held whole, with the empty cells inside its rows.
            cells += used;
            if (cells > Limits.SheetCells)
            {
                throw input.Fault(
                    Invariant(
                        $"has more than {Limits.SheetCells:N0} cells in the sheet '{reader.Name}', which is the limit."
                    )
                );
            }

            yield return [.. Enumerable.Range(0, used).Select(column => ToText(ValueOf(reader, column, input)))];
        }
    }

    private static object? ValueOf(IExcelDataReader reader, int column, DocumentInput input)
    {
        object? value = reader.GetValue(column);
        if (value is string { Length: > Limits.DataLineCharacters })
        {
            string place = Invariant($"row {reader.Depth + 1} of the sheet '{reader.Name}'");
            throw input.Fault(
                Invariant($"has a cell in {place} beyond the limit of {Limits.DataLineCharacters:N0} characters.")
            );
        }

        return value;
    }

    private static string ToText(object? value) =>
        value is DateTime time
            ? time.ToString(Passage.IsoTime, CultureInfo.InvariantCulture)
            : (Convert.ToString(value, CultureInfo.InvariantCulture) ?? string.Empty).Replace("\r\n", "\n").Trim();

    private static T Guarded<T>(DocumentInput input, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidPasswordException error)
        {
            throw input.Fault("is encrypted. Save a copy without the password.", error);
        }
        catch (OutOfMemoryException error)
        {
            throw input.TooLargeForMemory(error);
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw input.Fault($"is damaged, or is no Excel workbook: {error.Message}", error);
        }
    }

    /// <summary>The library does not check what it reads, so damage shows as a fault of almost any kind.</summary>
    private static bool IsDamage(Exception error) =>
        error is ExcelReaderException or (SystemException and not OperationCanceledException);
}
