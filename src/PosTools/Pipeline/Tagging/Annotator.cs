using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using PosTools.Algorithms.Morphology;
using PosTools.Learning.Models;
using PosTools.Pipeline.Catalog;
using PosTools.Text.Splitting;
using PosTools.Text.TagSets;
using PosTools.Text.Tokens;

namespace PosTools.Pipeline.Tagging;

/// <summary>Runs a model over sentences with the user's options, and turns its numbers into tokens.</summary>
internal sealed class Annotator
{
    private const int BatchSentences = 256;

    private readonly TaggingModel model;
    private readonly PinnedTags? pins;
    private readonly Parser? parser;
    private readonly bool hasAnalysis;

    public Annotator(Tagger tagger, TaggingOptions options)
    {
        model = options.IsThrottled ? tagger.Model.Throttled : tagger.Model;
        Tagger = tagger;
        Options = options;
        EnglishTagger = tagger.IsBuiltIn ? tagger.Name : null;
        Tags = new OutputTags(model.Header, ChooseOutputSet(tagger, options));
        pins = options.Lexicon is null ? null : new PinnedTags(options.Lexicon, model.Header, Output);
        Parser? chosen = options.Parser ?? (options.Parses ? Parser.For(tagger) : null);
        parser = options.IsThrottled ? chosen?.Throttled : chosen;
        hasAnalysis = tagger.TagSet == TagSet.Penn || tagger.Layers is not null;

        // Two threads are allowed even on one core, so that their code runs the same everywhere.
        int mostThreads = model is FunctionModel ? 1 : Math.Max(2, Environment.ProcessorCount);
        Threads = Math.Max(1, Math.Min(options.ThrottleLimit, mostThreads));
    }

    public Tagger Tagger { get; }

    public TaggingOptions Options { get; }

    /// <summary>The tagger's name if it is a built-in one, and so for English; otherwise null.</summary>
    public string? EnglishTagger { get; }

    public OutputTags Tags { get; }

    public int Threads { get; }

    public int TagCount => model.Header.Tags.Length;

    public TagSet Output => Tags.Set;

    private NameTags Names => field ??= new NameTags(model);

    /// <summary>Fills in each word's tags, confidence and runner-up.</summary>
    public void Annotate(IReadOnlyList<TaggedBuffer> sentences)
    {
        for (int i = 0; i < sentences.Count; i++)
        {
            sentences[i].Choices.Reset(sentences[i].Count, Tags.Coarse);
        }

        Run(sentences);
    }

    /// <summary>Fills in the tags alone, which lets a model skip work.</summary>
    public void ChooseTags(IReadOnlyList<TaggedBuffer> sentences)
    {
        for (int i = 0; i < sentences.Count; i++)
        {
            sentences[i].Choices.Reset(sentences[i].Count, Tags.Coarse, wantsConfidence: false);
        }

        Run(sentences);
    }

    public List<Sentence> TagWords(IEnumerable<IEnumerable<string>> sentences)
    {
        List<IEnumerable<string>> all = [.. sentences];
        var results = new Sentence[all.Count];
        int batchCount = (all.Count + BatchSentences - 1) / BatchSentences;
        ForEachBatch(batchCount, TagBatch);
        return [.. results];

        void TagBatch(int number)
        {
            int first = number * BatchSentences;
            int count = Math.Min(BatchSentences, all.Count - first);
            List<TaggedBuffer> batch = all.GetRange(first, count)
                .ConvertAll(static words => new TaggedBuffer(SentenceBuffer.Of(words)));
            Annotate(batch);
            batch.ConvertAll(ToSentence).CopyTo(results, first);
        }
    }

    /// <summary>Tags sentences anew, keeping their words and places.</summary>
    public List<Sentence> Retag(IReadOnlyList<Sentence> sentences)
    {
        List<Sentence> tagged = TagWords(
            sentences.Select(static sentence => sentence.Words.Select(static token => token.Text))
        );
        for (int i = 0; i < tagged.Count; i++)
        {
            for (int word = 0; word < tagged[i].Words.Length; word++)
            {
                CopyPlace(sentences[i].Words[word], tagged[i].Words[word]);
            }
        }

        return tagged;
    }

    [MethodImpl(Jit.Hot)]
    public Sentence ToSentence(TaggedBuffer sentence)
    {
        var tokens = new Token[sentence.Count];
        SentenceAnalysis? analysis = hasAnalysis ? new SentenceAnalysis(tokens, Tagger) : null;
        object? source = sentence.Words.Source;
        for (int word = 0; word < tokens.Length; word++)
        {
            tokens[word] = ToToken(sentence, word);
            tokens[word].Source = source;
            tokens[word].Analyzer = analysis;
        }

        sentence.Words.Multiwords?.ForEach(token =>
            tokens[token.First].Conllu = ConlluRow.OfMultiword(token.Form, token.Count)
        );
        var result = new Sentence(tokens);
        parser?.Attach(result);
        return result;
    }

