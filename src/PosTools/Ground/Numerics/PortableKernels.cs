#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static PosTools.Ground.Numerics.ScalarKernels;

namespace PosTools.Ground.Numerics;

/// <summary><see cref="ScalarKernels"/> on any 128-bit vector unit, such as Arm's. Callers check the bounds.</summary>
internal static class PortableKernels
{
    [MethodImpl(Jit.Hot)]
    public static void Add(ref short sums, ref sbyte values, int count)
    {
        for (nuint i = 0; i < (nuint)count; i += 16)
        {
            (Vector128<short> low, Vector128<short> high) = Vector128.Widen(Vector128.LoadUnsafe(ref values, i));
            (Vector128.LoadUnsafe(ref sums, i) + low).StoreUnsafe(ref sums, i);
            (Vector128.LoadUnsafe(ref sums, i + 8) + high).StoreUnsafe(ref sums, i + 8);
        }
    }

    [MethodImpl(Jit.Hot)]
    public static void Scale(short[] values, int factor, int shift, short[]? biases)
    {
        var half = Vector128.Create(1 << (shift - 1));
        for (int i = 0; i < values.Length; i += 8)
        {
            (Vector128<int> low, Vector128<int> high) = Vector128.Widen(Vector128.Create(values, i));
            (
                Vector128.Narrow(((low * factor) + half) >> shift, ((high * factor) + half) >> shift)
                + (biases is null ? default : Vector128.Create(biases, i))
            ).CopyTo(values, i);
        }
    }

    [MethodImpl(Jit.Hot)]
    public static int SumOfSquares(short[] values)
    {
        Vector128<int> sum = default;
        for (int i = 0; i < values.Length; i += 8)
        {
            (Vector128<int> low, Vector128<int> high) = Vector128.Widen(Vector128.Create(values, i));
            sum += (low * low) + (high * high);
        }

        return Vector128.Sum(sum);
    }

    [MethodImpl(Jit.Hot)]
    public static void Activate(ref short sums, ref sbyte result, int count)
    {
        for (nuint i = 0; i < (nuint)count; i += 16)
        {
            Vector128
                .Max(
                    Vector128.NarrowWithSaturation(
                        Vector128.LoadUnsafe(ref sums, i),
                        Vector128.LoadUnsafe(ref sums, i + 8)
                    ),
                    Vector128<sbyte>.Zero
                )
                .StoreUnsafe(ref result, i);
        }
    }

    [MethodImpl(Jit.Hot)]
    public static void SumFive(ref sbyte a, ref sbyte b, ref sbyte c, ref sbyte d, ref sbyte e, ref sbyte result)
    {
        for (nuint i = 0; i < Width; i += 16)
        {
            (Vector128<sbyte> p, Vector128<sbyte> q, Vector128<sbyte> r) = (
                Vector128.LoadUnsafe(ref a, i),
                Vector128.LoadUnsafe(ref b, i),
                Vector128.LoadUnsafe(ref c, i)
            );
            (Vector128<sbyte> s, Vector128<sbyte> t) = (Vector128.LoadUnsafe(ref d, i), Vector128.LoadUnsafe(ref e, i));
            Vector128<short> low =
                Vector128.WidenLower(p)
                + Vector128.WidenLower(q)
                + Vector128.WidenLower(r)
                + Vector128.WidenLower(s)
                + Vector128.WidenLower(t);
            Vector128<short> high =
                Vector128.WidenUpper(p)
                + Vector128.WidenUpper(q)
                + Vector128.WidenUpper(r)
                + Vector128.WidenUpper(s)
                + Vector128.WidenUpper(t);
            Vector128.Max(Vector128.NarrowWithSaturation(low, high), Vector128<sbyte>.Zero).StoreUnsafe(ref result, i);
        }
    }

    [MethodImpl(Jit.Hot)]
    public static int Dot(ref sbyte inputs, ref sbyte weights)
    {
        Vector128<int> sum = Vector128<int>.Zero;
        for (nuint i = 0; i < Width; i += 16)
        {
            sum += Products(Vector128.LoadUnsafe(ref inputs, i).AsInt16(), ref weights, i);
        }

        return Vector128.Sum(sum);
    }

