#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static PosTools.Infrastructure.Numerics.ScalarKernels;

namespace PosTools.Infrastructure.Numerics;

/// <summary>
/// <see cref="ScalarKernels"/> on AVX2, with VNNI's one-step multiply-add where the processor has it. Callers check the
/// bounds.
/// </summary>
internal static class Avx2Kernels
{
    // How many of each a vector holds.
    private const int Bytes = 32;
    private const int Shorts = 16;
    private const int Ints = 8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(ref short sums, ref sbyte values, int count)
    {
        for (nuint i = 0; i < (nuint)count; i += Shorts)
        {
            Vector256<short> sum = Vector256.LoadUnsafe(ref sums, i) + Widen(ref values, i);
            sum.StoreUnsafe(ref sums, i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SumFive(ref sbyte a, ref sbyte b, ref sbyte c, ref sbyte d, ref sbyte e, ref sbyte result)
    {
        for (nuint i = 0; i < Width; i += Shorts)
        {
            Vector256<short> sum =
                Widen(ref a, i) + Widen(ref b, i) + (Widen(ref c, i) + Widen(ref d, i)) + Widen(ref e, i);
            Clamp(sum, Vector128<sbyte>.Zero).StoreUnsafe(ref result, i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Dot(ref sbyte inputs, ref sbyte weights)
    {
        // Three vectors make one Width.
        Vector256<int> sum = Vector256<int>.Zero;
        sum = Accumulate(sum, Vector256.LoadUnsafe(ref inputs).AsByte(), ref weights, 0);
        sum = Accumulate(sum, Vector256.LoadUnsafe(ref inputs, Bytes).AsByte(), ref weights, Bytes);
        sum = Accumulate(sum, Vector256.LoadUnsafe(ref inputs, 2 * Bytes).AsByte(), ref weights, 2 * Bytes);
        return Vector256.Sum(sum);
    }

    [MethodImpl(Jit.Hot)]
    public static void Multiply(ref sbyte inputs, int inputCount, ref sbyte matrix, ref int sums, int outputCount)
    {
        for (nuint block = 0; block < (nuint)outputCount; block += BlockOutputs)
        {
            // These hold the sums of a whole block, and as locals they stay in registers.
            Vector256<int> a = Vector256<int>.Zero;
            Vector256<int> b = Vector256<int>.Zero;
            Vector256<int> c = Vector256<int>.Zero;
            Vector256<int> d = Vector256<int>.Zero;
            Vector256<int> e = Vector256<int>.Zero;
            Vector256<int> f = Vector256<int>.Zero;
            for (int input = 0; input < inputCount; input += GroupInputs)
            {
                int group = Unsafe.As<sbyte, int>(ref Unsafe.Add(ref inputs, input));
                Vector256<byte> groupInEachLane = Vector256.Create(group).AsByte();
                a = Accumulate(a, groupInEachLane, ref matrix, 0);
                b = Accumulate(b, groupInEachLane, ref matrix, Bytes);
                c = Accumulate(c, groupInEachLane, ref matrix, 2 * Bytes);
                d = Accumulate(d, groupInEachLane, ref matrix, 3 * Bytes);
                e = Accumulate(e, groupInEachLane, ref matrix, 4 * Bytes);
                f = Accumulate(f, groupInEachLane, ref matrix, 5 * Bytes);
                matrix = ref Unsafe.Add(ref matrix, GroupBytes);
            }

            a.StoreUnsafe(ref sums, block);
            b.StoreUnsafe(ref sums, block + Ints);
            c.StoreUnsafe(ref sums, block + (2 * Ints));
            d.StoreUnsafe(ref sums, block + (3 * Ints));
            e.StoreUnsafe(ref sums, block + (4 * Ints));
            f.StoreUnsafe(ref sums, block + (5 * Ints));
        }
    }

    [MethodImpl(Jit.Hot)]
    public static void Narrow(ref int sums, ref int factors, ref int biases, int lowest, ref sbyte result, int count)
    {
        Vector128<sbyte> floor = Vector128.Create((sbyte)lowest);
        for (nuint i = 0; i < (nuint)count; i += Shorts)
        {
            Vector256<int> low = Rescaled(ref sums, ref factors, ref biases, i);
            Vector256<int> high = Rescaled(ref sums, ref factors, ref biases, i + Ints);
            Clamp(PackInOrder(low, high), floor).StoreUnsafe(ref result, i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> Rescaled(ref int sums, ref int factors, ref int biases, nuint at)
    {
        Vector256<int> shortened = Vector256.LoadUnsafe(ref sums, at) >> SumShift;
        Vector256<int> scaled = shortened * Vector256.LoadUnsafe(ref factors, at);
        return (scaled + Vector256.LoadUnsafe(ref biases, at)) >> FractionBits;
    }

    /// <summary>AVX2 packs each half of a vector apart, which leaves the middle two quarters swapped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<short> PackInOrder(Vector256<int> low, Vector256<int> high)
    {
        const byte SwapMiddleQuarters = 0b11_01_10_00;
        Vector256<long> quarters = Avx2.PackSignedSaturate(low, high).AsInt64();
        return Avx2.Permute4x64(quarters, SwapMiddleQuarters).AsInt16();
    }

    /// <summary>Clamps to the range from the floor to 127. Packing into bytes is what caps the values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<sbyte> Clamp(Vector256<short> values, Vector128<sbyte> floor)
    {
        Vector128<sbyte> capped = Sse2.PackSignedSaturate(values.GetLower(), values.GetUpper());
        return Sse41.Max(capped, floor);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<short> Widen(ref sbyte values, nuint at) =>
        Avx2.ConvertToVector256Int16(Vector128.LoadUnsafe(ref values, at));

    /// <summary>Adds to each lane the four products of its inputs and weights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> Accumulate(Vector256<int> sums, Vector256<byte> inputs, ref sbyte weights, nuint at)
    {
        if (AvxVnni.IsSupported)
        {
            return AvxVnni.MultiplyWideningAndAdd(sums, inputs, Vector256.LoadUnsafe(ref weights, at));
        }

        Vector256<short> pairs = Avx2.MultiplyAddAdjacent(inputs, Vector256.LoadUnsafe(ref weights, at));
        return sums + Avx2.MultiplyAddAdjacent(pairs, Vector256<short>.One);
    }
}
#endif
