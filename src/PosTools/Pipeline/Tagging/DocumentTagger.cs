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
    public const int BlockLength = 16_384;

    /// <summary>A worker gets its batch once either size is reached.</summary>
    private const int BatchSentences = 256,
        BatchCharacters = 2 * BlockLength;

    private readonly CancellationToken cancellation;
    private readonly TextSplitter splitter;
    private readonly Action<SentenceBatch> work;
    private readonly Action<SentenceBatch> deliver;
    private readonly BatchWorkers? workers;
    private readonly DocumentWarnings? warnings;
    private readonly Stack<SentenceBatch> spareBatches = new();
    private char[] block = [];
    private long charactersSinceBatch;
    private long charactersInAll;

    /// <param name="annotator">Has the user's options.</param>
    /// <param name="work">Runs on any thread.</param>
    /// <param name="deliver">Runs on the caller's thread, after the work.</param>
    private DocumentTagger(Annotator annotator, Action<SentenceBatch> work, Action<SentenceBatch> deliver)
    {
        this.work = work;
        this.deliver = deliver;
        cancellation = annotator.Options.Cancellation;
        splitter = Splitter.Create(annotator.Tagger, annotator.Options);
        if (annotator.Options.Warning is { } warn)
        {
            warnings = new DocumentWarnings(warn, annotator.EnglishTagger);
        }

        if (annotator.Threads > 1)
        {
            workers = new BatchWorkers(annotator.Threads, work);
        }
    }

    private List<SentenceBuffer> Finished => splitter.Sentences.Finished;

    /// <summary>Gives sentences of tokens.</summary>
    public static DocumentTagger OfSentences(Annotator annotator, Action<Sentence> receive)
    {
        return new DocumentTagger(annotator, MakeSentences, batch => batch.Results.ForEach(receive));

        void MakeSentences(SentenceBatch batch)
        {
            annotator.Annotate(batch.Tagged);
            foreach (TaggedBuffer sentence in batch.Tagged)
            {
                batch.Results.Add(annotator.ToSentence(sentence));
            }
        }
    }

    /// <summary>For counting: no tokens are made, and no confidence is worked out.</summary>
    /// <param name="annotator">Tags the sentences.</param>
    /// <param name="receive">Must not keep the buffer, which is reused.</param>
    public static DocumentTagger OfTags(Annotator annotator, Action<TaggedBuffer> receive) =>
        new(annotator, batch => annotator.ChooseTags(batch.Tagged), batch => batch.Tagged.ForEach(receive));

    /// <summary>Says where the text that follows comes from.</summary>
    public void SetOrigin(string? path, object? source = null)
    {
        splitter.Sentences.Path = path;
        splitter.Sentences.Source = source;
        warnings?.SetOrigin(path, source as Passage);
    }

    public void StartAtLine(int number) => splitter.StartAtLine(number);

    public void Write(string text)
    {
        // The block grows with the texts, so that one short sentence costs little.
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

    public void Write(char[] text, int count)
    {
        cancellation.ThrowIfCancellationRequested();
        charactersInAll += count;
        if (charactersInAll >= WarmUp.AfterCharacters)
        {
            WarmUp.RunOnce(Splitter.CreateJudge);
        }

        warnings?.Watch(text, count);
        try
        {
            splitter.Write(text, 0, count);
            charactersSinceBatch += count;
            Advance();
        }
        catch (PosToolsException)
        {
            // The rest of a document that cannot be tagged must not run into the next one.
            EndDocument();
            splitter.Sentences.Recycle(Finished);
            throw;
        }
    }

    /// <summary>Tags a passage as one whole document, after ending any that is open.</summary>
    public void WritePassage(Passage passage)
    {
        EndDocument();
        SetOrigin(passage.Path, passage);
        splitter.StartPassage(passage);
        Write(passage.Text);
        EndDocument();
        SetOrigin(path: null);
        Advance();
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
        EndDocument();
        Advance();
    }

    /// <summary>Passes on every complete sentence.</summary>
    public void Flush()
    {
        StartBatch();
        while (workers is { IsBusy: true })
        {
            Deliver(workers.TakeOldest());
        }
    }

    private void EndDocument()
    {
        splitter.EndDocument();
        warnings?.EndDocument();
    }

    private void Advance()
    {
        bool isBatchFull = Finished.Count >= BatchSentences || charactersSinceBatch >= BatchCharacters;
        if (workers is null || isBatchFull)
        {
            StartBatch();
        }

        while (workers is { IsOldestDue: true })
        {
            Deliver(workers.TakeOldest());
        }
    }

    /// <summary>Hands the finished sentences to a worker or, where there is none, sees them through here.</summary>
    private void StartBatch()
    {
        if (Finished.Count == 0)
        {
            return;
        }

        SentenceBatch batch = spareBatches.Count > 0 ? spareBatches.Pop() : new SentenceBatch();
        batch.Take(Finished);
        charactersSinceBatch = 0;
        if (workers is not null)
        {
            workers.Start(batch);
            return;
        }

        work(batch);
        Deliver(batch);
    }

    private void Deliver(SentenceBatch batch)
    {
        deliver(batch);
        batch.Results.Clear();
        splitter.Sentences.Recycle(batch.Words);
        spareBatches.Push(batch);
    }
}
