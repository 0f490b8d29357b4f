using PosTools.Infrastructure.Checks;
using PosTools.Infrastructure.Storage;
using PosTools.Reading.Detection;
using PosTools.Reading.Events;
using PosTools.Reading.Feeds;
using PosTools.Reading.Input;
using PosTools.Reading.Logs;
using PosTools.Reading.PlainText;
using PosTools.Reading.Records;
using PosTools.Reading.Subtitles;
using PosTools.Reading.Tables;
using PosTools.Reading.Times;

namespace PosTools;

/// <summary>
/// Turns logs, tables, JSON, Markdown, HTML, mail, Word, PDF, subtitles and plain text into passages of prose. Plain
/// text, logs, CSV and subtitles need nothing more; the others need the package PosTools.Documents.
/// </summary>
public static class PassageReader
{
    /// <summary>Reads a file, which may be packed with gzip.</summary>
    /// <returns>The passages. The file is opened, and any error is thrown, when they are enumerated.</returns>
    /// <exception cref="PosToolsException">
    /// The file is damaged, encrypted, scanned, too large, or of no known format.
    /// </exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static IEnumerable<Passage> ReadFile(string path, PassageOptions? options = null) =>
        ReadLazily(Guard.NotNull(path), options ?? new PassageOptions());

    /// <summary>Reads bytes as it would a file. They are held in memory, so read a large log from its file.</summary>
    /// <param name="stream">Read to its end at once, and left open.</param>
    /// <param name="options">How to read.</param>
    /// <exception cref="PosToolsException">
    /// The bytes are damaged, encrypted, too many, or of no known format.
    /// </exception>
    public static IEnumerable<Passage> Read(Stream stream, PassageOptions? options = null) =>
        Read(Buffer(Guard.NotNull(stream), path: null, options ?? new PassageOptions()));

    /// <summary>Reads a document that is already text.</summary>
    /// <exception cref="PosToolsException">The text is damaged for its format.</exception>
    public static IEnumerable<Passage> ReadText(string text, PassageOptions? options = null) =>
        Read(DocumentInput.OfText(Guard.NotNull(text), path: null, options ?? new PassageOptions()));

    internal static IEnumerable<Passage> Read(DocumentInput input) =>
        TimeWindow.Filter(ReadStamped(input, Start(input)), input.Options);

    /// <summary>The times of a file whose lines come from another program.</summary>
    internal static TimeSource TimesOf(string path, PassageOptions options)
    {
        var input = new DocumentInput(path, () => InputFile.Open(path), options);
        return new TimeSource(path, InputFile.CanBeReadAgain(path) ? () => ReadAgain(input) : null);
    }

    /// <summary>The passages with their times as written, and no timestamps yet.</summary>
    internal static IEnumerable<Passage> Read(DocumentInput input, DocumentStart start)
    {
        bool gaveText = false;
        foreach (Passage passage in ReadFormat(input, start))
        {
            passage.Path = input.Path;
            gaveText = true;
            yield return passage;
        }

        if (LossWarning.For(input, start, gaveText) is { } warning)
        {
            input.Options.Warning?.Invoke(warning);
        }
    }

    /// <summary>Settles a document's format, and warns where the options do not suit it.</summary>
    internal static DocumentStart Start(DocumentInput input)
    {
        PassageOptions options = input.Options;
        var start = DocumentStart.Of(input);
        input.Describe?.Invoke($"is read as {start.Format}.");
        options.Applied?.Invoke(nameof(options.Format));
        if (!input.IsDecoded && start.Format is not (PassageFormat.Pdf or PassageFormat.Docx))
        {
            options.Applied?.Invoke(nameof(options.Encoding));
        }

        if (start.Format == PassageFormat.Mail)
        {
            options.Applied?.Invoke(nameof(options.IncludeQuoted));
        }

        // An export with no rows is no reason to doubt the name of a field.
        if (start.HasFields || start.Lines is [""])
        {
            options.Applied?.Invoke(nameof(options.Property));
            return start;
        }

        if (input.Path is null)
        {
            return start;
        }

        if (options.Selectors.Count > 0 && !options.MayLackFields)
        {
            options.Applied?.Invoke(nameof(options.Property));
            options.Warning?.Invoke($"'{input.Name}' is {start.Format}, which has no fields. All of it is read.");
        }
        else if (options.Format == PassageFormat.Auto && DocumentStart.IsNamedTable(input.Path))
        {
            options.Warning?.Invoke(
                $"'{input.Name}' is read as {start.Format}, with all its columns. Name one with -Property."
            );
        }

        return start;
    }

