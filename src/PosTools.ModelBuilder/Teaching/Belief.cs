namespace PosTools.ModelBuilder.Teaching;

/// <summary>
/// A word's distribution over the classes, in sixteen bytes, since millions are kept. It holds the eight likeliest
/// classes, which leave next to nothing to the rest.
/// </summary>
/// <param name="Classes">A byte for each class, the likeliest lowest.</param>
/// <param name="Roots">A byte for the square root of each probability, which keeps the small ones exact.</param>
internal readonly record struct Belief(ulong Classes, ulong Roots)
{
    public const int Places = sizeof(ulong);

    private const int BitsInPlace = 8;
    private const float FullRoot = byte.MaxValue;

    public int Best => ClassAt(0);

    public bool IsConfident => ShareAt(0) >= 0.9f;

    public static Belief Certain(int label) => new((ulong)label, byte.MaxValue);

    public static Belief Of(float[] probabilities)
    {
        float[] ascending = [.. probabilities];
        int[] labels = [.. Enumerable.Range(0, ascending.Length)];
        Array.Sort(ascending, labels);

        ulong classes = 0;
        ulong roots = 0;
        for (int i = labels.Length - Places; i < labels.Length; i++)
        {
            byte root = (byte)MathF.Round(MathF.Sqrt(ascending[i]) * FullRoot);
            classes = (classes << BitsInPlace) | (byte)labels[i];
            roots = (roots << BitsInPlace) | root;
        }

        return new Belief(classes, roots);
    }

    public int ClassAt(int place) => (byte)(Classes >> (place * BitsInPlace));

    public float ShareAt(int place)
    {
        float root = (byte)(Roots >> (place * BitsInPlace)) / FullRoot;
        return root * root;
    }

    /// <summary>Writes the probabilities into a row of zeros. A temperature above 1 lifts the small ones.</summary>
    public void Spread(Span<float> row, float temperature)
    {
        Span<float> shares = stackalloc float[Places];
        float total = 0;
        for (int place = 0; place < Places && ShareAt(place) > 0; place++)
        {
            shares[place] = MathF.Pow(ShareAt(place), 1 / temperature);
            total += shares[place];
        }

        for (int place = 0; place < Places; place++)
        {
            row[ClassAt(place)] += shares[place] / total;
        }
    }
}
