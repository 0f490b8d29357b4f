using PosTools.Text.Splitting;

namespace PosTools.Pipeline.Tagging;

/// <summary>Does everything on the caller's thread, as soon as a sentence is complete.</summary>
internal sealed class DirectRun : ITextRun
{
    private readonly TextSplitter splitter;
    private readonly SentenceWorker worker;

    public DirectRun(TextSplitter splitter, SentenceWork work)
    {
        this.splitter = splitter;
        worker = new SentenceWorker(work);
        splitter.Sentences.Buffers = worker.Buffers;
    }

    public void SetOrigin(string? path, object? source)
    {
        splitter.Sentences.Path = path;
        splitter.Sentences.Source = source;
    }

    public void StartAtLine(int number) => splitter.StartAtLine(number);

    public void StartPassage(Passage passage) => splitter.StartPassage(passage);

    public void Write(char[] text, int count) => splitter.Write(text, 0, count);

    public void EndDocument() => splitter.EndDocument();

    public void Advance() => worker.Run(splitter.Sentences.Finished)?.Invoke();

    public void Flush() => Advance();

    public void Abandon()
    {
        splitter.EndDocument();
        worker.Buffers.Recycle(splitter.Sentences.Finished);
    }
}