    private static TagSet ChooseOutputSet(Tagger tagger, TaggingOptions options)
    {
        TagSet own = tagger.Model.Header.TagSet;
        TagSet wanted = options.TagSet ?? own;
        if (tagger.CanGive(wanted))
        {
            return wanted;
        }

        if (own != TagSet.Custom)
        {
            throw new PosToolsException(
                $"The tagger '{tagger.Name}' was trained on {own} tags, so it cannot give {wanted} tags."
            );
        }

        options.Warning?.Invoke(
            $"The tagger '{tagger.Name}' has tags of its own, from which {wanted} tags do not follow, so it gives "
                + $"its own. Convert them with a map, or train it on {wanted} tags."
        );
        return own;
    }

    private static void CopyPlace(Token from, Token to)
    {
        to.Sentence = from.Sentence;
        to.Path = from.Path;
        to.Line = from.Line;
        to.Column = from.Column;
        to.Offset = from.Offset;
        to.SpaceAfter = from.SpaceAfter;
        to.Source = from.Origin;
        to.Conllu = from.Conllu?.WithoutAnalysis();
    }

    private static bool HasNames(IReadOnlyList<TaggedBuffer> sentences)
    {
        for (int i = 0; i < sentences.Count; i++)
        {
            if (sentences[i].Words.HasNames)
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(Jit.Hot)]
    private Token ToToken(TaggedBuffer sentence, int word)
    {
        SentenceBuffer words = sentence.Words;
        TagChoices choices = sentence.Choices;
        WordPlace place = words.Places[word];
        int tag = choices.Tags[word];
        string shownTag = Tags.NameOf(tag, choices.Universal[word]);
        string? runnerUp = choices.RunnersUp[word] < 0 ? null : Tags.NameOf(choices.RunnersUp[word]);
        var token = new Token(words[word].ToString(), model.Header.Tags[tag], model.Header.TagSet)
        {
            UniversalTag = OutputTags.UniversalName(choices.Universal[word]),
            Confidence = choices.Confidence[word],
            RunnerUp = runnerUp == shownTag ? null : runnerUp,
            Sentence = words.Number,
            Index = word + 1,
            Path = words.Path,
            Line = place.Line,
            Column = place.Column,
            Offset = place.Offset,
            SpaceAfter = place.SpaceAfter,
        };
        if (place.IsName)
        {
            token.Lemma = token.Text;
        }

        token.ShowAs(shownTag, Output);
        return token;
    }

    private void ForEachBatch(int count, Action<int> work)
    {
        if (Threads == 1)
        {
            for (int number = 0; number < count; number++)
            {
                work(number);
            }

            return;
        }

        try
        {
            Parallel.For(0, count, new ParallelOptions { MaxDegreeOfParallelism = Threads }, work);
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Capture(errors.InnerExceptions[0]).Throw();
        }
    }

    private void Run(IReadOnlyList<TaggedBuffer> sentences)
    {
        Options.Cancellation.ThrowIfCancellationRequested();
        for (int i = 0; pins is not null && i < sentences.Count; i++)
        {
            pins.Restrict(sentences[i]);
        }

        if (HasNames(sentences))
        {
            Names.Tag(sentences);
        }
        else
        {
            model.Tag(sentences);
        }

        for (int i = 0; i < sentences.Count; i++)
        {
            pins?.EnforceTags(sentences[i]);
            if (Tagger.Layers?.Universal is { } chooser)
            {
                ChooseUniversal(sentences[i], chooser);
            }
            else if (!model.ChoosesUniversal)
            {
                ChooseUniversal(sentences[i]);
            }

            if (sentences[i].Words.HasNames)
            {
                Names.EnforceUniversalTags(sentences[i]);
            }

            pins?.EnforceUniversalTags(sentences[i]);
        }
    }

    private void ChooseUniversal(TaggedBuffer sentence)
    {
        TagChoices choices = sentence.Choices;
        if (model.Header.TagSet != TagSet.Penn)
        {
            for (int word = 0; word < sentence.Count; word++)
            {
                choices.Universal[word] = Tags.UniversalByTable[choices.Tags[word]];
            }

            return;
        }

        // The choice lowers the confidence only where its result is the tag that shows.
        float[]? confidence = Output == TagSet.Universal ? choices.Confidence : null;
        BuiltInModels.UniversalChooser.Choose(sentence.Forms, TagsOf(sentence), choices.Universal, confidence);
    }

    private void ChooseUniversal(TaggedBuffer sentence, LabelChooser chooser)
    {
        string?[] chosen = chooser.Choose(TaggedSpellings.Of(sentence.Forms, TagsOf(sentence)));
        for (int word = 0; word < chosen.Length; word++)
        {
            sentence.Choices.Universal[word] = UniversalTags.IndexOf(chosen[word]);
        }
    }

    private string[] TagsOf(TaggedBuffer sentence)
    {
        string[] tags = new string[sentence.Count];
        for (int word = 0; word < tags.Length; word++)
        {
            tags[word] = model.Header.Tags[sentence.Choices.Tags[word]];
        }

        return tags;
    }
}
