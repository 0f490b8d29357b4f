using System.Runtime.CompilerServices;

namespace PosTools.Algorithms.Taggers.Distilled;

/// <summary>
/// Comparisons done with masks. Which candidate scores higher is close to random, so the processor would often guess a
/// branch wrong. The difference of the two numbers must fit an <see cref="int"/>.
/// </summary>
internal static class BranchFree
{
    /// <summary>Shifting by this gives all ones for a negative number, and zero for any other.</summary>
    private const int SignShift = 31;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Max(int highest, int value) => highest + PositivePart(value - highest);

    /// <summary>Keeps the two highest of the values seen so far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void KeepTopTwo(int value, ref int first, ref int second)
    {
        int lower = first + NegativePart(value - first);
        first = first + value - lower;
        second = lower - NegativePart(lower - second);
    }

    /// <summary>The higher of the two values, or the first if <paramref name="isIgnored"/> is 1 and not 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int MaxUnless(int isIgnored, int highest, int value)
    {
        int lead = (value - highest) & (isIgnored - 1);
        return highest + PositivePart(lead);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NegativePart(int value) => value & (value >> SignShift);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int PositivePart(int value) => value & ~(value >> SignShift);
}