    /// <summary>The reader for a format that is read a line at a time, other than a log; or null.</summary>
    internal static ILineReader? CreateLineReader(string name, DocumentStart start, PassageOptions options) =>
        start.Format switch
        {
            PassageFormat.Text => new PlainTextReader(),
            PassageFormat.Csv => new CsvReader(name, start.Lines, options, RecordsOf(start.Format, options)),
            PassageFormat.Json when JsonReader.IsLines(start.Lines) => CreateJsonReader(name, options),
            _ => null,
        };

    /// <summary>A reader of records, which takes a format other than their own to be that of their text.</summary>
    internal static RecordReader RecordsOf(PassageFormat own, PassageOptions options, RecordFields? fields = null)
    {
        bool isOfField = options.Format != PassageFormat.Auto && options.Format != own;
        PassageOptions fieldOptions = options.ForField();
        return new RecordReader(
            fields ?? new RecordFields(),
            options,
            isOfField ? text => ReadUnstamped(DocumentInput.OfText(text, path: null, fieldOptions)) : null
        );
    }

    private static IEnumerable<Passage> ReadStamped(DocumentInput input, DocumentStart start)
    {
        var times = new Timestamper(new TimeSource(input.Path, () => ReadAgain(input)), input.Options);
        foreach (Passage passage in Read(input, start))
        {
            yield return times.Stamp(passage);
        }
    }

    private static IEnumerable<Passage> ReadUnstamped(DocumentInput input) => Read(input, Start(input));

    /// <summary>A second reading, for the dates alone. It leaves the warnings to the first.</summary>
    private static IEnumerable<Passage> ReadAgain(DocumentInput input)
    {
        DocumentInput silent = input.Silenced();
        DocumentStart start = DocumentStart.Of(silent);
        IEnumerable<Passage> passages =
            start.Format == PassageFormat.Log
                ? LogReader.Read(DateChanges.In(silent.ReadLines()))
                : Read(silent, start);
        foreach (Passage passage in passages)
        {
            yield return passage;
        }
    }

    internal static JsonReader CreateJsonReader(string name, PassageOptions options) =>
        new(name, options, RecordsOf(PassageFormat.Json, options));

    private static IEnumerable<Passage> ReadLazily(string path, PassageOptions options)
    {
        foreach (Passage passage in Read(Open(path, options)))
        {
            yield return passage;
        }
    }

    private static DocumentInput Open(string path, PassageOptions options)
    {
        // A file is opened again after its format is detected. A named pipe would not start over.
        using Stream stream = InputFile.Open(path);
        return stream.CanSeek
            ? PackedFile.ToInput(path, () => InputFile.Open(path), options)
            : Buffer(stream, path, options);
    }

    private static DocumentInput Buffer(Stream stream, string? path, PassageOptions options)
    {
        byte[] bytes = new DocumentInput(path, () => stream, options).ReadAll(stream);
        return PackedFile.ToInput(path, () => new MemoryStream(bytes), options);
    }

    private static IEnumerable<string> LinesOf(DocumentInput input, DocumentStart start) =>
        start.HasDoubledReturns ? DoubledReturns.Mend(input.ReadLines()) : input.ReadLines();

    private static IEnumerable<Passage> ReadFormat(DocumentInput input, DocumentStart start) =>
        CreateLineReader(input.Name, start, input.Options)?.ReadAll(LinesOf(input, start))
        ?? start.Format switch
        {
            PassageFormat.Log when start.IsEventXml => EventXml.Read(input, RecordsOf(start.Format, input.Options)),
            PassageFormat.Log => LogReader.Read(input.ReadLines(), input.Describe),
            PassageFormat.Subtitles => SubtitleReader.Read(LinesOf(input, start), input.Unread),
            PassageFormat.Json => CreateJsonReader(input.Name, input.Options).ReadDocument(input.ReadText()),
            PassageFormat.Excel => WorkbookReader.Read(input, RecordsOf(start.Format, input.Options)),
            _ => DocumentsBridge.For(start.Format, input.Name).Read(start.Format, input),
        };
}
