#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static PosTools.Ground.Numerics.ScalarKernels;

namespace PosTools.Ground.Numerics;

/// <summary><see cref="ScalarKernels"/> on AVX2, with VNNI's one-step multiply-add where the processor has it. Callers check the bounds.</summary>
internal static class Avx2Kernels
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(ref short sums, ref sbyte values, int count)
    {
        for (nuint i = 0; i < (nuint)count; i += 16)
        {
            (Vector256.LoadUnsafe(ref sums, i) + Widen(ref values, i)).StoreUnsafe(ref sums, i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SumFive(ref sbyte a, ref sbyte b, ref sbyte c, ref sbyte d, ref sbyte e, ref sbyte result)
    {
        for (nuint i = 0; i < Width; i += 16)
        {
            Vector256<short> sum =
                Widen(ref a, i) + Widen(ref b, i) + (Widen(ref c, i) + Widen(ref d, i)) + Widen(ref e, i);
            Sse41
                .Max(Sse2.PackSignedSaturate(sum.GetLower(), sum.GetUpper()), Vector128<sbyte>.Zero)
                .StoreUnsafe(ref result, i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Dot(ref sbyte inputs, ref sbyte weights)
    {
        Vector256<int> sum = Accumulate(Vector256<int>.Zero, Vector256.LoadUnsafe(ref inputs).AsByte(), ref weights, 0);
        sum = Accumulate(sum, Vector256.LoadUnsafe(ref inputs, 32).AsByte(), ref weights, 32);
        return Vector256.Sum(Accumulate(sum, Vector256.LoadUnsafe(ref inputs, 64).AsByte(), ref weights, 64));
    }

    [MethodImpl(Jit.Hot)]
    public static void Multiply(ref sbyte inputs, int inputCount, ref sbyte matrix, ref int sums, int outputCount)
    {
        for (nuint block = 0; block < (nuint)outputCount; block += BlockOutputs)
        {
            Vector256<int> a = default,
                b = default,
                c = default,
                d = default,
                e = default,
                f = default;
            for (int input = 0; input < inputCount; input += 4, matrix = ref Unsafe.Add(ref matrix, 4 * BlockOutputs))
            {
                Vector256<byte> four = Vector256
                    .Create(Unsafe.As<sbyte, int>(ref Unsafe.Add(ref inputs, input)))
                    .AsByte();
                a = Accumulate(a, four, ref matrix, 0);
                b = Accumulate(b, four, ref matrix, 32);
                c = Accumulate(c, four, ref matrix, 64);
                d = Accumulate(d, four, ref matrix, 96);
                e = Accumulate(e, four, ref matrix, 128);
                f = Accumulate(f, four, ref matrix, 160);
            }

            a.StoreUnsafe(ref sums, block);
            b.StoreUnsafe(ref sums, block + 8);
            c.StoreUnsafe(ref sums, block + 16);
            d.StoreUnsafe(ref sums, block + 24);
            e.StoreUnsafe(ref sums, block + 32);
            f.StoreUnsafe(ref sums, block + 40);
        }
    }

    [MethodImpl(Jit.Hot)]
    public static void Narrow(ref int sums, ref int factors, ref int biases, int lowest, ref sbyte result, int count)
    {
        for (nuint i = 0; i < (nuint)count; i += 16)
        {
            Vector256<int> low =
                (
                    ((Vector256.LoadUnsafe(ref sums, i) >> 4) * Vector256.LoadUnsafe(ref factors, i))
                    + Vector256.LoadUnsafe(ref biases, i)
                ) >> 16;
            Vector256<int> high =
                (
                    ((Vector256.LoadUnsafe(ref sums, i + 8) >> 4) * Vector256.LoadUnsafe(ref factors, i + 8))
                    + Vector256.LoadUnsafe(ref biases, i + 8)
                ) >> 16;
            Vector256<short> both = Avx2.Permute4x64(Avx2.PackSignedSaturate(low, high).AsInt64(), 0b11_01_10_00)
                .AsInt16();
            Sse41
                .Max(Sse2.PackSignedSaturate(both.GetLower(), both.GetUpper()), Vector128.Create((sbyte)lowest))
                .StoreUnsafe(ref result, i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<short> Widen(ref sbyte values, nuint at) =>
        Avx2.ConvertToVector256Int16(Vector128.LoadUnsafe(ref values, at));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> Accumulate(
        Vector256<int> sums,
        Vector256<byte> inputs,
        ref sbyte weights,
        nuint at
    ) =>
        AvxVnni.IsSupported
            ? AvxVnni.MultiplyWideningAndAdd(sums, inputs, Vector256.LoadUnsafe(ref weights, at))
            : sums
                + Avx2.MultiplyAddAdjacent(
                    Avx2.MultiplyAddAdjacent(inputs, Vector256.LoadUnsafe(ref weights, at)),
                    Vector256.Create((short)1)
                );
}
#endif
