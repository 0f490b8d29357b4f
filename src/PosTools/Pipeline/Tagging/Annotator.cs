using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using PosTools.Parts.Models;
using PosTools.Pipeline.Catalog;
using PosTools.Words.Splitting;
using PosTools.Words.TagSets;

namespace PosTools.Pipeline.Tagging;

/// <summary>Runs a model over sentences with the user's options, and turns its numbers into tokens.</summary>
internal sealed class Annotator
{
    private readonly TaggingModel model;
    private readonly CoarseTags? coarse;

    public Annotator(Tagger tagger, TaggingOptions options)
    {
        (model, Options) = (tagger.Model, options);
        TagSet own = model.Header.TagSet;
        Output = own == TagSet.Custom ? own : options.TagSet ?? own;
        if (!TagSetRules.CanGive(own, Output))
        {
            throw new PosToolsException(
                $"The tagger '{tagger.Name}' was trained on {own} tags, so it cannot give {Output} tags."
            );
        }

        coarse =
            Output == own
                ? null
                : new CoarseTags(Output, Array.ConvertAll(model.Header.Tags, tag => ByTable(tag, Output) ?? tag));
        Pins = options.Lexicon is null ? null : new PinnedTags(options.Lexicon, model.Header, Output);
    }

    public TaggingOptions Options { get; }

    public int Threads => Math.Max(1, Math.Min(Options.ThrottleLimit, Math.Max(2, Environment.ProcessorCount)));

    public int TagCount => model.Header.Tags.Length;

    public TagSet Output { get; }

    public PinnedTags? Pins { get; }

    private int[] UniversalByTable =>
        field ??= Array.ConvertAll(model.Header.Tags, tag => UniversalTags.IndexOf(ByTable(tag, TagSet.Universal)));

    public void Annotate(IReadOnlyList<TaggedBuffer> sentences, bool wantsConfidence = true)
    {
        Options.Cancellation.ThrowIfCancellationRequested();
        for (int i = 0; i < sentences.Count; i++)
        {
            sentences[i].Choices.Reset(sentences[i].Count, coarse, wantsConfidence);
            Pins?.Restrict(sentences[i]);
        }

        model.Tag(sentences);
        for (int i = 0; i < sentences.Count; i++)
        {
            Pins?.EnforceTags(sentences[i]);
            if (!model.ChoosesUniversal)
            {
                ChooseUniversal(sentences[i]);
            }

            Pins?.EnforceUniversalTags(sentences[i]);
        }
    }

    public List<Sentence> TagWords(IEnumerable<IEnumerable<string>> sentences)
    {
        const int BatchSize = 256;
        List<IEnumerable<string>> all = [.. sentences];
        var result = new Sentence[all.Count];
        void TagBatch(int number)
        {
            List<TaggedBuffer> batch = all.GetRange(
                    number * BatchSize,
                    Math.Min(BatchSize, all.Count - (number * BatchSize))
                )
                .ConvertAll(static words => new TaggedBuffer(SentenceBuffer.Of(words)));
            Annotate(batch);
            batch.ConvertAll(ToSentence).CopyTo(result, number * BatchSize);
        }

        try
        {
            Parallel.For(
                0,
                (all.Count + BatchSize - 1) / BatchSize,
                new ParallelOptions { MaxDegreeOfParallelism = Threads },
                TagBatch
            );
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Capture(errors.InnerExceptions[0]).Throw();
        }

        return [.. result];
    }

    /// <summary>Tags sentences anew, keeping their words and places.</summary>
    public List<Sentence> Retag(IReadOnlyList<Sentence> sentences)
    {
        List<Sentence> tagged = TagWords(
            sentences.Select(static sentence => sentence.Words.Select(static token => token.Text))
        );
        foreach (
            (Token token, Token old) in tagged
                .SelectMany(static sentence => sentence.Words)
                .Zip(sentences.SelectMany(static sentence => sentence.Words), static (a, b) => (a, b))
        )
        {
            (token.Sentence, token.Path, token.Line, token.Column, token.SpaceAfter, token.Source) = (
                old.Sentence,
                old.Path,
                old.Line,
                old.Column,
                old.SpaceAfter,
                old.Source
            );
            token.Conllu = old.Conllu?.WithoutAnalysis();
        }

        return tagged;
    }

    /// <summary>How a model's tag and the Universal tag that goes with it show in the output's set.</summary>
    public string NameOf(int tag, int universal) =>
        coarse is null ? model.Header.Tags[tag]
        : Output == TagSet.Universal && universal != UniversalTags.None ? UniversalTags.Names[universal]
        : coarse.Names[tag];

    public string LemmaOf(TaggedBuffer sentence, int word) =>
        model.Header.TagSet == TagSet.Penn
            ? BuiltInModels.Lemmas.LemmaOf(sentence[word].ToString(), model.Header.Tags[sentence.Choices.Tags[word]])
            : sentence[word].ToString();

    [MethodImpl(Jit.Hot)]
    public Token ToToken(TaggedBuffer sentence, int word)
    {
        TagChoices choices = sentence.Choices;
        WordPlace place = sentence.Words.Places[word];
        string tag = NameOf(choices.Tags[word], choices.Universal[word]);
        string? runnerUp =
            choices.RunnersUp[word] < 0 ? null : (coarse?.Names ?? model.Header.Tags)[choices.RunnersUp[word]];
        return new Token(sentence[word].ToString(), model.Header.Tags[choices.Tags[word]], model.Header.TagSet)
        {
            UniversalTag = UniversalTagOf(sentence, word),
            Confidence = choices.Confidence[word],
            RunnerUp = runnerUp == tag ? null : runnerUp,
            Analyzer = model.Header.TagSet == TagSet.Penn ? EnglishAnalyzer.Instance : null,
            Sentence = sentence.Words.Number,
            Index = word + 1,
            Path = sentence.Words.Path,
            Line = place.Line,
            Column = place.Column,
            SpaceAfter = place.SpaceAfter,
            Source = sentence.Words.Source,
        }.ShowAs(tag, Output);
    }

    public Sentence ToSentence(TaggedBuffer sentence)
    {
        var tokens = new Token[sentence.Count];
        for (int i = 0; i < tokens.Length; i++)
        {
            tokens[i] = ToToken(sentence, i);
        }

        var result = new Sentence(tokens);
        Options.Parser?.Attach(result);
        return result;
    }

    private static string? UniversalTagOf(TaggedBuffer sentence, int word) =>
        sentence.Choices.Universal[word] == UniversalTags.None
            ? null
            : UniversalTags.Names[sentence.Choices.Universal[word]];

    private string? ByTable(string tag, TagSet set) =>
        set == TagSet.Universal12 && model.Header.TagSet == TagSet.Brown && BrownTags.IsContraction(tag)
            ? "PRT"
            : TagInfo.Find(tag, model.Header.TagSet)?.EquivalentsIn(set)[0];

    private void ChooseUniversal(TaggedBuffer sentence)
    {
        TagChoices choices = sentence.Choices;
        if (model.Header.TagSet == TagSet.Penn)
        {
            string[] tags = new string[sentence.Count];
            for (int i = 0; i < tags.Length; i++)
            {
                tags[i] = model.Header.Tags[choices.Tags[i]];
            }

            BuiltInModels.UniversalChooser.Choose(
                sentence.Forms,
                tags,
                choices.Universal,
                Output == TagSet.Universal ? choices.Confidence : null
            );
            return;
        }

        for (int i = 0; i < sentence.Count; i++)
        {
            choices.Universal[i] = UniversalByTable[choices.Tags[i]];
        }
    }
}
