using PosTools.Ground.Numerics;
using PosTools.Ground.Storage;
using PosTools.Parts.Counting;
using PosTools.Parts.Decoding;
using PosTools.Parts.Training;

namespace PosTools.Algorithms.Hmm;

/// <summary>HMM probabilities estimated from a corpus. The model file keeps the counts, so they can be shown too.</summary>
internal sealed class CountedHmm : HmmParameters
{
    /// <summary>How many sightings the spelling's guess is worth for a seen word, which may have tags that the corpus lacks.</summary>
    private const float GuessWeight = 0.7f;
    private const int OftenSeen = 50;
    private const float LeastShareOfBest = 0.001f;

    private readonly HmmOptions options;
    private readonly CountTable words;
    private readonly CountTable ngrams;
    private readonly CountedTransitions transitions;
    private readonly WordGuesser guesser;
    private readonly double[] tagTotals;

    private CountedHmm(HmmOptions options, CountTable words, CountTable ngrams, int tagCount)
    {
        (this.options, this.words, this.ngrams) = (options, words, ngrams);
        guesser = new WordGuesser(words, tagCount);
        transitions = new CountedTransitions(ngrams, guesser.Overall, tagCount, options.Smoothing);
        tagTotals = [.. Enumerable.Range(0, tagCount).Select(tag => (double)Math.Max(1, guesser.Overall[tag]))];
    }

    public override IEnumerable<(string, IEnumerable<int>)> Vocabulary =>
        words.Rows.Select(static row => (row.Key, row.Value.Entries.Select(static entry => entry.Tag)));

    public static CountedHmm Count(TrainingSet data, HmmOptions options) =>
        new(
            options,
            CountTable.Of(data.Sentences, (sentence, i) =>
                options.IgnoreCase ? sentence.Words[i].ToLowerInvariant() : sentence.Words[i]
            ),
            CountedTransitions.Count(data.Sentences, options.Order),
            data.Header.Tags.Length
        );

    public static CountedHmm Read(ModelReader reader, HmmOptions options, int tagCount) =>
        new(options, CountTable.Read(reader, tagCount), CountTable.Read(reader, tagCount), tagCount);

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
        if (options.Smoothing is { } k && (counts is not null || options.UnknownWords == UnknownWords.AddK))
        {
            return Column(tag => ((counts?[tag] ?? 0) + k) / (tagTotals[tag] + (k * words.Count)));
        }

        if (counts?.Total >= OftenSeen)
        {
            return Column(tag => counts[tag] / tagTotals[tag]);
        }

        float[] tagGivenWord = guesser.Guess(word, except: counts);
        if (counts is not null)
        {
            WordGuesser.Refine(tagGivenWord, counts, GuessWeight);
        }

        // Bayes' rule, with an unseen word taken to be as common as a word seen once.
        float least = LeastShareOfBest * tagGivenWord[Scores.Best(tagGivenWord)];
        return Column(tag =>
            tagGivenWord[tag] < least ? 0 : Math.Min(1, tagGivenWord[tag] * (counts?.Total ?? 1) / tagTotals[tag])
        );
    }

    private LatticeColumn Column(Func<int, double> probability)
    {
        var tags = new List<int>();
        var logs = new List<double>();
        for (int tag = 0; tag < tagTotals.Length; tag++)
        {
            if (probability(tag) is > 0 and double value)
            {
                tags.Add(tag);
                logs.Add(Math.Log(value));
            }
        }

        return new LatticeColumn([.. tags], [.. logs]);
    }
}
