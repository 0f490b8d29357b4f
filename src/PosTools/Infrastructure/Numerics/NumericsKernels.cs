using System.Numerics;
using System.Runtime.CompilerServices;
using static PosTools.Infrastructure.Numerics.ScalarKernels;

namespace PosTools.Infrastructure.Numerics;

/// <summary>
/// <see cref="ScalarKernels"/> on the vectors that netstandard2.0 has. No entry is inlined, so that its caller still
/// compiles where <see cref="NumericsSupport"/> is lacking.
/// </summary>
internal static class NumericsKernels
{
    public const MethodImplOptions Entry = Jit.Hot | MethodImplOptions.NoInlining;

    [MethodImpl(Entry)]
    public static void Add(short[] sums, int at, sbyte[] values, int from, int count)
    {
        int i = 0;
        for (; i + Vector<sbyte>.Count <= count; i += Vector<sbyte>.Count)
        {
            Vector.Widen(new Vector<sbyte>(values, from + i), out Vector<short> low, out Vector<short> high);
            int second = at + i + Vector<short>.Count;
            (low + new Vector<short>(sums, at + i)).CopyTo(sums, at + i);
            (high + new Vector<short>(sums, second)).CopyTo(sums, second);
        }

        if (i < count)
        {
            ScalarKernels.Add(sums, at + i, values, from + i, count - i);
        }
    }

    [MethodImpl(Entry)]
    public static void Activate(short[] sums, int from, sbyte[] result, int at, int count)
    {
        for (int next = 0; next < count; next += Vector<sbyte>.Count)
        {
            int i = StartOfVector(next, count);
            var low = new Vector<short>(sums, from + i);
            var high = new Vector<short>(sums, from + i + Vector<short>.Count);
            Clamp(low, high, lowest: 0).CopyTo(result, at + i);
        }
    }

    [MethodImpl(Entry)]
    public static void SumFive(sbyte[] rows, int[] offsets, int first, sbyte[] result, int at)
    {
        (int a, int b, int c, int d, int e) = FiveRows(offsets, first);
        for (int i = 0; i < Width; i += Vector<sbyte>.Count)
        {
            Vector.Widen(new Vector<sbyte>(rows, a + i), out Vector<short> lowA, out Vector<short> highA);
            Vector.Widen(new Vector<sbyte>(rows, b + i), out Vector<short> lowB, out Vector<short> highB);
            Vector.Widen(new Vector<sbyte>(rows, c + i), out Vector<short> lowC, out Vector<short> highC);
            Vector.Widen(new Vector<sbyte>(rows, d + i), out Vector<short> lowD, out Vector<short> highD);
            Vector.Widen(new Vector<sbyte>(rows, e + i), out Vector<short> lowE, out Vector<short> highE);
            Vector<short> low = lowA + lowB + lowC + lowD + lowE;
            Vector<short> high = highA + highB + highC + highD + highE;
            Clamp(low, high, lowest: 0).CopyTo(result, at + i);
        }
    }

    [MethodImpl(Entry)]
    public static int Dot(sbyte[] inputs, int from, sbyte[] weights, int at)
    {
        Vector<int> sum = Vector<int>.Zero;
        for (int i = 0; i < Width; i += Vector<sbyte>.Count)
        {
            Vector.Widen(new Vector<sbyte>(inputs, from + i), out Vector<short> lowIn, out Vector<short> highIn);
            Vector.Widen(new Vector<sbyte>(weights, at + i), out Vector<short> lowBy, out Vector<short> highBy);
            Vector.Widen((lowIn * lowBy) + (highIn * highBy), out Vector<int> low, out Vector<int> high);
            sum += low + high;
        }

        return Vector.Dot(sum, Vector<int>.One);
    }

    [MethodImpl(Entry)]
    public static void Narrow(int[] sums, int[] factors, int[] biases, int lowest, sbyte[] result, int at)
    {
        int ints = Vector<int>.Count;
        for (int next = 0; next < factors.Length; next += Vector<sbyte>.Count)
        {
            int i = StartOfVector(next, factors.Length);
            Vector<int> first = Rescaled(sums, factors, biases, i);
            Vector<int> second = Rescaled(sums, factors, biases, i + ints);
            Vector<int> third = Rescaled(sums, factors, biases, i + (2 * ints));
            Vector<int> fourth = Rescaled(sums, factors, biases, i + (3 * ints));
            Clamp(Vector.Narrow(first, second), Vector.Narrow(third, fourth), lowest).CopyTo(result, at + i);
        }
    }

    [MethodImpl(Entry)]
    public static void Scale(short[] values, int factor, int shift, short[]? biases)
    {
        var factors = new Vector<int>(factor);
        var half = new Vector<int>(1 << (shift - 1));
        for (int i = 0; i < values.Length; i += Vector<short>.Count)
        {
            Vector.Widen(new Vector<short>(values, i), out Vector<int> low, out Vector<int> high);
            low = ShiftRight((low * factors) + half, shift);
            high = ShiftRight((high * factors) + half, shift);
            Vector<short> bias = biases is null ? Vector<short>.Zero : new Vector<short>(biases, i);
            (Vector.Narrow(low, high) + bias).CopyTo(values, i);
        }
    }

    [MethodImpl(Entry)]
    public static (int First, int Second) AddScores(int[] sums, int[] factors, int[] biases, int[] scores)
    {
        for (int i = 0; i < Width; i += Vector<int>.Count)
        {
            (new Vector<int>(scores, i) + Rescaled(sums, factors, biases, i)).CopyTo(scores, i);
        }

        int first = int.MinValue;
        int second = int.MinValue;
        for (int i = 0; i < Width; i++)
        {
            int rank = Rank(scores[i], i);
            if (rank > second)
            {
                second = Math.Min(first, rank);
                first = Math.Max(first, rank);
            }
        }

        return (first, second);
    }

    /// <summary>Where a count is no multiple of the vectors, the last one overlaps the one before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int StartOfVector(int next, int count) => Math.Min(next, count - Vector<sbyte>.Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<sbyte> Clamp(Vector<short> low, Vector<short> high, int lowest)
    {
        var floor = new Vector<short>((short)lowest);
        var ceiling = new Vector<short>(HighestActivation);
        return Vector.Narrow(Vector.Max(floor, Vector.Min(ceiling, low)), Vector.Max(floor, Vector.Min(ceiling, high)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Rescaled(int[] sums, int[] factors, int[] biases, int at)
    {
        Vector<int> scaled = ShiftRight(new Vector<int>(sums, at), SumShift) * new Vector<int>(factors, at);
        return ShiftRight(scaled + new Vector<int>(biases, at), FractionBits);
    }

    /// <summary>
    /// These vectors have no shifts. With its low bits cleared, a number here has at most the 24 bits that a float
    /// holds, so dividing it as a float is exact.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> ShiftRight(Vector<int> values, int bits)
    {
        Vector<int> multiples = values & new Vector<int>(-1 << bits);
        return Vector.ConvertToInt32(Vector.ConvertToSingle(multiples) * new Vector<float>(1f / (1 << bits)));
    }
}
