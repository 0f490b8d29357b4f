using PosTools.Infrastructure.Storage;

namespace PosTools.Learning.Linear;

/// <summary>
/// A trained linear model: for each feature, 16-bit weights for just the classes that it says something about.
/// </summary>
internal sealed class FeatureWeights
{
    private const int ClassBits = 16;
    private const double LargestUnit = 1e3;

    private readonly uint[] hashes;
    private readonly ushort[] rowLengths;

    /// <summary>The class in the low 16 bits and its weight in the high 16.</summary>
    private readonly int[] entries;

    /// <summary>What a stored weight of 1 is worth.</summary>
    private readonly float unit;
    private readonly int[] rowStarts;
    private readonly HashIndex index;

    private FeatureWeights(uint[] hashes, ushort[] rowLengths, int[] entries, float unit)
    {
        this.hashes = hashes;
        this.rowLengths = rowLengths;
        this.entries = entries;
        this.unit = unit;
        index = new HashIndex(hashes.Length);
        rowStarts = new int[hashes.Length + 1];
        for (int row = 0; row < hashes.Length; row++)
        {
            index.FindOrAdd(hashes[row]);
            rowStarts[row + 1] = rowStarts[row] + rowLengths[row];
        }
    }

    /// <summary>
    /// Packs rows, which must come in hash order, and drops weights under <paramref name="smallest"/>.
    /// </summary>
    public static FeatureWeights From(
        IEnumerable<(uint Hash, (int Class, float Weight)[] Weights)> rows,
        float smallest
    )
    {
        var hashes = new List<uint>();
        var rowLengths = new List<ushort>();
        var kept = new List<(int Class, float Weight)>();
        foreach ((uint hash, (int Class, float Weight)[] weights) in rows)
        {
            var large = Array.FindAll(weights, entry => Math.Abs(entry.Weight) >= smallest && entry.Weight != 0);
            if (large.Length > 0)
            {
                hashes.Add(hash);
                rowLengths.Add((ushort)large.Length);
                kept.AddRange(large);
            }
        }

        // The largest weight takes the whole range of 16 bits.
        float unit = kept.Count == 0 ? 1 : kept.Max(static entry => Math.Abs(entry.Weight)) / short.MaxValue;
        int[] entries = [.. kept.Select(entry => Pack(entry.Class, (int)Math.Round(entry.Weight / unit)))];
        return new FeatureWeights([.. hashes], [.. rowLengths], entries, unit);
    }

    public static FeatureWeights Read(ModelReader reader, int classCount)
    {
        uint[] hashes = reader.Array<uint>();
        ushort[] rowLengths = reader.Array<ushort>(hashes.Length);
        long entryCount = 0;
        for (int row = 0; row < hashes.Length; row++)
        {
            reader.Require(row == 0 || hashes[row] > hashes[row - 1], "features are out of order");
            entryCount += rowLengths[row];
        }

        int[] entries = reader.Array<int>(entryCount);
        foreach (int entry in entries)
        {
            reader.Require(ClassOf(entry) < classCount, "a weight is for an unknown class");
        }

        double unit = reader.Real();
        reader.Require(unit is > 0 and < LargestUnit, "the weights' unit is out of range");
        return new FeatureWeights(hashes, rowLengths, entries, (float)unit);
    }

    public void Write(ModelWriter writer)
    {
        writer.Array(hashes);
        writer.Array(rowLengths);
        writer.Array(entries);
        writer.Real(unit);
    }

    /// <summary>Sets each class's score to the sum of its weights for the features.</summary>
    public void Score(FeatureList features, float[] scores)
    {
        Array.Clear(scores, 0, scores.Length);
        AddTo(features, scores);
    }

    public void AddTo(FeatureList features, float[] scores)
    {
        // Looking every row up first lets the processor overlap the cache misses.
        int[] rows = features.Rows;
        for (int i = 0; i < features.Count; i++)
        {
            rows[i] = index.Find(features.Hashes[i]);
        }

        for (int i = 0; i < features.Count; i++)
        {
            int row = rows[i];
            if (row < 0)
            {
                continue;
            }

            int end = rowStarts[row + 1];
            for (int at = rowStarts[row]; at < end; at++)
            {
                int entry = entries[at];
                scores[ClassOf(entry)] += UnitsOf(entry) * unit;
            }
        }
    }

    /// <summary>A feature's weight for one class; 0 where it has none.</summary>
    public float WeightOf(uint feature, int wanted)
    {
        int row = index.Find(feature);
        if (row < 0)
        {
            return 0;
        }

        for (int at = rowStarts[row]; at < rowStarts[row + 1]; at++)
        {
            if (ClassOf(entries[at]) == wanted)
            {
                return UnitsOf(entries[at]) * unit;
            }
        }

        return 0;
    }

    private static int Pack(int target, int units) => target | (units << ClassBits);

    private static int ClassOf(int entry) => (ushort)entry;

    private static int UnitsOf(int entry) => entry >> ClassBits;
}
