#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static PosTools.Infrastructure.Numerics.ScalarKernels;

namespace PosTools.Infrastructure.Numerics;

/// <summary><see cref="ScalarKernels"/> on any 128-bit vector unit, such as Arm's. Callers check the bounds.</summary>
internal static class PortableKernels
{
    // How many of each a vector holds.
    private const int Bytes = 16;
    private const int Shorts = 8;
    private const int Ints = 4;

    [MethodImpl(Jit.Hot)]
    public static void Add(ref short sums, ref sbyte values, int count)
    {
        for (nuint i = 0; i < (nuint)count; i += Bytes)
        {
            (Vector128<short> low, Vector128<short> high) = Vector128.Widen(Vector128.LoadUnsafe(ref values, i));
            low += Vector128.LoadUnsafe(ref sums, i);
            high += Vector128.LoadUnsafe(ref sums, i + Shorts);
            low.StoreUnsafe(ref sums, i);
            high.StoreUnsafe(ref sums, i + Shorts);
        }
    }

    [MethodImpl(Jit.Hot)]
    public static void Scale(short[] values, int factor, int shift, short[]? biases)
    {
        var half = Vector128.Create(1 << (shift - 1));
        for (int i = 0; i < values.Length; i += Shorts)
        {
            (Vector128<int> low, Vector128<int> high) = Vector128.Widen(Vector128.Create(values, i));
            low = ((low * factor) + half) >> shift;
            high = ((high * factor) + half) >> shift;
            Vector128<short> scaled = Vector128.Narrow(low, high);
            if (biases is not null)
            {
                scaled += Vector128.Create(biases, i);
            }

            scaled.CopyTo(values, i);
        }
    }

    [MethodImpl(Jit.Hot)]
    public static int SumOfSquares(short[] values)
    {
        Vector128<int> sum = default;
        for (int i = 0; i < values.Length; i += Shorts)
        {
            (Vector128<int> low, Vector128<int> high) = Vector128.Widen(Vector128.Create(values, i));
            sum += (low * low) + (high * high);
        }

        return Vector128.Sum(sum);
    }

    [MethodImpl(Jit.Hot)]
    public static void Activate(ref short sums, ref sbyte result, int count)
    {
        for (nuint i = 0; i < (nuint)count; i += Bytes)
        {
            Vector128<short> low = Vector128.LoadUnsafe(ref sums, i);
            Vector128<short> high = Vector128.LoadUnsafe(ref sums, i + Shorts);
            Clamp(low, high, Vector128<sbyte>.Zero).StoreUnsafe(ref result, i);
        }
    }

    [MethodImpl(Jit.Hot)]
    public static void SumFive(ref sbyte a, ref sbyte b, ref sbyte c, ref sbyte d, ref sbyte e, ref sbyte result)
    {
        for (nuint i = 0; i < Width; i += Bytes)
        {
            Vector128<sbyte> fromA = Vector128.LoadUnsafe(ref a, i);
            Vector128<sbyte> fromB = Vector128.LoadUnsafe(ref b, i);
            Vector128<sbyte> fromC = Vector128.LoadUnsafe(ref c, i);
            Vector128<sbyte> fromD = Vector128.LoadUnsafe(ref d, i);
            Vector128<sbyte> fromE = Vector128.LoadUnsafe(ref e, i);
            Vector128<short> low =
                Vector128.WidenLower(fromA)
                + Vector128.WidenLower(fromB)
                + Vector128.WidenLower(fromC)
                + Vector128.WidenLower(fromD)
                + Vector128.WidenLower(fromE);
            Vector128<short> high =
                Vector128.WidenUpper(fromA)
                + Vector128.WidenUpper(fromB)
                + Vector128.WidenUpper(fromC)
                + Vector128.WidenUpper(fromD)
                + Vector128.WidenUpper(fromE);
            Clamp(low, high, Vector128<sbyte>.Zero).StoreUnsafe(ref result, i);
        }
    }

    [MethodImpl(Jit.Hot)]
    public static int Dot(ref sbyte inputs, ref sbyte weights)
    {
        Vector128<int> sum = Vector128<int>.Zero;
        for (nuint i = 0; i < Width; i += Bytes)
        {
            sum += Products(Vector128.LoadUnsafe(ref inputs, i).AsInt16(), ref weights, i);
        }

        return Vector128.Sum(sum);
    }

    [MethodImpl(Jit.Hot)]
    public static void Multiply(ref sbyte inputs, int inputCount, ref sbyte matrix, ref int sums, int outputCount)
    {
        for (int output = 0; output < outputCount; output += 2 * Ints)
        {
            Vector128<int> low = Vector128<int>.Zero;
            Vector128<int> high = Vector128<int>.Zero;
            nuint at = (nuint)IndexInMatrix(output, 0, inputCount);
            for (int input = 0; input < inputCount; input += GroupInputs)
            {
                int group = Unsafe.As<sbyte, int>(ref Unsafe.Add(ref inputs, input));
                Vector128<short> groupInEachLane = Vector128.Create(group).AsInt16();
                low += Products(groupInEachLane, ref matrix, at);
                high += Products(groupInEachLane, ref matrix, at + Bytes);
                at += GroupBytes;
            }

            low.StoreUnsafe(ref sums, (nuint)output);
            high.StoreUnsafe(ref sums, (nuint)output + Ints);
        }
    }

