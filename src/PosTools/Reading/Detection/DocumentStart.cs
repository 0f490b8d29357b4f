using PosTools.Reading.Events;
using PosTools.Reading.Files;
using PosTools.Reading.Input;
using PosTools.Reading.Logs;
using PosTools.Reading.Records;
using PosTools.Reading.Tables;
using PosTools.Text.Spelling;

namespace PosTools.Reading.Detection;

/// <summary>
/// A document's format, and the first lines that it was told from. The content counts before the name.
/// </summary>
internal sealed record DocumentStart(PassageFormat Format, IReadOnlyList<string> Lines)
{
    private const int SignatureBytes = 8;
    private const int SampleCharacters = 1 << 18;

    /// <summary>Markup shows early, and this keeps the search for it short.</summary>
    private const int MarkupCharacters = 8_192;

    /// <summary>Whether the document is made of records, which have fields.</summary>
    public bool HasFields => HoldsRecords(Format) || IsEventXml;

    /// <summary>Whether the log is Windows events as XML.</summary>
    public bool IsEventXml => Format == PassageFormat.Log && EventXml.IsStart(Lines);

    /// <summary>Whether the lines end with CR CR LF, and need mending. Those of the sample have had it.</summary>
    public bool HasDoubledReturns { get; init; }

    public static DocumentStart Of(DocumentInput input)
    {
        PassageOptions options = input.Options;

        // Beside the name of a field, any other format may be that of the field's text.
        bool mayBeOfField = options.Selectors.Count > 0 && !HoldsRecords(options.Format);
        bool isInDoubt = options.Format is PassageFormat.Auto || mayBeOfField;
        PassageFormat binary = Settle(isInDoubt ? BinaryFormatOf(input) : options.Format);
        if (binary is PassageFormat.Pdf or PassageFormat.Docx or PassageFormat.Excel)
        {
            return new DocumentStart(binary, []);
        }

        List<string> lines = ReadSample(input, out bool hasDoubledReturns);
        if (options.Format != PassageFormat.Text && Rtf.Opens(lines.Find(static line => line.Length > 0) ?? ""))
        {
            throw Rtf.Refusal(input.Name);
        }

        PassageFormat format = isInDoubt ? Settle(Detect(lines, input.Path, options)) : options.Format;

        // Logs and JSON take no harm from empty lines, and keep the numbers that Get-Content gives.
        bool mindsEmptyLines = format is not (PassageFormat.Log or PassageFormat.Json);
        return new DocumentStart(format, lines) { HasDoubledReturns = hasDoubledReturns && mindsEmptyLines };

        PassageFormat Settle(PassageFormat found) =>
            options.Format is PassageFormat.Auto || HoldsRecords(found) ? found : options.Format;
    }

    /// <summary>Whether the name says that the file is a table.</summary>
    public static bool IsNamedTable(string? path) => ExtensionOf(path) is "csv" or "tsv" or "tab";

    public static PassageFormat Detect(IReadOnlyList<string> sample, string? path, PassageOptions options)
    {
        string extension = ExtensionOf(path);
        bool isNamedLog = extension is "log" or "out" or "err";
        List<string> lines = [.. sample.SkipWhile(string.IsNullOrWhiteSpace)];
        if (lines.Count == 0)
        {
            return isNamedLog ? PassageFormat.Log : PassageFormat.Text;
        }

        string start = WordForm.Prefix(string.Join("\n", lines), MarkupCharacters);
        if (Unwrapper.IsDocker(lines[0]) && options.Selectors.Count == 0)
        {
            return PassageFormat.Log;
        }

        return ByPlainSigns(lines, start, extension)
            ?? (IsTable(sample, path, options) ? PassageFormat.Csv : default(PassageFormat?))
            ?? (LogSample.IsLog(lines) ? PassageFormat.Log : default(PassageFormat?))
            ?? ByMarks(start, extension)
            ?? (isNamedLog ? PassageFormat.Log : PassageFormat.Text);
    }

    private static bool HoldsRecords(PassageFormat format) =>
        format is PassageFormat.Json or PassageFormat.Csv or PassageFormat.Excel;

    /// <summary>
    /// A table is read by column when there is a column to read: a named one, or one of a usual name.
    /// </summary>
    private static bool IsTable(IReadOnlyList<string> lines, string? path, PassageOptions options)
    {
        if (path is null && lines.Count == 1)
        {
            return false;
        }

        if (EventViewerTable.Find(lines) is not null)
        {
            return true;
        }

        bool hasColumn = options.Selectors.Count > 0 || HeaderRow.HasUsualColumn(lines);
        return hasColumn && (IsNamedTable(path) || HeaderRow.IsTable(lines, options.FieldNames));
    }

