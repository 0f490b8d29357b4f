using PosTools.Ground.Numerics;
using PosTools.Parts.Models;
using PosTools.Words.Spelling;
using PosTools.Words.Tokens;

namespace PosTools.Parts.Training;

/// <summary>A training sentence: normalised words, and tags as indexes.</summary>
internal sealed record TaggedWords(string[] Words, int[] Tags)
{
    public string[] Simplified => field ??= Array.ConvertAll(Words, WordForm.Simplify);
}

/// <summary>A checked corpus and the options to train on it with.</summary>
internal sealed class TrainingSet
{
    public TrainingSet(IEnumerable<Sentence> corpus, ITrainingOptions options)
    {
        Options = options;
        List<Sentence> all = [.. corpus.Where(static sentence => sentence.Words.Length > 0)];
        TagSet set = TaggedText.TagSetOf(all)
            ?? throw new PosToolsException(
                all.Count == 0
                    ? "The corpus is empty: there is nothing to train on."
                    : "The corpus has no tags to train on."
            );
        if (
            all.SelectMany(static sentence => sentence.Words)
                .FirstOrDefault(token => !token.IsTagged || token.Set != set) is
            { } odd
        )
        {
            throw PosToolsException.At(
                odd.Path,
                odd.Line,
                odd.IsTagged
                    ? $"'{odd.Text}' has the {odd.TagSet} tag {odd.Tag}, but most words have {set} tags. Choose one tag set for the whole corpus."
                    : $"'{odd.Text}' has no tag, and training needs one for every word."
            );
        }

        IEnumerable<Token> tokens = all.SelectMany(static sentence => sentence.Words);
        string size = Invariant($"{all.Count:N0} sentences, {tokens.Count():N0} words");
        Header = ModelHeader.Of(
            tokens.Select(static token => token.Tag),
            set,
            tokens.Select(static token => WordForm.Normalize(token.Text)),
            options.TrainingData ?? size,
            options.License ?? string.Empty
        );
        Dictionary<string, int> indexes = Header.Tags.ToDictionary(static tag => tag, Header.IndexOf);
        Source = all;
        Sentences = all.ConvertAll(sentence => new TaggedWords(
            Array.ConvertAll(sentence.Words, static token => WordForm.Normalize(token.Text)),
            Array.ConvertAll(sentence.Words, token => indexes[token.Tag])
        ));
    }

    public ITrainingOptions Options { get; }

    public ModelHeader Header { get; }

    public List<TaggedWords> Sentences { get; }

    /// <summary>The sentences as they were given, in the same order.</summary>
    public List<Sentence> Source { get; }

    /// <summary>How hard to prune small weights, from 0 to 1. A small corpus gives only small weights, and a small model anyway.</summary>
    public float Pruning => Math.Min(1, Sentences.Count / 5_000f);

    /// <summary>Now and then gives the words in lower or upper case, if the options ask for that; otherwise null.</summary>
    public string[]? VaryCase(string[] words, SeededRandom random) =>
        (Options.VaryCase ? random.NextFraction() : 1) switch
        {
            < 0.12 => Array.ConvertAll(words, static word => word.ToLowerInvariant()),
            < 0.16 => Array.ConvertAll(words, static word => word.ToUpperInvariant()),
            _ => null,
        };

    public void Report(double done, double total)
    {
        Options.Progress?.Invoke(done / total);
        Options.Cancellation.ThrowIfCancellationRequested();
    }
}