    [MethodImpl(Jit.Hot)]
    public static void Narrow(ref int sums, ref int factors, ref int biases, int lowest, ref sbyte result, int count)
    {
        for (nuint i = 0; i < (nuint)count; i += Bytes)
        {
            Vector128<short> low = Vector128.Narrow(
                Rescaled(ref sums, ref factors, ref biases, i),
                Rescaled(ref sums, ref factors, ref biases, i + Ints)
            );
            Vector128<short> high = Vector128.Narrow(
                Rescaled(ref sums, ref factors, ref biases, i + Shorts),
                Rescaled(ref sums, ref factors, ref biases, i + Shorts + Ints)
            );
            Clamp(low, high, Vector128.Create((sbyte)lowest)).StoreUnsafe(ref result, i);
        }
    }

    [MethodImpl(Jit.Hot)]
    public static (int First, int Second) AddScores(ref int sums, ref int factors, ref int biases, ref int scores)
    {
        // Each lane keeps the two highest ranks among its own classes.
        var first = Vector128.Create(int.MinValue);
        var second = Vector128.Create(int.MinValue);
        var labelBits = Vector128.Create(LastLabel, LastLabel - 1, LastLabel - 2, LastLabel - 3);
        for (nuint i = 0; i < Width; i += Ints)
        {
            Vector128<int> total = Vector128.LoadUnsafe(ref scores, i) + Rescaled(ref sums, ref factors, ref biases, i);
            total.StoreUnsafe(ref scores, i);
            Vector128<int> rank = (total << LabelBits) | labelBits;
            Vector128<int> loser = Vector128.Min(first, rank);
            second = Vector128.Max(second, loser);
            first = Vector128.Max(first, rank);
            labelBits -= Vector128.Create(Ints);
        }

        // The runner-up is the best lane's second, or another lane's first.
        Vector128<int> best = Highest(first);
        Vector128<int> isBestLane = Vector128.Equals(first, best);
        Vector128<int> runnersUp = Vector128.ConditionalSelect(isBestLane, second, first);
        return (best.ToScalar(), Highest(runnersUp).ToScalar());
    }

    /// <summary>Clamps to the range from the floor to 127. Narrowing into bytes is what caps the values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<sbyte> Clamp(Vector128<short> low, Vector128<short> high, Vector128<sbyte> floor) =>
        Vector128.Max(Vector128.NarrowWithSaturation(low, high), floor);

    /// <summary>The highest lane's value, in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> Highest(Vector128<int> lanes)
    {
        Vector128<int> halvesSwapped = Vector128.Shuffle(lanes, Vector128.Create(2, 3, 0, 1));
        lanes = Vector128.Max(lanes, halvesSwapped);
        Vector128<int> neighboursSwapped = Vector128.Shuffle(lanes, Vector128.Create(1, 0, 3, 2));
        return Vector128.Max(lanes, neighboursSwapped);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> Rescaled(ref int sums, ref int factors, ref int biases, nuint at)
    {
        Vector128<int> shortened = Vector128.LoadUnsafe(ref sums, at) >> SumShift;
        Vector128<int> scaled = shortened * Vector128.LoadUnsafe(ref factors, at);
        return (scaled + Vector128.LoadUnsafe(ref biases, at)) >> FractionBits;
    }

    /// <summary>
    /// Sums each four products. Shifts pick the even and odd bytes apart, since there is no portable byte multiply.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> Products(Vector128<short> inputs, ref sbyte weights, nuint at)
    {
        const int ByteBits = 8;
        const int ShortBits = 16;

        // A shift up and back down keeps the low half with its sign. Inputs are never negative, so a mask will do.
        Vector128<short> weightPairs = Vector128.LoadUnsafe(ref weights, at).AsInt16();
        Vector128<short> evenWeights = (weightPairs << ByteBits) >> ByteBits;
        Vector128<short> oddWeights = weightPairs >> ByteBits;
        Vector128<short> evenInputs = inputs & Vector128.Create((short)byte.MaxValue);
        Vector128<short> oddInputs = inputs >> ByteBits;

        Vector128<int> pairSums = ((evenInputs * evenWeights) + (oddInputs * oddWeights)).AsInt32();
        Vector128<int> evenSums = (pairSums << ShortBits) >> ShortBits;
        Vector128<int> oddSums = pairSums >> ShortBits;
        return evenSums + oddSums;
    }
}
#endif
