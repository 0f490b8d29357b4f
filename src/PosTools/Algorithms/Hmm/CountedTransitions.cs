using System.Collections.Concurrent;
using PosTools.Parts.Counting;
using PosTools.Parts.Decoding;
using PosTools.Parts.Training;

namespace PosTools.Algorithms.Hmm;

/// <summary>Transition probabilities from tag n-gram counts, by add-k smoothing or by deleted interpolation.</summary>
internal sealed class CountedTransitions
{
    private const int Unseen = -2;

    private readonly CountTable ngrams;
    private readonly TagCounts unigrams;
    private readonly double? k;
    private readonly int tagCount;
    private readonly double[] lambdas;
    private readonly ConcurrentDictionary<(int?, int), double[]> rows = new();

    public CountedTransitions(CountTable ngrams, TagCounts unigrams, int tagCount, double? k)
    {
        (this.ngrams, this.unigrams, this.tagCount, this.k) = (ngrams, unigrams, tagCount, k);
        lambdas = EstimateLambdas();
    }

    /// <summary>Counts the tags after each history of one tag and, for order 3, of two.</summary>
    public static CountTable Count(IEnumerable<TaggedWords> sentences, int order) =>
        CountTable
            .Of(sentences, (sentence, i) => Key(
                    order < 3 ? null
                        : i < 2 ? Lattice.Start
                        : sentence.Tags[i - 2],
                    i < 1 ? Lattice.Start : sentence.Tags[i - 1]
                ))
            .Regroup(static (key, _) => new[] { key, Shorten(key) }.Distinct());

    public TagCounts? CountsAfter(int? twoBack, int previous) => ngrams[Key(twoBack, previous)];

    public double[] LogRow(int? twoBack, int previous) =>
        rows.TryGetValue((twoBack, previous), out double[]? row) ? row : ComputeRow(twoBack, previous);

    private static string Key(int? twoBack, int previous) =>
        twoBack is null ? Invariant($"{previous}") : Invariant($"{twoBack} {previous}");

    private static string Shorten(string key) => key.Substring(key.IndexOf(' ') + 1);

    private double[] ComputeRow(int? twoBack, int previous)
    {
        TagCounts? counts = CountsAfter(twoBack, previous);
        if (counts is null && twoBack is not (null or Unseen))
        {
            // Histories that were never seen share their rows, of which there would otherwise be the square of the tags.
            return rows[(twoBack, previous)] = k is null ? LogRow(null, previous) : LogRow(Unseen, Unseen);
        }

        double[] row = new double[tagCount];
        if (k is { } added)
        {
            // As in the textbook, a tag's count includes the times that it ended a sentence.
            double total =
                (twoBack is null && previous != Lattice.Start ? unigrams[previous] : counts?.Total ?? 0)
                + (added * tagCount);
            for (int tag = 0; tag < tagCount; tag++)
            {
                row[tag] = total == 0 ? double.NegativeInfinity : Math.Log(((counts?[tag] ?? 0) + added) / total);
            }
        }
        else
        {
            TagCounts?[] levels = [unigrams, CountsAfter(null, previous), twoBack is null ? null : counts];
            double weightInUse = lambdas.Where((_, level) => levels[level] is not null).Sum();
            for (int level = 0; level < levels.Length; level++)
            {
                foreach ((int tag, int count) in levels[level]?.Entries ?? [])
                {
                    row[tag] += lambdas[level] / weightInUse * count / levels[level]!.Total;
                }
            }

            row = Array.ConvertAll(row, Math.Log);
        }

        return rows[(twoBack, previous)] = row;
    }

    /// <summary>Each n-gram votes, with its count, for the order that would best have predicted it had it been left out.</summary>
    private double[] EstimateLambdas()
    {
        double[] votes = [1, 1, 1];
        bool hasTrigrams = ngrams.Rows.Any(static row => row.Key.Contains(" "));
        foreach ((string key, TagCounts counts) in ngrams.Rows.Where(row => row.Key.Contains(" ") == hasTrigrams))
        {
            TagCounts?[] levels = [unigrams, ngrams[Shorten(key)], hasTrigrams ? counts : null];
            foreach ((int tag, int count) in counts.Entries)
            {
                double[] heldOut = Array.ConvertAll(levels, level =>
                    level is { Total: > 1 } ? (level[tag] - 1.0) / (level.Total - 1) : 0
                );
                votes[Array.IndexOf(heldOut, heldOut.Max())] += count;
            }
        }

        return votes;
    }
}
