using PosTools.Reading.Detection;
using PosTools.Reading.Input;
using PosTools.Reading.PlainText;
using PosTools.Reading.Records;
using PosTools.Reading.Times;
using PosTools.Text.Passages;
using PosTools.Text.Values;

namespace PosTools.Reading.Feeds;

/// <summary>
/// Takes files, their lines, strings and records in any order, and passes on their passages in that order.
/// </summary>
internal sealed class PassageFeed(PassageOptions options, RecordFields fields, Action<Passage> receive)
    : ITextFeed,
        IDisposable
{
    private static readonly char[] LineEnds = ['\n', '\r'];

    private readonly RecordReader records = PassageReader.RecordsOf(PassageFormat.Auto, options, fields);
    private readonly bool hasSelectors = options.Selectors.Count > 0;
    private readonly Queue<FileAhead> ahead = new();

    // Null for a file whose lines are refused.
    private ILineReader? open;
    private string? openPath;
    private Timestamper? openTimes;
    private int lastLine;
    private int inputs;

    /// <summary>
    /// How many files are read at once. With more than one, their passages may come during a later call.
    /// </summary>
    public int Threads { get; init; } = 1;

    /// <summary>
    /// Runs the handing over of an earlier file's passages, so that its faults can be told from others'.
    /// </summary>
    public Action<string?, Action> Attempt { get; init; } = static (_, work) => work();

    /// <summary>
    /// Whether the passages are only a step on the way to words. Those of rows then stand for their rows.
    /// </summary>
    public bool IsForTagging { get; init; }

    /// <summary>Strings and rows have no file, and count as one document for their times.</summary>
    private Timestamper LooseTimes => field ??= new Timestamper(new TimeSource(path: null, readAgain: null), options);

    private WaitingRows Rows => field ??= new WaitingRows(LooseTimes, receive);

    public void AddFile(string path)
    {
        Rows.Release();
        FinishLines();

        // A user's function for the text must run on the caller's thread.
        if (Threads == 1 || options.Selectors.Any(static selector => selector.Select is not null))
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

    public void AddLine(string line, string path, int number)
    {
        // Get-Content keeps the zeros that start a log which was emptied while it was open.
        line = line.TrimStart('\0');
        bool startsFile = path != openPath || number <= lastLine;
        if (startsFile)
        {
            Finish();
            openPath = path;
            openTimes = new Timestamper(PassageReader.TimesOf(path, options), options);
            lastLine = number;
            open = LineReaderChoice.ForFile(path, line, options);
        }

        lastLine = number;
        StampAndPassOn(open?.Add(line, number) ?? []);
    }

    /// <summary>A string is a document, except that single lines go together where their format is named.</summary>
    public void AddString(string text)
    {
        Rows.Release();
        inputs++;
        DrainFiles(leaving: 0);
        bool isOneLine = text.IndexOfAny(LineEnds) < 0;
        if (!isOneLine || openPath is not null)
        {
            FinishLines();
        }

        if (!isOneLine)
        {
            PassOn(PassageReader.ReadText(text, options));
        }
        else if (options.Format is PassageFormat.Auto or PassageFormat.Text)
        {
            AddLoneLine(text);
        }
        else
        {
            open ??= LineReaderChoice.WithoutFile(text, path: null, options);
            lastLine++;
            StampAndPassOn(open.Add(text, lastLine));
        }
    }

    /// <summary>Each text of a record is one passage, unless a format is named for it.</summary>
    /// <param name="record">The record.</param>
    /// <param name="typeName">What an error calls it.</param>
    public void AddRecord(object record, string typeName)
    {
        FinishText();
        inputs++;

        // The offsets of a row's words are those in the row's own text.
        Passage Place(FieldText field) =>
            new(IsForTagging ? field.Text : field.Text.Trim(), PassageKinds.Message) { StandsForSource = IsForTagging };
        foreach (Passage passage in records.Read(record, $"an object of type {typeName}", Place))
        {
            passage.StandsForSource = IsForTagging;
            passage.InputNumber = inputs;
            Rows.Add(passage);
        }
    }

    /// <summary>A passage that was read earlier, in the zone that the options give.</summary>
    public Passage InGivenZone(Passage passage) => LooseTimes.InGivenZone(passage);

    public void Finish()
    {
        Rows.Release();
        FinishText();
    }

    /// <summary>Finishes all but the rows, which may be waiting for later ones.</summary>
    public void FinishText()
    {
        DrainFiles(leaving: 0);
        FinishLines();
    }

    /// <summary>Finishes, and reports a named field that no record had.</summary>
    public void End()
    {
        Finish();
        records.Finish();
    }

    public void Dispose() => (open as IDisposable)?.Dispose();

    /// <summary>Lines that a program logs are numbered as it printed them, and share nothing else.</summary>
    private void AddLoneLine(string line)
    {
        options.Applied?.Invoke(nameof(options.Format));
        PassageFormat format =
            options.Format == PassageFormat.Auto ? DocumentStart.Detect([line], path: null, options) : options.Format;
        bool isLogged = lastLine > 0 || format is PassageFormat.Log or PassageFormat.Json;
        int linesBefore = lastLine;
        lastLine += isLogged ? 1 : 0;
        IEnumerable<Passage> passages =
            format == PassageFormat.Text
                ? new PlainTextReader().ReadAll([line])
                : PassageReader.Read(
                    DocumentInput.OfText(line, path: null, options),
                    new DocumentStart(format, [line])
                );
        foreach (Passage passage in passages)
        {
            // A program's "error: …" is too little to tell a log by.
            passage.Level ??= options.Format == PassageFormat.Auto ? MessageOpening.Of(passage.Text).Level : null;
            passage.MoveDown(linesBefore);
            PassOn(LooseTimes.Stamp(passage));
        }
    }

    private void DrainFiles(int leaving)
    {
        while (ahead.Count > leaving)
        {
            FileAhead oldest = ahead.Dequeue();
            Attempt(oldest.Path, () => oldest.Drain(PassOn));
        }
    }

    private void FinishLines()
    {
        if (open is { } finished)
        {
            open = null;
            using var file = finished as IDisposable;
            Attempt(openPath, () => StampAndPassOn(finished.Finish()));
        }

        openPath = null;
        openTimes = null;
        lastLine = 0;
    }

    private void StampAndPassOn(IEnumerable<Passage> passages)
    {
        foreach (Passage passage in passages)
        {
            PassOn((openTimes ?? LooseTimes).Stamp(passage));
        }
    }

    private void PassOn(IEnumerable<Passage> passages)
    {
        foreach (Passage passage in passages)
        {
            PassOn(passage);
        }
    }

    private void PassOn(Passage passage)
    {
        passage.Path ??= openPath;
        passage.InputNumber = inputs;
        passage.StandsForSource |= IsForTagging && hasSelectors && passage.Source is not null;
        receive(passage);
    }
}