    [MethodImpl(Jit.Hot)]
    public static void Multiply(ref sbyte inputs, int inputCount, ref sbyte matrix, ref int sums, int outputCount)
    {
        for (int output = 0; output < outputCount; output += 8)
        {
            Vector128<int> low = default,
                high = default;
            nuint at = (nuint)IndexInMatrix(output, 0, inputCount);
            for (int input = 0; input < inputCount; input += 4, at += 4 * BlockOutputs)
            {
                Vector128<short> four = Vector128
                    .Create(Unsafe.As<sbyte, int>(ref Unsafe.Add(ref inputs, input)))
                    .AsInt16();
                low += Products(four, ref matrix, at);
                high += Products(four, ref matrix, at + 16);
            }

            low.StoreUnsafe(ref sums, (nuint)output);
            high.StoreUnsafe(ref sums, (nuint)output + 4);
        }
    }

    [MethodImpl(Jit.Hot)]
    public static void Narrow(ref int sums, ref int factors, ref int biases, int lowest, ref sbyte result, int count)
    {
        for (nuint i = 0; i < (nuint)count; i += 16)
        {
            Vector128<short> low = Vector128.Narrow(
                Rescaled(ref sums, ref factors, ref biases, i),
                Rescaled(ref sums, ref factors, ref biases, i + 4)
            );
            Vector128<short> high = Vector128.Narrow(
                Rescaled(ref sums, ref factors, ref biases, i + 8),
                Rescaled(ref sums, ref factors, ref biases, i + 12)
            );
            Vector128
                .Max(Vector128.NarrowWithSaturation(low, high), Vector128.Create((sbyte)lowest))
                .StoreUnsafe(ref result, i);
        }
    }

    [MethodImpl(Jit.Hot)]
    public static (int First, int Second) AddScores(ref int sums, ref int factors, ref int biases, ref int scores)
    {
        (Vector128<int> first, Vector128<int> second, Vector128<int> tails) = (
            Vector128.Create(int.MinValue),
            Vector128.Create(int.MinValue),
            Vector128.Create(127, 126, 125, 124)
        );
        for (nuint i = 0; i < Width; i += 4, tails -= Vector128.Create(4))
        {
            Vector128<int> total = Vector128.LoadUnsafe(ref scores, i) + Rescaled(ref sums, ref factors, ref biases, i);
            total.StoreUnsafe(ref scores, i);
            Vector128<int> rank = (total << 7) | tails;
            (first, second) = (Vector128.Max(first, rank), Vector128.Max(second, Vector128.Min(first, rank)));
        }

        // The runner-up is the best lane's second, or another lane's first.
        Vector128<int> best = Highest(first);
        return (
            best.ToScalar(),
            Highest(Vector128.ConditionalSelect(Vector128.Equals(first, best), second, first)).ToScalar()
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> Highest(Vector128<int> lanes)
    {
        lanes = Vector128.Max(lanes, Vector128.Shuffle(lanes, Vector128.Create(2, 3, 0, 1)));
        return Vector128.Max(lanes, Vector128.Shuffle(lanes, Vector128.Create(1, 0, 3, 2)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> Rescaled(ref int sums, ref int factors, ref int biases, nuint at) =>
        (
            ((Vector128.LoadUnsafe(ref sums, at) >> 4) * Vector128.LoadUnsafe(ref factors, at))
            + Vector128.LoadUnsafe(ref biases, at)
        ) >> 16;

    /// <summary>Sums each four products. Shifts pick the even and odd bytes apart, since there is no portable byte multiply.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> Products(Vector128<short> inputs, ref sbyte weights, nuint at)
    {
        Vector128<short> bytes = Vector128.LoadUnsafe(ref weights, at).AsInt16();
        Vector128<int> pairs = (
            ((inputs & Vector128.Create((short)0xFF)) * ((bytes << 8) >> 8)) + ((inputs >> 8) * (bytes >> 8))
        ).AsInt32();
        return ((pairs << 16) >> 16) + (pairs >> 16);
    }
}
#endif
