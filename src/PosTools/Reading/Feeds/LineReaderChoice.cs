using PosTools.Infrastructure.Storage;
using PosTools.Reading.Detection;
using PosTools.Reading.Input;
using PosTools.Reading.Logs;
using PosTools.Reading.Records;

namespace PosTools.Reading.Feeds;

/// <summary>Picks the reader for a document whose lines arrive one by one.</summary>
internal static class LineReaderChoice
{
    /// <summary>Learns the format from the file itself, of which the lines may be only the last few.</summary>
    public static ILineReader ForFile(string path, string firstLine, PassageOptions options)
    {
        if (!InputFile.CanBeReadAgain(path))
        {
            return WithoutFile(firstLine, path, options, isElsewhere: !File.Exists(path));
        }

        var input = new DocumentInput(path, () => InputFile.Open(path), options);
        DocumentStart start = PassageReader.Start(input.AsPiped());
        var alongside = new DocumentInput(path, input.Open, options.WithWarning(static _ => { }));
        ILineReader? streaming = start.Format switch
        {
            PassageFormat.Log when !start.IsEventXml => new PipedLog(alongside),
            PassageFormat.Json when JsonReader.IsLines(start.Lines) => new PipedJson(
                PassageReader.CreateJsonReader(path, options),
                alongside
            ),
            PassageFormat.Pdf or PassageFormat.Docx or PassageFormat.Excel => throw NoLines(path, start.Format),
            _ => PassageReader.CreateLineReader(path, start, options),
        };

        // The text that is gathered from mended lines must not be mended again.
        DocumentStart mended = start with { HasDoubledReturns = false };
        ILineReader reader = streaming is null
            ? new WholeText(path, options, mended)
            : new Watched(streaming, input, start);
        return start.HasDoubledReturns ? DoubledReturns.Mend(reader) : reader;
    }

    /// <summary>Goes by the first line alone.</summary>
    public static ILineReader WithoutFile(
        string firstLine,
        string? path,
        PassageOptions options,
        bool isElsewhere = false
    )
    {
        options.Applied?.Invoke(nameof(options.Format));
        PassageFormat format = DocumentStart.Of(DocumentInput.OfText(firstLine, path, options)).Format;
        var start = new DocumentStart(format, [firstLine]);
        return format switch
        {
            PassageFormat.Log when !start.IsEventXml => isElsewhere ? new PipedLog(file: null) : new LiveLog(),
            PassageFormat.Pdf or PassageFormat.Docx or PassageFormat.Excel => throw NoLines(path, format),
            PassageFormat.Json when JsonReader.IsLines(start.Lines) => isElsewhere
                ? Streaming()
                : new PipedJson(PassageReader.CreateJsonReader(path ?? "the text", options), file: null),
            PassageFormat.Text when !isElsewhere => Streaming(),
            _ => new WholeText(path, options, start: null),
        };

        ILineReader Streaming() => PassageReader.CreateLineReader(path ?? "the text", start, options)!;
    }

    private static PosToolsException NoLines(string? path, PassageFormat format)
    {
        string message = $"'{path ?? "the text"}' is {format}, which has no lines. Give the file itself, with -Path.";
        return new PosToolsException(message) { RepeatKey = message };
    }

    /// <summary>
    /// Warns of a file that has no text, as reading it by path does. Lines may also have been filtered out.
    /// </summary>
    private sealed class Watched(ILineReader reader, DocumentInput file, DocumentStart start) : ILineReader, IDisposable
    {
        private bool gaveText;

        public IEnumerable<Passage> Add(string line, int number) => Note(reader.Add(line, number));

        public IEnumerable<Passage> Finish()
        {
            foreach (Passage passage in Note(reader.Finish()))
            {
                yield return passage;
            }

            bool hasText = gaveText || PassageReader.Read(file.Silenced(), start).Any();
            if (LossWarning.For(file, start, hasText) is { } warning)
            {
                file.Options.Warning?.Invoke(warning);
            }
        }

        public void Dispose() => (reader as IDisposable)?.Dispose();

        private IEnumerable<Passage> Note(IEnumerable<Passage> passages)
        {
            foreach (Passage passage in passages)
            {
                gaveText = true;
                yield return passage;
            }
        }
    }

    /// <summary>Gathers a document that can be read only when it is complete, such as markup.</summary>
    private sealed class WholeText(string? path, PassageOptions options, DocumentStart? start) : ILineReader
    {
        private readonly StringBuilder text = new();
        private int lines;

        public IEnumerable<Passage> Add(string line, int number)
        {
            // Lines that were filtered out stay as blank ones, so that the others keep their numbers.
            text.Append('\n', Math.Max(0, number - lines - 1));
            text.Append(line).Append('\n');
            lines = number;
            return [];
        }

        public IEnumerable<Passage> Finish()
        {
            var input = DocumentInput.OfText(text.ToString(), path, options);
            return PassageReader.Read(input, start ?? PassageReader.Start(input));
        }
    }
}
