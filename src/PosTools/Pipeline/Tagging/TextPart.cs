using PosTools.Text.Splitting;

namespace PosTools.Pipeline.Tagging;

/// <summary>A stretch of the input that one thread splits and tags: its text, and what happens along the way.</summary>
/// <param name="text">Room for its characters.</param>
/// <param name="start">Where it starts.</param>
/// <param name="continues">
/// Whether it starts where a sentence could be open, and so needs the last part's splitter.
/// </param>
/// <param name="before">What the last part leaves.</param>
internal sealed class TextPart(char[] text, TextPlace start, bool continues, Task<TextPart.Handover> before)
{
    private readonly List<(int At, Action<TextSplitter>? Step)> steps = [];
    private readonly TaskCompletionSource<Handover> handover = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public char[] Text => text;

    public int Length { get; set; }

    public int StepCount => steps.Count;

    /// <summary>Where the text after the last step starts.</summary>
    public int LastStepAt => steps.Count == 0 ? 0 : steps[steps.Count - 1].At;

    public Task<Handover> After => handover.Task;

    /// <summary>Notes something to tell the splitter once it has come this far.</summary>
    public void AddStep(Action<TextSplitter> step) => steps.Add((Length, step));

    public void EndDocument() => steps.Add((Length, null));

    /// <summary>
    /// Gives its complete sentences. Only their numbers, or an open sentence, make it wait for the last part.
    /// </summary>
    public List<SentenceBuffer> Split(Func<TextSplitter> createSplitter, BufferPool buffers)
    {
        try
        {
            TextSplitter splitter = (continues ? before.GetAwaiter().GetResult().Splitter : null)
                ?? Start(createSplitter());
            splitter.Sentences.Buffers = buffers;
            List<int> documentEnds = Replay(splitter);
            List<SentenceBuffer> sentences = [.. splitter.Sentences.Finished];
            splitter.Sentences.Finished.Clear();

            int count = Number(sentences, documentEnds, before.GetAwaiter().GetResult().SentenceCount);
            handover.SetResult(new Handover(splitter, count));
            return sentences;
        }
        catch (Exception error)
        {
            handover.TrySetException(error);
            throw;
        }
    }

    /// <summary>Gives how many sentences the last document has so far.</summary>
    private static int Number(List<SentenceBuffer> sentences, List<int> documentEnds, int earlierCount)
    {
        int count = earlierCount;
        int next = 0;
        for (int document = 0; document <= documentEnds.Count; document++)
        {
            bool isOpen = document == documentEnds.Count;
            for (; next < (isOpen ? sentences.Count : documentEnds[document]); next++)
            {
                count++;
                sentences[next].Number = count;
            }

            count = isOpen ? count : 0;
        }

        return count;
    }

    private TextSplitter Start(TextSplitter splitter)
    {
        splitter.Sentences.Path = start.Path;
        splitter.Sentences.Source = start.Source;
        splitter.StartAt(start.Line, start.Offset);
        return splitter;
    }

    /// <summary>Gives how many sentences were finished at the end of each document.</summary>
    private List<int> Replay(TextSplitter splitter)
    {
        var documentEnds = new List<int>();
        int done = 0;
        foreach ((int at, Action<TextSplitter>? step) in steps)
        {
            splitter.Write(text, done, at - done);
            done = at;
            if (step is null)
            {
                splitter.EndDocument();
                documentEnds.Add(splitter.Sentences.Finished.Count);
            }
            else
            {
                step(splitter);
            }
        }

        splitter.Write(text, done, Length - done);
        return documentEnds;
    }

    /// <summary>A part's splitter as it ends, and how many sentences the open document has by then.</summary>
    internal sealed record Handover(TextSplitter? Splitter, int SentenceCount);
}