    private static PassageFormat OfficeFormatOf(DocumentInput input)
    {
        bool isNamedExcel = ExtensionOf(input.Path).StartsWith("xl", StringComparison.Ordinal);
        PassageFormat likely = isNamedExcel ? PassageFormat.Excel : PassageFormat.Docx;
        return DocumentsBridge.For(likely, input.Name).IsWorkbook(input) ? PassageFormat.Excel : PassageFormat.Docx;
    }

    private static PassageFormat BinaryFormatOf(DocumentInput input) =>
        PackedFile.ReadStart(input, SignatureBytes) switch
        {
            [(byte)'%', (byte)'P', (byte)'D', (byte)'F', (byte)'-', ..] => PassageFormat.Pdf,

            // A zip, or the container of old and of encrypted Office files.
            [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] => OfficeFormatOf(input),
            _ => PassageFormat.Auto,
        };

    private static List<string> ReadSample(DocumentInput input, out bool hasDoubledReturns)
    {
        // The reading that follows gives any warning.
        using TextFile file = TextFile.Of(input.Open(), input.Name, input.Encoding, warn: null);
        var text = new StringBuilder();
        int count = file.Read();
        while (count >= 0 && text.Length < SampleCharacters)
        {
            text.Append(file.Block, 0, count);
            count = file.Read();
        }

        hasDoubledReturns = DoubledReturns.AreIn(text.ToString());
        List<string> lines =
        [
            .. text.Replace(hasDoubledReturns ? DoubledReturns.LineEnd : "\r\n", "\n").ToString().Split('\n', '\r'),
        ];

        // A line that was cut would mislead, unless it is most of the sample, as after the declaration of XML.
        int lastLength = lines[lines.Count - 1].Length;
        bool dropsLast = lastLength == 0 || (count >= 0 && lastLength < SampleCharacters / 2);
        int whole = lines.Count > 1 && dropsLast ? lines.Count - 1 : lines.Count;
        return lines.GetRange(0, Math.Min(whole, LogSample.Lines));
    }

    /// <summary>The last part of the name that is neither <c>gz</c> nor the number or date of a rotated log.</summary>
    private static string ExtensionOf(string? path)
    {
        string name = Path.GetFileName(path ?? string.Empty).ToLowerInvariant();
        return name.Split('.', '-').Skip(1).LastOrDefault(static part => part != "gz" && part.Any(char.IsLetter))
            ?? string.Empty;
    }

    /// <summary>The formats that cannot be mistaken, whatever the file is called.</summary>
    private static PassageFormat? ByPlainSigns(List<string> lines, string start, string extension)
    {
        int headersNeeded = extension is "eml" or "mbox" ? 1 : 2;
        string afterComments = WordForm.Prefix(string.Join("\n", OpeningComments.Skip(lines)), MarkupCharacters);
        bool isJsonLines = JsonReader.IsLines(lines) && start.Contains("{\"");
        return start switch
        {
            _ when FormatSigns.IsSubtitles(lines) => PassageFormat.Subtitles,
            _ when EventXml.IsStart(lines) => PassageFormat.Log,
            _ when FormatSigns.IsWholePage(start) => PassageFormat.Html,
            _ when FormatSigns.CountMailHeaders(lines) >= headersNeeded => PassageFormat.Mail,
            _ when isJsonLines && IsMostlyTextLog(lines) => PassageFormat.Log,
            _ when FormatSigns.IsJson(afterComments) || isJsonLines => PassageFormat.Json,
            _ => null,
        };
    }

    /// <summary>Lines with headers of their own must not be taken for the stack trace of a stray record.</summary>
    private static bool IsMostlyTextLog(List<string> lines)
    {
        List<string> plain = lines.FindAll(static line => !JsonReader.StartsRecord(line));
        int unindented = plain.Count(static line => line is [not (' ' or '\t'), ..]);
        return unindented > lines.Count - plain.Count && LogSample.IsLog(plain);
    }

    /// <summary>Markdown may hold HTML, and plain text is valid as either, so here the name has a say.</summary>
    private static PassageFormat? ByMarks(string start, string extension)
    {
        const int SignsOfMarkdown = 2,
            TagsOfHtml = 3;
        int tags = FormatSigns.CountHtmlTags(start);
        bool isNamedHtml = extension is "html" or "htm" or "xhtml";
        bool opensWithTag = FormatSigns.StartsWithHtml(start);
        return extension switch
        {
            "md" or "markdown" or "mdx" or "mdown" => PassageFormat.Markdown,
            _ when isNamedHtml && (opensWithTag || tags > 0) => PassageFormat.Html,
            _ when FormatSigns.CountMarkdownSigns(start) >= SignsOfMarkdown => PassageFormat.Markdown,
            _ when (opensWithTag && tags > 0) || tags >= TagsOfHtml => PassageFormat.Html,
            _ => null,
        };
    }
}
