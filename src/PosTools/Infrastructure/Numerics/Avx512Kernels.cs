#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static PosTools.Infrastructure.Numerics.ScalarKernels;

namespace PosTools.Infrastructure.Numerics;

/// <summary>The one kernel that measures faster on AVX-512. Callers check the bounds.</summary>
internal static class Avx512Kernels
{
    // How many of each a vector holds.
    private const int Bytes = 64;
    private const int Ints = 16;

    public static bool IsSupported => Vector512.IsHardwareAccelerated && Avx512BW.IsSupported;

    [MethodImpl(Jit.Hot)]
    public static void Multiply(ref sbyte inputs, int inputCount, ref sbyte matrix, ref int sums, int outputCount)
    {
        for (nuint block = 0; block < (nuint)outputCount; block += BlockOutputs)
        {
            // These hold the sums of a whole block, and as locals they stay in registers.
            Vector512<int> a = Vector512<int>.Zero;
            Vector512<int> b = Vector512<int>.Zero;
            Vector512<int> c = Vector512<int>.Zero;
            for (int input = 0; input < inputCount; input += GroupInputs)
            {
                int group = Unsafe.As<sbyte, int>(ref Unsafe.Add(ref inputs, input));
                Vector512<byte> groupInEachLane = Vector512.Create(group).AsByte();
                a = Accumulate(a, groupInEachLane, ref matrix, 0);
                b = Accumulate(b, groupInEachLane, ref matrix, Bytes);
                c = Accumulate(c, groupInEachLane, ref matrix, 2 * Bytes);
                matrix = ref Unsafe.Add(ref matrix, GroupBytes);
            }

            a.StoreUnsafe(ref sums, block);
            b.StoreUnsafe(ref sums, block + Ints);
            c.StoreUnsafe(ref sums, block + (2 * Ints));
        }
    }

    /// <summary>Adds to each lane the four products of its inputs and weights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<int> Accumulate(Vector512<int> sums, Vector512<byte> inputs, ref sbyte weights, nuint at)
    {
        Vector512<short> pairs = Avx512BW.MultiplyAddAdjacent(inputs, Vector512.LoadUnsafe(ref weights, at));
        return sums + Avx512BW.MultiplyAddAdjacent(pairs, Vector512<short>.One);
    }
}
#endif
