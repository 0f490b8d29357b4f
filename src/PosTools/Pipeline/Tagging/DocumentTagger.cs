using PosTools.Learning.Models;
using PosTools.Reading.Files;
using PosTools.Text.Splitting;

namespace PosTools.Pipeline.Tagging;

/// <summary>
/// Takes documents' text in pieces, and passes on what is made of each sentence, in order and on the caller's thread.
/// With one thread that happens as soon as the sentence is complete; with more, in parts, the last at
/// <see cref="Flush"/>.
/// </summary>
internal sealed class DocumentTagger
{
    public const int BlockLength = 16_384;

    private readonly CancellationToken cancellation;
    private readonly ITextRun run;
    private readonly DocumentWarnings? warnings;
    private char[] block = [];
    private long charactersInAll;

    /// <param name="annotator">Has the user's options.</param>
    /// <param name="createWork">Is called once for each thread, perhaps on that thread.</param>
    public DocumentTagger(Annotator annotator, Func<SentenceWork> createWork)
    {
        cancellation = annotator.Options.Cancellation;
        run =
            annotator.Threads > 1
                ? new ThreadedRun(annotator, createWork)
                : new DirectRun(Splitter.Create(annotator.Tagger, annotator.Options), createWork());
        if (annotator.Options.Warning is { } warn)
        {
            warnings = new DocumentWarnings(warn, annotator.EnglishTagger);
        }
    }

    /// <summary>Gives sentences of tokens.</summary>
    public static DocumentTagger OfSentences(Annotator annotator, Action<Sentence> receive) =>
        OfResults(annotator, static sentence => sentence, receive);

    /// <summary>Gives what a function, which may run on several threads at once, makes of each sentence.</summary>
    public static DocumentTagger OfResults<T>(Annotator annotator, Func<Sentence, T> make, Action<T> receive)
    {
        return new DocumentTagger(annotator, () => MakeResults);

        Action MakeResults(List<TaggedBuffer> sentences)
        {
            annotator.Annotate(sentences);
            List<T> results = sentences.ConvertAll(sentence => make(annotator.ToSentence(sentence)));
            return () => results.ForEach(receive);
        }
    }

    /// <summary>Says where the text that follows comes from.</summary>
    public void SetOrigin(string? path, object? source = null)
    {
        run.SetOrigin(path, source);
        warnings?.SetOrigin(path, source as Passage);
    }

    public void StartAtLine(int number) => run.StartAtLine(number);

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
            run.Write(text, count);
            run.Advance();
        }
        catch (PosToolsException)
        {
            // The rest of a document that cannot be tagged must not run into the next one.
            run.Abandon();
            warnings?.EndDocument();
            throw;
        }
    }

    /// <summary>Tags a passage as one whole document, after ending any that is open.</summary>
    public void WritePassage(Passage passage)
    {
        EndDocument();
        SetOrigin(passage.Path, passage);
        warnings?.WatchPassage(passage);
        run.StartPassage(passage);
        Write(passage.Text);
        EndDocument();
        SetOrigin(path: null);
        run.Advance();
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
        run.Advance();
    }

    /// <summary>Passes on every complete sentence.</summary>
    public void Flush() => run.Flush();

    /// <summary>Flushes, and gives the warnings that are about all the input.</summary>
    public void Finish()
    {
        Flush();
        warnings?.Finish();
    }

    private void EndDocument()
    {
        run.EndDocument();
        warnings?.EndDocument();
    }
}
