using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace PosTools.Infrastructure.Numerics;

/// <summary>
/// Runs each of <see cref="ScalarKernels"/> on the best path that the processor has. All paths give the same numbers.
/// </summary>
internal static class Kernels
{
    /// <summary>The name of the widest instructions in use.</summary>
    public static string Path
    {
        get
        {
#if NET
            if (Avx512Kernels.IsSupported)
            {
                return "AVX-512";
            }

            if (AvxVnni.IsSupported)
            {
                return "AVX-VNNI";
            }

            if (Avx2.IsSupported)
            {
                return "AVX2";
            }

            if (Vector128.IsHardwareAccelerated)
            {
                return "Vector128";
            }
#else
            if (NumericsSupport.IsAvailable)
            {
                return "Vector<T>";
            }
#endif
            return "Scalar";
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(short[] sums, int at, sbyte[] values, int from, int count)
    {
#if NET
        if (Avx2.IsSupported)
        {
            Avx2Kernels.Add(ref Checked(sums, at, count), ref Checked(values, from, count), count);
            return;
        }

        if (Vector128.IsHardwareAccelerated)
        {
            PortableKernels.Add(ref Checked(sums, at, count), ref Checked(values, from, count), count);
            return;
        }
#else
        if (NumericsSupport.IsAvailable)
        {
            NumericsKernels.Add(sums, at, values, from, count);
            return;
        }
#endif
        ScalarKernels.Add(sums, at, values, from, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Activate(short[] sums, int from, sbyte[] result, int at, int count)
    {
#if NET
        if (Vector128.IsHardwareAccelerated)
        {
            PortableKernels.Activate(ref Checked(sums, from, count), ref Checked(result, at, count), count);
            return;
        }
#else
        if (NumericsSupport.IsAvailable)
        {
            NumericsKernels.Activate(sums, from, result, at, count);
            return;
        }
#endif
        ScalarKernels.Activate(sums, from, result, at, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SumFive(sbyte[] rows, int[] offsets, int first, sbyte[] result, int at)
    {
#if NET
        const int Width = ScalarKernels.Width;
        (int a, int b, int c, int d, int e) = ScalarKernels.FiveRows(offsets, first);
        if (Avx2.IsSupported)
        {
            Avx2Kernels.SumFive(
                ref Checked(rows, a, Width),
                ref Checked(rows, b, Width),
                ref Checked(rows, c, Width),
                ref Checked(rows, d, Width),
                ref Checked(rows, e, Width),
                ref Checked(result, at, Width)
            );
            return;
        }

        if (Vector128.IsHardwareAccelerated)
        {
            PortableKernels.SumFive(
                ref Checked(rows, a, Width),
                ref Checked(rows, b, Width),
                ref Checked(rows, c, Width),
                ref Checked(rows, d, Width),
                ref Checked(rows, e, Width),
                ref Checked(result, at, Width)
            );
            return;
        }
#else
        if (NumericsSupport.IsAvailable)
        {
            NumericsKernels.SumFive(rows, offsets, first, result, at);
            return;
        }
#endif
        ScalarKernels.SumFive(rows, offsets, first, result, at);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Dot(sbyte[] inputs, int from, sbyte[] weights, int at)
    {
#if NET
        if (Avx2.IsSupported)
        {
            return Avx2Kernels.Dot(
                ref Checked(inputs, from, ScalarKernels.Width),
                ref Checked(weights, at, ScalarKernels.Width)
            );
        }

        if (Vector128.IsHardwareAccelerated)
        {
            return PortableKernels.Dot(
                ref Checked(inputs, from, ScalarKernels.Width),
                ref Checked(weights, at, ScalarKernels.Width)
            );
        }
#else
        if (NumericsSupport.IsAvailable)
        {
            return NumericsKernels.Dot(inputs, from, weights, at);
        }
#endif
        return ScalarKernels.Dot(inputs, from, weights, at);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Multiply(sbyte[] inputs, int from, int inputCount, sbyte[] matrix, int[] sums, int outputCount)
    {
#if NET
        if (Avx512Kernels.IsSupported)
        {
            Avx512Kernels.Multiply(
                ref Checked(inputs, from, inputCount),
                inputCount,
                ref Checked(matrix, 0, inputCount * outputCount),
                ref Checked(sums, 0, outputCount),
                outputCount
            );
            return;
        }

        if (Avx2.IsSupported)
        {
            Avx2Kernels.Multiply(
                ref Checked(inputs, from, inputCount),
                inputCount,
                ref Checked(matrix, 0, inputCount * outputCount),
                ref Checked(sums, 0, outputCount),
                outputCount
            );
            return;
        }

        if (Vector128.IsHardwareAccelerated)
        {
            PortableKernels.Multiply(
                ref Checked(inputs, from, inputCount),
                inputCount,
                ref Checked(matrix, 0, inputCount * outputCount),
                ref Checked(sums, 0, outputCount),
                outputCount
            );
            return;
        }
#else
        if (NumericsSupport.IsAvailable)
        {
            NumericsProduct.Multiply(inputs, from, inputCount, matrix, sums, outputCount);
            return;
        }
#endif
        ScalarKernels.Multiply(inputs, from, inputCount, matrix, sums, outputCount);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Narrow(int[] sums, int[] factors, int[] biases, int lowest, sbyte[] result, int at)
    {
#if NET
        if (Avx2.IsSupported)
        {
            Avx2Kernels.Narrow(
                ref Checked(sums, 0, factors.Length),
                ref factors[0],
                ref Checked(biases, 0, factors.Length),
                lowest,
                ref Checked(result, at, factors.Length),
                factors.Length
            );
            return;
        }

        if (Vector128.IsHardwareAccelerated)
        {
            PortableKernels.Narrow(
                ref Checked(sums, 0, factors.Length),
                ref factors[0],
                ref Checked(biases, 0, factors.Length),
                lowest,
                ref Checked(result, at, factors.Length),
                factors.Length
            );
            return;
        }
#else
        if (NumericsSupport.IsAvailable)
        {
            NumericsKernels.Narrow(sums, factors, biases, lowest, result, at);
            return;
        }
#endif
        ScalarKernels.Narrow(sums, factors, biases, lowest, result, at);
    }

    /// <summary>Multiplies by a fixed-point factor with rounding, then adds the biases if there are any.</summary>
    public static void Scale(short[] values, int factor, int shift, short[]? biases)
    {
#if NET
        if (Vector128.IsHardwareAccelerated)
        {
            PortableKernels.Scale(values, factor, shift, biases);
            return;
        }
#else
        if (NumericsSupport.IsAvailable)
        {
            NumericsKernels.Scale(values, factor, shift, biases);
            return;
        }
#endif
        ScalarKernels.Scale(values, factor, shift, biases);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int First, int Second) AddScores(int[] sums, int[] factors, int[] biases, int[] scores)
    {
#if NET
        if (Vector128.IsHardwareAccelerated)
        {
            return PortableKernels.AddScores(
                ref Checked(sums, 0, ScalarKernels.Width),
                ref Checked(factors, 0, ScalarKernels.Width),
                ref Checked(biases, 0, ScalarKernels.Width),
                ref Checked(scores, 0, ScalarKernels.Width)
            );
        }
#else
        if (NumericsSupport.IsAvailable)
        {
            return NumericsKernels.AddScores(sums, factors, biases, scores);
        }
#endif
        return ScalarKernels.AddScores(sums, factors, biases, scores);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SumOfSquares(short[] values)
    {
#if NET
        if (Vector128.IsHardwareAccelerated)
        {
            return PortableKernels.SumOfSquares(values);
        }
#endif
        return ScalarKernels.SumOfSquares(values);
    }
#if NET

    /// <summary>The start of a range, after checking that both its ends are in the array.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref T Checked<T>(T[] array, int start, int count)
        where T : struct
    {
        // Reading the last item is what checks it.
        _ = array[start + count - 1];
        return ref array[start];
    }
#endif
}
