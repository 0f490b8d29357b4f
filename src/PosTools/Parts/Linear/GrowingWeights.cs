namespace PosTools.Parts.Linear;

/// <summary>The weights of a linear model in training. A pair of feature and class takes memory only once it is updated.</summary>
internal sealed class GrowingWeights
{
    private readonly HashIndex index = new();
    private Entry[][] rows = new Entry[1024][];
    private readonly int[] found = new int[128];

    public void AddTo(uint[] features, int count, float[] scores)
    {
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
    public Entry[] RowOf(uint feature) => index.Find(feature) is >= 0 and int row ? rows[row] : [];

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

    public FeatureWeights Freeze(Func<Entry, float> finalWeight, float smallest) =>
        FeatureWeights.From(
            index
                .InHashOrder()
                .Select(row =>
                    (row.Hash, Array.ConvertAll(rows[row.Number], entry => (entry.Class, finalWeight(entry))))
                ),
            smallest
        );

    internal struct Entry
    {
        public int Class;
        public float Weight;

        /// <summary>A running sum that the learning rule keeps for this weight.</summary>
        public float History;
    }
}
