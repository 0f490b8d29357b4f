using PosTools.Infrastructure.Storage;
using PosTools.Reading.Detection;
using PosTools.Reading.Input;
using PosTools.Reading.Logs;
using PosTools.Reading.PlainText;
using PosTools.Reading.Records;

namespace PosTools.Reading.Feeds;

/// <summary>
/// Makes passages of a document's lines as they arrive one by one. A line of a log is answered at once, since the next
/// may be long in coming. Markup is read when it is complete.
/// </summary>
internal sealed class LineFeed
{
    private readonly string? path;
    private readonly PassageOptions options;
    private readonly DocumentStart start;
    private readonly LiveLog? log;
    private readonly JsonReader? json;
    private readonly PlainTextReader? text;
    private readonly StringBuilder markup = new();
    private int markupLines;

    private LineFeed(string? path, PassageOptions options, DocumentStart start)
    {
        this.path = path;
        this.options = options;
        this.start = start;
        switch (start.Format)
        {
            case PassageFormat.Log:
                log = new LiveLog(start.Lines);
                break;
            case PassageFormat.Json when JsonReader.IsLines(start.Lines):
                json = PassageReader.CreateJsonReader(path ?? "the text", options);
                break;
            case PassageFormat.Text:
                text = new PlainTextReader();
                break;
            case PassageFormat.Pdf or PassageFormat.Docx:
                string message =
                    $"'{path ?? "the text"}' is {start.Format}, which has no lines. Give the file itself, with -Path.";
                throw new PosToolsException(message) { RepeatKey = message };
        }
    }

    /// <summary>Learns the format from the file itself, of which the lines may be only the last few.</summary>
    public static LineFeed OfFile(string path, string firstLine, PassageOptions options)
    {
        // A pipe or a device has no length, and must not be read twice.
        if (new FileInfo(path) is not { Exists: true, Length: > 0 })
        {
            return OfLines(firstLine, path, options);
        }

        var input = new DocumentInput(path, () => InputFile.Open(path), options);
        return new LineFeed(path, options, DocumentStart.Of(input));
    }

    public static LineFeed OfLines(string firstLine, string? path, PassageOptions options)
    {
        PassageFormat format =
            options.Format == PassageFormat.Auto ? DocumentStart.Detect([firstLine], path) : options.Format;
        return new LineFeed(path, options, new DocumentStart(format, format == PassageFormat.Log ? [] : [firstLine]));
    }

    public IEnumerable<Passage> Add(string line, int number)
    {
        if (log is not null)
        {
            return log.Read(line, number) is { } entry ? WithPath([entry]) : [];
        }

        if (json is not null)
        {
            return WithPath(json.ReadLine(line, number));
        }

        if (text is not null)
        {
            return WithPath(text.Add(line, number));
        }

        // Lines that were filtered out stay as blank ones, so that the others keep their numbers.
        markup.Append('\n', Math.Max(0, number - markupLines - 1));
        markup.Append(line).Append('\n');
        markupLines = number;
        return [];
    }

    public IEnumerable<Passage> Finish()
    {
        json?.Finish();
        if (text is not null)
        {
            return WithPath(text.Flush());
        }

        return markupLines == 0
            ? []
            : PassageReader.Read(DocumentInput.OfText(markup.ToString(), path, options), start);
    }

    private List<Passage> WithPath(List<Passage> passages)
    {
        passages.ForEach(passage => passage.Path = path);
        return passages;
    }
}
