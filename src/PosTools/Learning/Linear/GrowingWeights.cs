namespace PosTools.Learning.Linear;

/// <summary>
/// The weights of a linear model in training. A pair of feature and class takes memory only once it is updated.
/// </summary>
internal sealed class GrowingWeights
{
    private const int InitialRows = 1024;

    private readonly HashIndex index = new();
    private readonly int[] found = new int[FeatureList.Capacity];
    private Entry[][] rows = new Entry[InitialRows][];

    public void AddTo(uint[] features, int count, float[] scores)
    {
        // Looking every row up first lets the processor overlap the cache misses.
        for (int i = 0; i < count; i++)
        {
            found[i] = index.Find(features[i]);
        }

        for (int i = 0; i < count; i++)
        {
            if (found[i] >= 0)
            {
                foreach (Entry entry in rows[found[i]])
                {
                    scores[entry.Class] += entry.Weight;
                }
            }
        }
    }

    /// <summary>The weights that the feature has so far.</summary>
    public Entry[] RowOf(uint feature)
    {
        int row = index.Find(feature);
        return row >= 0 ? rows[row] : [];
    }

    /// <summary>The entry of a feature and a class, which is added if it is new.</summary>
    public ref Entry At(uint feature, int wanted)
    {
        int number = index.FindOrAdd(feature);
        if (number == rows.Length)
        {
            Array.Resize(ref rows, 2 * number);
        }

        Entry[] row = rows[number] ?? [];
        for (int i = 0; i < row.Length; i++)
        {
            if (row[i].Class == wanted)
            {
                return ref row[i];
            }
        }

        Array.Resize(ref row, row.Length + 1);
        row[row.Length - 1].Class = wanted;
        rows[number] = row;
        return ref row[row.Length - 1];
    }

    /// <summary>The finished model, without the weights under <paramref name="smallest"/>.</summary>
    public FeatureWeights Freeze(Func<Entry, float> finalWeight, float smallest)
    {
        (int Class, float Weight)[] FinalRow(int number) =>
            Array.ConvertAll(rows[number], entry => (entry.Class, finalWeight(entry)));

        var finalRows = index.InHashOrder().Select(row => (row.Hash, FinalRow(row.Number)));
        return FeatureWeights.From(finalRows, smallest);
    }

    internal struct Entry
    {
        public int Class;
        public float Weight;

        /// <summary>A running sum that the learning rule keeps for this weight.</summary>
        public float History;
    }
}
