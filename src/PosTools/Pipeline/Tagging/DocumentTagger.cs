using PosTools.Parts.Models;
using PosTools.Words.Reading;
using PosTools.Words.Splitting;

namespace PosTools.Pipeline.Tagging;

/// <summary>
/// Takes documents' text in pieces, and passes on each sentence, tagged and in order, on the caller's thread. With one
/// thread that happens as soon as the sentence is complete; with more, in batches, the last at <see cref="Flush"/>.
/// </summary>
internal sealed class DocumentTagger
{
    private const int BlockLength = 16_384;
    private const int BatchSentences = 256;

    private readonly Annotator annotator;
    private readonly TextSplitter splitter;
    private readonly Action<TaggedBuffer> receive;
    private readonly TaskFactory? workers;
    private readonly Queue<Task<List<TaggedBuffer>>>? running;
    private readonly bool makesTokens;
    private char[] block = [];
    private long pendingCharacters;
    private int characters;

    /// <summary>For counting: no tokens are made, and no confidence is worked out.</summary>
    /// <param name="annotator">Tags the sentences.</param>
    /// <param name="receive">Must not keep the buffer, which is reused.</param>
    public DocumentTagger(Annotator annotator, Action<TaggedBuffer> receive)
    {
        (this.annotator, this.receive) = (annotator, receive);
        splitter = new TextSplitter(annotator.Options.LineBreak, annotator.Pins is { } pins ? pins.Contains : null);
        if (annotator.Threads > 1)
        {
            (workers, running) = (
                new TaskFactory(
                    new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, annotator.Threads).ConcurrentScheduler
                ),
                new()
            );
        }
    }

    private DocumentTagger(Action<Sentence> receive, Annotator annotator)
        : this(annotator, sentence => receive(annotator.ToSentence(sentence))) => makesTokens = true;

    public static DocumentTagger OfSentences(Annotator annotator, Action<Sentence> receive) => new(receive, annotator);

    /// <summary>Says where the text that follows comes from.</summary>
    public void SetOrigin(string? path, object? source = null) =>
        (splitter.Sentences.Path, splitter.Sentences.Source) = (path, source);

    public void StartAtLine(int number) => splitter.StartAtLine(number);

    public void Write(string text)
    {
        if (block.Length < Math.Min(text.Length, BlockLength))
        {
            block = new char[Math.Min(2 * text.Length, BlockLength)];
        }

        for (int start = 0; start < text.Length; start += block.Length)
        {
            int count = Math.Min(block.Length, text.Length - start);
            text.CopyTo(start, block, 0, count);
            Write(block, count);
        }
    }

    /// <summary>Gives false, and ends the document, when the file has no more.</summary>
    public bool WriteNextBlock(TextFile file)
    {
        int count = file.Read();
        if (count < 0)
        {
            End();
            return false;
        }

        Write(file.Block, count);
        return true;
    }

    /// <summary>Ends the document. What is written next starts another.</summary>
    public void End()
    {
        splitter.EndDocument();
        Advance(isFlushing: false);
    }

    /// <summary>Passes on every complete sentence.</summary>
    public void Flush() => Advance(isFlushing: true);

    private void Write(char[] text, int count)
    {
        annotator.Options.Cancellation.ThrowIfCancellationRequested();
        if (characters < WarmUp.AfterCharacters && (characters += count) >= WarmUp.AfterCharacters)
        {
            WarmUp.RunOnce();
        }

        try
        {
            splitter.Write(text, 0, count);
            pendingCharacters += count;
            Advance(isFlushing: false);
        }
        catch (PosToolsException)
        {
            // The rest of a document that cannot be tagged must not run into the next one.
            splitter.EndDocument();
            splitter.Sentences.Recycle(splitter.Sentences.Finished);
            throw;
        }
    }

    private void Advance(bool isFlushing)
    {
        List<SentenceBuffer> finished = splitter.Sentences.Finished;
        if (workers is not null && running is not null)
        {
            AdvanceWorkers(workers, running, isFlushing);
        }
        else if (finished.Count > 0)
        {
            try
            {
                Deliver(Process(finished.ConvertAll(static words => new TaggedBuffer(words))));
            }
            finally
            {
                finished.Clear();
            }
        }
    }

    private void AdvanceWorkers(TaskFactory factory, Queue<Task<List<TaggedBuffer>>> batches, bool isFlushing)
    {
        List<SentenceBuffer> finished = splitter.Sentences.Finished;
        if (
            finished.Count > 0
            && (isFlushing || finished.Count >= BatchSentences || pendingCharacters >= 2 * BlockLength)
        )
        {
            List<TaggedBuffer> batch = finished.ConvertAll(static words => new TaggedBuffer(words));
            finished.Clear();
            pendingCharacters = 0;
            batches.Enqueue(factory.StartNew(() => Process(batch)));
        }

        // A few batches wait ahead of the workers, which keeps them busy and memory bounded.
        while (batches.Count > 0 && (isFlushing || batches.Count > 2 * annotator.Threads || batches.Peek().IsCompleted))
        {
            Deliver(batches.Dequeue().GetAwaiter().GetResult());
        }
    }

    private List<TaggedBuffer> Process(List<TaggedBuffer> batch)
    {
        annotator.Annotate(batch, wantsConfidence: makesTokens);
        return batch;
    }

    private void Deliver(List<TaggedBuffer> batch)
    {
        batch.ForEach(receive);
        splitter.Sentences.Recycle(batch.ConvertAll(static sentence => sentence.Words));
    }
}
