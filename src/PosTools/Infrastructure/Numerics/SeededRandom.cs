namespace PosTools.Infrastructure.Numerics;

/// <summary>SplitMix64. Unlike <see cref="Random"/>, it gives the same numbers on every runtime.</summary>
internal sealed class SeededRandom(int seed)
{
    private const ulong Increment = 0x9E3779B97F4A7C15;
    private const ulong FirstMultiplier = 0xBF58476D1CE4E5B9;
    private const ulong SecondMultiplier = 0x94D049BB133111EB;
    private const int BitsInDouble = 53;

    private ulong state = (ulong)seed;

    /// <summary>A whole number from 0 up to, but not including, <paramref name="below"/>.</summary>
    public int Next(int below)
    {
        // Thirty-two bits are a fraction in fixed point, which scales to the range without a division.
        ulong fraction = NextBits() >> 32;
        return (int)((fraction * (ulong)below) >> 32);
    }

    /// <summary>A number from 0 up to, but not including, 1.</summary>
    public double NextFraction()
    {
        ulong numerator = NextBits() >> (64 - BitsInDouble);
        return numerator / (double)(1UL << BitsInDouble);
    }

    /// <summary>The Fisher-Yates shuffle.</summary>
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
        state += Increment;
        ulong bits = state;
        bits = (bits ^ (bits >> 30)) * FirstMultiplier;
        bits = (bits ^ (bits >> 27)) * SecondMultiplier;
        return bits ^ (bits >> 31);
    }
}
