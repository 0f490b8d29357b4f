using System.Collections.Concurrent;
using PosTools.Learning.Counting;
using PosTools.Learning.Decoding;
using PosTools.Learning.Training;

namespace PosTools.Algorithms.Taggers.Hmm;

/// <summary>Transition probabilities from tag n-gram counts, by add-k smoothing or by deleted interpolation.</summary>
/// <remarks>A history is the key of a row of counts: "7" for one tag, and "12 7" for two.</remarks>
internal sealed class CountedTransitions
{
    /// <summary>A tag that occurs in no history, and so stands for every history that was never seen.</summary>
    private const int Unseen = -2;

    private readonly CountTable ngrams;
    private readonly TagCounts unigrams;
    private readonly int tagCount;

    /// <summary>The k of add-k smoothing; null to interpolate.</summary>
    private readonly double? smoothing;

    /// <summary>The weights of the unigram, bigram and trigram estimates, not yet scaled to add up to 1.</summary>
    private readonly double[] lambdas;
    private readonly ConcurrentDictionary<(int?, int), double[]> rows = new();

    public CountedTransitions(CountTable ngrams, TagCounts unigrams, int tagCount, double? smoothing)
    {
        this.ngrams = ngrams;
        this.unigrams = unigrams;
        this.tagCount = tagCount;
        this.smoothing = smoothing;
        lambdas = EstimateLambdas();
    }

    /// <summary>Counts the tags after each history of one tag and, for order 3, of two.</summary>
    public static CountTable Count(IEnumerable<TaggedWords> sentences, int order)
    {
        string HistoryAt(TaggedWords sentence, int i)
        {
            int? twoBack = order == 3 ? Lattice.TagAt(sentence.Tags, i - 2) : null;
            return Key(twoBack, Lattice.TagAt(sentence.Tags, i - 1));
        }

        var longest = CountTable.Of(sentences, HistoryAt);
        return longest.Regroup(static (key, _) => HasTwoTags(key) ? [key, LastTagOf(key)] : [key]);
    }

    public TagCounts? CountsAfter(int? twoBack, int previous) => ngrams[Key(twoBack, previous)];

    /// <summary>log P(tag | history) for every tag. A row is worked out when it is first asked for.</summary>
    public double[] LogRow(int? twoBack, int previous)
    {
        if (!rows.TryGetValue((twoBack, previous), out double[]? row))
        {
            row = ComputeRow(twoBack, previous);
            rows[(twoBack, previous)] = row;
        }

        return row;
    }

    private static string Key(int? twoBack, int previous) =>
        twoBack is null ? Invariant($"{previous}") : Invariant($"{twoBack} {previous}");

    private static bool HasTwoTags(string key) => key.Contains(" ");

    private static string LastTagOf(string key) => key.Substring(key.IndexOf(' ') + 1);

    /// <summary>(C(history, tag) - 1) / (C(history) - 1): the estimate with one sighting deleted.</summary>
    private static double DeletedEstimate(TagCounts? counts, int tag) =>
        counts is { Total: > 1 } ? (counts[tag] - 1.0) / (counts.Total - 1) : 0;

    private double[] ComputeRow(int? twoBack, int previous)
    {
        TagCounts? counts = CountsAfter(twoBack, previous);
        bool isUnseenPair = counts is null && twoBack is not (null or Unseen);
        if (isUnseenPair)
        {
            // Histories that were never seen share their rows, of which there would otherwise be the square of the
            // tags.
            return smoothing is null ? LogRow(null, previous) : LogRow(Unseen, Unseen);
        }

        if (smoothing is { } k)
        {
            // As in the textbook, a tag's count includes the times that it ended a sentence.
            bool isOneTag = twoBack is null && previous != Lattice.Start;
            long historyCount = isOneTag ? unigrams[previous] : counts?.Total ?? 0;
            return AddKRow(counts, historyCount, k);
        }

        TagCounts? bigrams = CountsAfter(null, previous);
        TagCounts? trigrams = twoBack is null ? null : counts;
        return InterpolatedRow([unigrams, bigrams, trigrams]);
    }

    /// <summary>P(tag | history) = (C(history, tag) + k) / (C(history) + kT), where T is the number of tags.</summary>
    private double[] AddKRow(TagCounts? counts, long historyCount, double k)
    {
        double total = historyCount + (k * tagCount);
        double[] row = new double[tagCount];
        for (int tag = 0; tag < tagCount; tag++)
        {
            int count = counts?[tag] ?? 0;
            row[tag] = total == 0 ? double.NegativeInfinity : Math.Log((count + k) / total);
        }

        return row;
    }

    /// <summary>
    /// P(v | t, u) = lambda1 f(v) + lambda2 f(v | u) + lambda3 f(v | t, u), where f is relative frequency.
    /// </summary>
    /// <param name="levels">The unigram, bigram and trigram counts. Those that are there share all the weight.</param>
    private double[] InterpolatedRow(TagCounts?[] levels)
    {
        double weightInUse = lambdas.Where((_, level) => levels[level] is not null).Sum();
        double[] probabilities = new double[tagCount];
        for (int level = 0; level < levels.Length; level++)
        {
            if (levels[level] is not { } counts)
            {
                continue;
            }

            double lambda = lambdas[level] / weightInUse;
            foreach ((int tag, int count) in counts.Entries)
            {
                probabilities[tag] += lambda * count / counts.Total;
            }
        }

        return Array.ConvertAll(probabilities, Math.Log);
    }

    /// <summary>
    /// Deleted interpolation (Brants 2000): each n-gram votes, with its count, for the order that would best have
    /// predicted it had it been left out.
    /// </summary>
    private double[] EstimateLambdas()
    {
        // Each order starts with a vote, so that none is ever ruled out.
        double[] votes = [1, 1, 1];
        bool hasTrigrams = ngrams.Rows.Any(static row => HasTwoTags(row.Key));
        var longestHistories = ngrams.Rows.Where(row => HasTwoTags(row.Key) == hasTrigrams);
        foreach ((string history, TagCounts counts) in longestHistories)
        {
            TagCounts? bigrams = ngrams[LastTagOf(history)];
            TagCounts? trigrams = hasTrigrams ? counts : null;
            foreach ((int tag, int count) in counts.Entries)
            {
                double[] estimates =
                [
                    DeletedEstimate(unigrams, tag),
                    DeletedEstimate(bigrams, tag),
                    DeletedEstimate(trigrams, tag),
                ];
                int bestLevel = Array.IndexOf(estimates, estimates.Max());
                votes[bestLevel] += count;
            }
        }

        return votes;
    }
}
