using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Models;
using PosTools.Text.Spelling;
using PosTools.Text.Tokens;

namespace PosTools.Learning.Training;

/// <summary>A checked corpus and the options to train on it with.</summary>
internal sealed class TrainingSet
{
    /// <summary>From this many sentences on, small weights are pruned in full.</summary>
    private const float SentencesForFullPruning = 5_000;

    private const double LowerCaseShare = 0.12;
    private const double LowerOrUpperCaseShare = 0.16;

    /// <exception cref="PosToolsException">The corpus is empty, lacks a tag, or mixes tag sets.</exception>
    public TrainingSet(IEnumerable<Sentence> corpus, ITrainingOptions options)
    {
        Options = options;
        List<Sentence> given = [.. corpus.Where(static sentence => sentence.Words.Length > 0)];
        TagSet commonest = TaggedText.TagSetOf(given) ?? TagSet.Custom;
        Source = given.ConvertAll(sentence => StandInTags.Fill(sentence, commonest));
        TagSet set = CommonTagSet(Source);

        IEnumerable<Token> tokens = Source.SelectMany(static sentence => sentence.Words);
        string size = Invariant($"{Source.Count:N0} sentences, {tokens.Count():N0} words");
        Header = ModelHeader.Of(
            tokens.Select(static token => token.Tag),
            set,
            tokens.Select(static token => WordForm.Normalize(token.Text)),
            options.TrainingData ?? size,
            options.License ?? string.Empty
        );

        Dictionary<string, int> indexes = Header.Tags.ToDictionary(static tag => tag, Header.IndexOf);
        Sentences = Source.ConvertAll(sentence =>
        {
            string[] words = Array.ConvertAll(sentence.Words, static token => WordForm.Normalize(token.Text));
            int[] tags = Array.ConvertAll(sentence.Words, token => indexes[token.Tag]);
            return new TaggedWords(words, tags);
        });
    }

    public ITrainingOptions Options { get; }

    public ModelHeader Header { get; }

    public List<TaggedWords> Sentences { get; }

    /// <summary>The sentences as they were given, in the same order.</summary>
    public List<Sentence> Source { get; }

    /// <summary>
    /// How hard to prune small weights, from 0 to 1. A small corpus gives only small weights, and a small model anyway.
    /// </summary>
    public float Pruning => Math.Min(1, Sentences.Count / SentencesForFullPruning);

    /// <summary>
    /// Now and then gives the words in lower or upper case, if the options ask for that; otherwise null.
    /// </summary>
    public string[]? VaryCase(string[] words, SeededRandom random)
    {
        if (!Options.VaryCase)
        {
            return null;
        }

        return random.NextFraction() switch
        {
            < LowerCaseShare => Array.ConvertAll(words, static word => word.ToLowerInvariant()),
            < LowerOrUpperCaseShare => Array.ConvertAll(words, static word => word.ToUpperInvariant()),
            _ => null,
        };
    }

    /// <summary>
    /// Which of <paramref name="folds"/> parts a sentence is in. Neighbouring sentences share their rare words, so they
    /// stay together: the corpus is cut into runs, which are dealt out in turn.
    /// </summary>
    public int FoldOf(int sentence, int folds)
    {
        const int RunsInFold = 3;
        int run = (int)((long)sentence * folds * RunsInFold / Sentences.Count);
        return run % folds;
    }

    /// <summary>The sentences that are not in one fold.</summary>
    public IEnumerable<TaggedWords> SentencesOutside(int fold, int folds) =>
        Sentences.Where((_, sentence) => FoldOf(sentence, folds) != fold);

    /// <summary>Reports progress, and stops training if it has been cancelled.</summary>
    public void Report(double done, double total)
    {
        Options.Progress?.Invoke(done / total);
        Options.Cancellation.ThrowIfCancellationRequested();
    }

    /// <summary>The one set that every word's tag must be in.</summary>
    private static TagSet CommonTagSet(List<Sentence> sentences)
    {
        if (TaggedText.TagSetOf(sentences) is not { } set)
        {
            throw new PosToolsException(
                sentences.Count == 0
                    ? "The corpus is empty: there is nothing to train on."
                    : "The corpus has no tags to train on."
            );
        }

        foreach (Token token in sentences.SelectMany(static sentence => sentence.Words))
        {
            if (!token.IsTagged)
            {
                string cause = $"'{token.Text}' has no tag, and training needs one for every word.";
                throw PosToolsException.At(token.Path, token.Line, cause);
            }

            if (token.Set != set)
            {
                string cause =
                    $"'{token.Text}' has the {token.TagSet} tag {token.Tag}, but most words have {set} tags. "
                    + "Choose one tag set for the whole corpus.";
                throw PosToolsException.At(token.Path, token.Line, cause);
            }
        }

        return set;
    }
}
