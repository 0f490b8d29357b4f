using PosTools.Infrastructure.Numerics;
using PosTools.Infrastructure.Storage;
using PosTools.Learning.Counting;
using PosTools.Learning.Decoding;
using PosTools.Learning.Training;

namespace PosTools.Algorithms.Taggers.Hmm;

/// <summary>
/// HMM probabilities estimated from a corpus. The model file keeps the counts, so they can be shown too.
/// </summary>
internal sealed class CountedHmm : HmmParameters
{
    /// <summary>
    /// How many sightings the spelling's guess is worth for a seen word, which may have tags that the corpus lacks.
    /// </summary>
    private const float GuessWeight = 0.7f;

    /// <summary>A word seen this often is taken to have no tags but those that it was seen with.</summary>
    private const int OftenSeen = 50;

    /// <summary>A guessed tag with less than this share of the best one's probability is left out.</summary>
    private const float LeastShareOfBest = 0.001f;

    private readonly HmmOptions options;
    private readonly CountTable words;
    private readonly CountTable ngrams;
    private readonly CountedTransitions transitions;
    private readonly WordGuesser guesser;

    /// <summary>C(tag), and at least 1.</summary>
    private readonly double[] tagTotals;

    private CountedHmm(HmmOptions options, CountTable words, CountTable ngrams, int tagCount)
    {
        this.options = options;
        this.words = words;
        this.ngrams = ngrams;
        guesser = new WordGuesser(words, tagCount);
        transitions = new CountedTransitions(ngrams, guesser.Overall, tagCount, options.Smoothing);
        tagTotals = [.. Enumerable.Range(0, tagCount).Select(tag => (double)Math.Max(1, guesser.Overall[tag]))];
    }

    public override IEnumerable<(string, IEnumerable<int>)> Vocabulary =>
        words.Rows.Select(static row => (row.Key, row.Value.Entries.Select(static entry => entry.Tag)));

    public static CountedHmm Count(TrainingSet data, HmmOptions options)
    {
        string WordAt(TaggedWords sentence, int i) =>
            options.IgnoreCase ? sentence.Words[i].ToLowerInvariant() : sentence.Words[i];

        var words = CountTable.Of(data.Sentences, WordAt);
        CountTable ngrams = CountedTransitions.Count(data.Sentences, options.Order);
        return new CountedHmm(options, words, ngrams, data.Header.Tags.Length);
    }

    public static CountedHmm Read(ModelReader reader, HmmOptions options, int tagCount)
    {
        var words = CountTable.Read(reader, tagCount);
        var ngrams = CountTable.Read(reader, tagCount);
        return new CountedHmm(options, words, ngrams, tagCount);
    }

    public override void Write(ModelWriter writer)
    {
        words.Write(writer);
        ngrams.Write(writer);
    }

    public override double[] LogTransitions(int? twoBack, int previous) => transitions.LogRow(twoBack, previous);

    public override int? TransitionCount(int? twoBack, int previous, int tag) =>
        transitions.CountsAfter(twoBack, previous)?[tag] ?? 0;

    public override int? EmissionCount(string word, int tag) => words[word]?[tag] ?? 0;

    public override LatticeColumn LogEmissions(string word)
    {
        TagCounts? counts = words[word];
        bool needsGuess = counts is null && options.UnknownWords != UnknownWords.AddK;
        if (options.Smoothing is { } k && !needsGuess)
        {
            return AddKEmissions(counts, k);
        }

        if (counts is not null && counts.Total >= OftenSeen)
        {
            return RelativeFrequencies(counts);
        }

        return GuessedEmissions(word, counts);
    }

    /// <summary>P(word | tag) = C(word, tag) / C(tag).</summary>
    private LatticeColumn RelativeFrequencies(TagCounts counts) => Column(tag => counts[tag] / tagTotals[tag]);

    /// <summary>P(word | tag) = (C(word, tag) + k) / (C(tag) + kV), where V is the size of the vocabulary.</summary>
    private LatticeColumn AddKEmissions(TagCounts? counts, double k)
    {
        double addedToEachTag = k * words.Count;
        return Column(tag =>
        {
            int count = counts?[tag] ?? 0;
            return (count + k) / (tagTotals[tag] + addedToEachTag);
        });
    }

    /// <summary>
    /// For a rare or unseen word, Bayes' rule turns the guess from its spelling around:
    /// P(word | tag) = P(tag | word) C(word) / C(tag).
    /// </summary>
    private LatticeColumn GuessedEmissions(string word, TagCounts? counts)
    {
        float[] tagGivenWord = guesser.Guess(word, except: counts);
        if (counts is not null)
        {
            WordGuesser.Refine(tagGivenWord, counts, GuessWeight);
        }

        // An unseen word is taken to be as common as a word seen once.
        long wordCount = counts?.Total ?? 1;
        float least = LeastShareOfBest * tagGivenWord[Scores.Best(tagGivenWord)];
        return Column(tag =>
        {
            double wordGivenTag = tagGivenWord[tag] * wordCount / tagTotals[tag];
            return tagGivenWord[tag] < least ? 0 : Math.Min(1, wordGivenTag);
        });
    }

    /// <summary>The tags whose probability is above 0, each with its logarithm.</summary>
    private LatticeColumn Column(Func<int, double> probabilityOf)
    {
        var tags = new List<int>();
        var logs = new List<double>();
        for (int tag = 0; tag < tagTotals.Length; tag++)
        {
            double probability = probabilityOf(tag);
            if (probability > 0)
            {
                tags.Add(tag);
                logs.Add(Math.Log(probability));
            }
        }

        return new LatticeColumn([.. tags], [.. logs]);
    }
}
