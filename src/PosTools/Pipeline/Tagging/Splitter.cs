using PosTools.Algorithms.Splitters.Boundaries;
using PosTools.Infrastructure.Checks;
using PosTools.Pipeline.Catalog;
using PosTools.Pipeline.Layers;
using PosTools.Pipeline.Tagging;
using PosTools.Text.Splitting;
using PosTools.Text.TagSets;

namespace PosTools;

/// <summary>Splits text into sentences and words, without tagging them. It is safe to share between threads.</summary>
public sealed class Splitter
{
    private readonly Func<TaggingOptions, TextSplitter> create;

    private Splitter(Func<TaggingOptions, TextSplitter> create) => this.create = create;

    /// <summary>The English splitter that the taggers use.</summary>
    public static Splitter Default => field ??= new Splitter(static options => Create(options));

    /// <summary>Splits a document.</summary>
    /// <param name="text">The document.</param>
    /// <param name="options">Only the line break mode, the lexicon's words and the cancellation token count.</param>
    /// <returns>Sentences whose tokens have their places, and the tag <c>_</c>.</returns>
    public IReadOnlyList<Sentence> Split(string text, TaggingOptions? options = null)
    {
        using var reader = new StringReader(Guard.NotNull(text));
        return [.. Split(reader, options)];
    }

    /// <summary>Splits a document as it is read, so that memory does not grow with its size.</summary>
    /// <param name="reader">Read as the result is enumerated, and left open.</param>
    /// <param name="options">Only the line break mode, the lexicon's words and the cancellation token count.</param>
    /// <returns>Sentences whose tokens have their places, and the tag <c>_</c>.</returns>
    public IEnumerable<Sentence> Split(TextReader reader, TaggingOptions? options = null) =>
        SplitLazily(Guard.NotNull(reader), options ?? new TaggingOptions());

    internal static TextSplitter Create(TaggingOptions options) =>
        new(options.LineBreak, CreateJudge(), options.Lexicon?.Kept);

    /// <summary>The tagger's own splitter, if it has learned one.</summary>
    internal static TextSplitter Create(Tagger tagger, TaggingOptions options) =>
        tagger.Layers?.Splitting is { } own
            ? new TextSplitter(options.LineBreak, new TreebankCutter(own, options.Lexicon?.Kept))
            : Create(options);

    internal static ISplittingJudge CreateJudge() => new LearnedJudge(BuiltInModels.Splitting);

    internal static List<SentenceBuffer> SplitToBuffers(string text) => TextSplitter.Split(text, CreateJudge());

    private static Sentence ToSentence(SentenceBuffer words)
    {
        var tokens = new Token[words.Count];
        for (int word = 0; word < tokens.Length; word++)
        {
            WordPlace place = words.Places[word];
            tokens[word] = new Token(words[word].ToString(), TagInventory.NoTag, TagSet.Custom)
            {
                Sentence = words.Number,
                Index = word + 1,
                Line = place.Line,
                Column = place.Column,
                Offset = place.Offset,
                SpaceAfter = place.SpaceAfter,
            };
        }

        return new Sentence(tokens);
    }

    private IEnumerable<Sentence> SplitLazily(TextReader reader, TaggingOptions options)
    {
        TextSplitter splitter = create(options);
        List<SentenceBuffer> finished = splitter.Sentences.Finished;
        char[] block = new char[DocumentTagger.BlockLength];
        int count;
        do
        {
            options.Cancellation.ThrowIfCancellationRequested();
            count = reader.Read(block, 0, block.Length);
            splitter.Write(block, 0, count);
            if (count == 0)
            {
                splitter.EndDocument();
            }

            foreach (SentenceBuffer words in finished)
            {
                yield return ToSentence(words);
            }

            splitter.Sentences.Buffers.Recycle(finished);
        } while (count > 0);
    }
}
