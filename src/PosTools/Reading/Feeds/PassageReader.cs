using PosTools.Infrastructure.Checks;
using PosTools.Infrastructure.Storage;
using PosTools.Reading.Detection;
using PosTools.Reading.Input;
using PosTools.Reading.Logs;
using PosTools.Reading.PlainText;
using PosTools.Reading.Records;
using PosTools.Reading.Subtitles;

namespace PosTools;

/// <summary>
/// Turns logs, JSON, Markdown, HTML, mail, Word, PDF, subtitles and plain text into passages of prose. Plain text, logs
/// and subtitles need nothing more; the others need the package PosTools.Documents.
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

    internal static IEnumerable<Passage> Read(DocumentInput input) => Read(input, DocumentStart.Of(input));

    internal static IEnumerable<Passage> Read(DocumentInput input, DocumentStart start)
    {
        foreach (Passage passage in ReadFormat(input, start))
        {
            passage.Path = input.Path;
            yield return passage;
        }
    }

    internal static JsonReader CreateJsonReader(string name, PassageOptions options) =>
        new(name, options, DocumentsBridge.For(PassageFormat.Json, name).ParseJson);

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

    private static IEnumerable<Passage> ReadFormat(DocumentInput input, DocumentStart start) =>
        start.Format switch
        {
            PassageFormat.Text => PlainTextReader.Read(input.ReadLines()),
            PassageFormat.Log => LogReader.Read(input.ReadLines()),
            PassageFormat.Subtitles => SubtitleReader.Read(input.ReadLines()),
            PassageFormat.Json when JsonReader.IsLines(start.Lines) => CreateJsonReader(input.Name, input.Options)
                .ReadLines(input.ReadLines()),
            PassageFormat.Json => CreateJsonReader(input.Name, input.Options).ReadDocument(input.ReadText()),
            _ => DocumentsBridge.For(start.Format, input.Name).Read(start.Format, input),
        };
}
