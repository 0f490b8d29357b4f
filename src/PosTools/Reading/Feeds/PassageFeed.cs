using PosTools.Reading.Detection;
using PosTools.Reading.Input;
using PosTools.Reading.PlainText;
using PosTools.Reading.Records;
using PosTools.Text.Passages;

namespace PosTools.Reading.Feeds;

/// <summary>
/// Takes files, their lines, strings and records in any order, and passes on their passages in that order.
/// </summary>
internal sealed class PassageFeed(PassageOptions options, RecordFields fields, Action<Passage> receive)
{
    private static readonly char[] LineEnds = ['\n', '\r'];

    private readonly RecordReader records = new(fields, options);
    private readonly Queue<FileAhead> ahead = new();
    private LineFeed? open;
    private string? openPath;
    private int lastLine;

    /// <summary>
    /// How many files are read at once. With more than one, their passages may come during a later call.
    /// </summary>
    public int Threads { get; init; } = 1;

    /// <summary>
    /// Runs the handing over of a file that was read ahead, so that its faults can be told from others'.
    /// </summary>
    public Action<string, Action> Attempt { get; init; } = static (_, work) => work();

    public void AddFile(string path)
    {
        FinishLines();

        // A user's function for the text must run on the caller's thread.
        if (Threads == 1 || options.SelectText is not null)
        {
            PassOn(PassageReader.ReadFile(path, options));
            return;
        }

        ahead.Enqueue(new FileAhead(path, options));
        DrainFiles(leaving: Math.Min(Threads, Math.Max(2, Environment.ProcessorCount)) - 1);
    }

    public void AddDocument(string text, string path)
    {
        Finish();
        PassOn(PassageReader.Read(DocumentInput.OfText(text, path, options)));
    }

    /// <summary>Lines of one file, in rising order, form one document.</summary>
    public void AddLine(string line, string path, int number)
    {
        if (open is null || path != openPath || number <= lastLine)
        {
            Finish();
            open = LineFeed.OfFile(path, line, options);
            openPath = path;
        }

        lastLine = number;
        PassOn(open.Add(line, number));
    }

    /// <summary>
    /// A string is a document, except that single lines go together where they are a log or their format is named.
    /// </summary>
    public void AddString(string text)
    {
        DrainFiles(leaving: 0);
        bool isOneLine = text.IndexOfAny(LineEnds) < 0;
        if (!isOneLine || openPath is not null)
        {
            Finish();
        }

        if (isOneLine && open is null && OpensRunOfLines(text))
        {
            open = LineFeed.OfLines(text, path: null, options);
        }

        if (open is not null)
        {
            lastLine++;
            PassOn(open.Add(text, lastLine));
        }
        else if (isOneLine && IsPlain(text))
        {
            PassOn(PlainTextReader.Read([text]));
        }
        else
        {
            PassOn(PassageReader.ReadText(text, options));
        }
    }

    /// <summary>A record's text is one passage, unless a format is named for it.</summary>
    /// <param name="record">The record.</param>
    /// <param name="typeName">What an error calls it.</param>
    public void AddRecord(object record, string typeName)
    {
        Finish();
        string text = records.TextOf(record)
            ?? throw fields.NoTextIn(record, $"Cannot find text in an object of type {typeName}.");
        if (string.IsNullOrWhiteSpace(text))
        {
            return;
        }

        IEnumerable<Passage> passages =
            options.Format == PassageFormat.Auto
                ? [new Passage(text.Trim(), PassageKinds.Message)]
                : PassageReader.ReadText(text, options);
        PassOn(passages.Select(passage => records.Describe(passage, record)));
    }

    public void AddPassage(Passage passage)
    {
        Finish();
        receive(passage);
    }

    /// <summary>Ends the document whose lines were arriving, and waits for the files that are being read.</summary>
    public void Finish()
    {
        DrainFiles(leaving: 0);
        FinishLines();
    }

    private void DrainFiles(int leaving)
    {
        while (ahead.Count > leaving)
        {
            FileAhead oldest = ahead.Dequeue();
            Attempt(oldest.Path, () => oldest.Drain(receive));
        }
    }

    private void FinishLines()
    {
        LineFeed? finished = open;
        open = null;
        openPath = null;
        lastLine = 0;
        if (finished is not null)
        {
            PassOn(finished.Finish());
        }
    }

    private bool IsPlain(string line) =>
        options.Format == PassageFormat.Text || DocumentStart.Detect([line], path: null) == PassageFormat.Text;

    private bool OpensRunOfLines(string line)
    {
        if (options.Format != PassageFormat.Auto)
        {
            return options.Format != PassageFormat.Text;
        }

        return DocumentStart.Detect([line], path: null) is PassageFormat.Log or PassageFormat.Json;
    }

    private void PassOn(IEnumerable<Passage> passages)
    {
        foreach (Passage passage in passages)
        {
            receive(passage);
        }
    }
}
