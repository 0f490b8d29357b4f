using PosTools.Ground.Storage;

namespace PosTools.Parts.Linear;

/// <summary>A trained linear model: for each feature, 16-bit weights for just the classes that it says something about.</summary>
internal sealed class FeatureWeights
{
    private readonly uint[] hashes;
    private readonly ushort[] rowLengths;

    /// <summary>The class in the low 16 bits and its weight in the high 16.</summary>
    private readonly int[] entries;
    private readonly float unit;
    private readonly int[] rowStarts;
    private readonly HashIndex index;

    private FeatureWeights(uint[] hashes, ushort[] rowLengths, int[] entries, float unit)
    {
        (this.hashes, this.rowLengths, this.entries, this.unit) = (hashes, rowLengths, entries, unit);
        index = new HashIndex(hashes.Length);
        rowStarts = new int[hashes.Length + 1];
        for (int row = 0; row < hashes.Length; row++)
        {
            index.FindOrAdd(hashes[row]);
            rowStarts[row + 1] = rowStarts[row] + rowLengths[row];
        }
    }

    /// <summary>Packs rows, which must come in hash order, and drops weights under <paramref name="smallest"/>.</summary>
    public static FeatureWeights From(
        IEnumerable<(uint Hash, (int Class, float Weight)[] Weights)> rows,
        float smallest
    )
    {
        var kept = rows.Select(row =>
                (
                    row.Hash,
                    Weights: row.Weights.Where(entry => Math.Abs(entry.Weight) >= smallest && entry.Weight != 0)
                        .ToArray()
                )
            )
            .Where(static row => row.Weights.Length > 0)
            .ToList();
        float unit =
            kept.Count == 0
                ? 1
                : kept.Max(static row => row.Weights.Max(static entry => Math.Abs(entry.Weight))) / short.MaxValue;
        return new FeatureWeights(
            [.. kept.Select(static row => row.Hash)],
            [.. kept.Select(static row => (ushort)row.Weights.Length)],
            [
                .. kept.SelectMany(static row => row.Weights)
                    .Select(entry => entry.Class | ((int)Math.Round(entry.Weight / unit) << 16)),
            ],
            unit
        );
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
            reader.Require((ushort)entry < classCount, "a weight is for an unknown class");
        }

        double unit = reader.Real();
        reader.Require(unit is > 0 and < 1e3, "the weights' unit is out of range");
        return new FeatureWeights(hashes, rowLengths, entries, (float)unit);
    }

    public void Write(ModelWriter writer)
    {
        writer.Array(hashes);
        writer.Array(rowLengths);
        writer.Array(entries);
        writer.Real(unit);
    }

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
            if (rows[i] >= 0)
            {
                for (int at = rowStarts[rows[i]], end = rowStarts[rows[i] + 1]; at < end; at++)
                {
                    scores[(ushort)entries[at]] += (entries[at] >> 16) * unit;
                }
            }
        }
    }

    public float WeightOf(uint feature, int wanted)
    {
        int row = index.Find(feature);
        for (int at = row < 0 ? 0 : rowStarts[row]; row >= 0 && at < rowStarts[row + 1]; at++)
        {
            if ((ushort)entries[at] == wanted)
            {
                return (entries[at] >> 16) * unit;
            }
        }

        return 0;
    }
}
