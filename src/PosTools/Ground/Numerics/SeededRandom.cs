namespace PosTools.Ground.Numerics;

/// <summary>SplitMix64. Unlike <see cref="Random"/>, it gives the same numbers on every runtime.</summary>
internal sealed class SeededRandom(int seed)
{
    private ulong state = (ulong)seed;

    public int Next(int below) => (int)(((NextBits() >> 32) * (ulong)below) >> 32);

    public double NextFraction() => (NextBits() >> 11) / (double)(1UL << 53);

    public void Shuffle<T>(IList<T> items)
    {
        for (int i = items.Count - 1; i > 0; i--)
        {
            int other = Next(i + 1);
            (items[i], items[other]) = (items[other], items[i]);
        }
    }

    private ulong NextBits()
    {
        ulong bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
