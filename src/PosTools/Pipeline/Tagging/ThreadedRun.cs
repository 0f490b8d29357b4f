using PosTools.Text.Splitting;

namespace PosTools.Pipeline.Tagging;

/// <summary>
/// Cuts the input into parts, each of which one thread splits and tags, and hands their results over in order. A cut
/// falls where a sentence must end: after a document or a blank line. Where there is no such place, the next part takes
/// over the splitter once this one is split, so only their tagging overlaps.
/// </summary>
internal sealed class ThreadedRun : ITextRun
{
    /// <summary>A part's sentences should fit in a core's own cache.</summary>
    private const int PartCharacters = 2 * DocumentTagger.BlockLength;
    private const int PartSteps = 2_048;

    /// <summary>A few parts wait ahead of the workers, which keeps them busy and memory bounded.</summary>
    private const int PartsForEachThread = 3;

    private readonly int threads;
    private readonly bool linesEndSentences;
    private readonly Func<TextSplitter> createSplitter;
    private readonly WarmPool<SentenceWorker> workers;
    private readonly TaskFactory tasks;
    private readonly Queue<(char[] Text, Task<Action?> Result)> running = new();
    private readonly Stack<char[]> spareTexts = new();
    private TextPart part;

    // The place that the open part has been counted up to.
    private TextPlace place = new();
    private int counted;

    public ThreadedRun(Annotator annotator, Func<SentenceWork> createWork)
    {
        threads = annotator.Threads;
        linesEndSentences = annotator.Options.LineBreak == LineBreakMode.Sentence;
        createSplitter = () => Splitter.Create(annotator.Tagger, annotator.Options);
        workers = new WarmPool<SentenceWorker>(() => new SentenceWorker(createWork()));
        tasks = new TaskFactory(
            new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, threads).ConcurrentScheduler
        );
        part = new TextPart(NewText(), place, continues: false, Task.FromResult(new TextPart.Handover(null, 0)));
    }

    public void SetOrigin(string? path, object? source)
    {
        CountUpTo(part.Length);
        place.Path = path;
        place.Source = source;
        part.AddStep(splitter =>
        {
            splitter.Sentences.Path = path;
            splitter.Sentences.Source = source;
        });
    }

    public void StartAtLine(int number)
    {
        CountUpTo(part.Length);
        place.Line = number;
        part.AddStep(splitter => splitter.StartAtLine(number));
    }

    public void StartPassage(Passage passage)
    {
        place.IsInPassage = true;
        part.AddStep(splitter => splitter.StartPassage(passage));
    }

    public void Write(char[] text, int count)
    {
        int done = 0;
        while (done < count)
        {
            if (part.Length == PartCharacters)
            {
                int sure = LastSureCut();
                StartPart(sure > 0 ? sure : part.Length, isSure: sure > 0);
            }

            int taken = Math.Min(count - done, PartCharacters - part.Length);
            Array.Copy(text, done, part.Text, part.Length, taken);
            part.Length += taken;
            done += taken;
        }
    }

    public void EndDocument()
    {
        counted = part.Length;
        place.EndDocument();
        part.EndDocument();
        if (part.StepCount >= PartSteps || part.Length >= PartCharacters / 2)
        {
            StartPart(part.Length, isSure: true);
        }
    }

    public void Advance()
    {
        while (running.Count > 0 && (running.Count > PartsForEachThread * threads || running.Peek().Result.IsCompleted))
        {
            DeliverOldest();
        }
    }

    public void Flush()
    {
        if (part.Length > 0 || part.StepCount > 0)
        {
            CountUpTo(part.Length);
            StartPart(part.Length, isSure: !place.IsInDocument && !place.IsInPassage);
        }

        while (running.Count > 0)
        {
            DeliverOldest();
        }
    }

    /// <summary>The fault was in an earlier part, so the open one goes on.</summary>
    public void Abandon() => EndDocument();

    private char[] NewText() => spareTexts.Count > 0 ? spareTexts.Pop() : new char[PartCharacters];

    private void CountUpTo(int end)
    {
        place.Pass(part.Text, counted, end);
        counted = end;
    }

    /// <summary>The place after the open part's last blank line, if that is in its second half; or 0.</summary>
    private int LastSureCut()
    {
        char[] text = part.Text;
        int earliest = Math.Max(part.LastStepAt + "\n\r\n".Length, part.Length / 2);
        for (int end = part.Length; end >= earliest && !place.IsInPassage; end--)
        {
            if (text[end - 1] != '\n')
            {
                continue;
            }

            char beforeLineEnd = text[end - 2] == '\r' ? text[end - 3] : text[end - 2];
            if (linesEndSentences || beforeLineEnd == '\n')
            {
                return end;
            }
        }

        return 0;
    }

    /// <summary>Sends the open part off, and moves its text after the cut into a new one.</summary>
    private void StartPart(int cut, bool isSure)
    {
        CountUpTo(cut);
        TextPart full = part;
        part = new TextPart(NewText(), place, continues: !isSure, full.After) { Length = full.Length - cut };
        Array.Copy(full.Text, cut, part.Text, 0, part.Length);
        full.Length = cut;
        counted = 0;
        running.Enqueue((full.Text, tasks.StartNew(() => Work(full))));
    }

    private Action? Work(TextPart full)
    {
        SentenceWorker worker = workers.Rent();
        try
        {
            return worker.Run(full.Split(createSplitter, worker.Buffers));
        }
        finally
        {
            workers.Return(worker);
        }
    }

    /// <summary>Waits for the oldest part, and throws what its worker threw.</summary>
    private void DeliverOldest()
    {
        (char[] text, Task<Action?> result) = running.Dequeue();
        Action? deliver = result.GetAwaiter().GetResult();
        spareTexts.Push(text);
        deliver?.Invoke();
    }
}
