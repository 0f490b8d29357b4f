#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static PosTools.Ground.Numerics.ScalarKernels;

namespace PosTools.Ground.Numerics;

/// <summary>The one kernel that measures faster on AVX-512. Callers check the bounds.</summary>
internal static class Avx512Kernels
{
    public static bool IsSupported => Vector512.IsHardwareAccelerated && Avx512BW.IsSupported;

    [MethodImpl(Jit.Hot)]
    public static void Multiply(ref sbyte inputs, int inputCount, ref sbyte matrix, ref int sums, int outputCount)
    {
        var ones = Vector512.Create((short)1);
        for (nuint block = 0; block < (nuint)outputCount; block += BlockOutputs)
        {
            Vector512<int> a = default,
                b = default,
                c = default;
            for (int input = 0; input < inputCount; input += 4, matrix = ref Unsafe.Add(ref matrix, 4 * BlockOutputs))
            {
                Vector512<byte> four = Vector512
                    .Create(Unsafe.As<sbyte, int>(ref Unsafe.Add(ref inputs, input)))
                    .AsByte();
                a += Avx512BW.MultiplyAddAdjacent(
                    Avx512BW.MultiplyAddAdjacent(four, Vector512.LoadUnsafe(ref matrix, 0)),
                    ones
                );
                b += Avx512BW.MultiplyAddAdjacent(
                    Avx512BW.MultiplyAddAdjacent(four, Vector512.LoadUnsafe(ref matrix, 64)),
                    ones
                );
                c += Avx512BW.MultiplyAddAdjacent(
                    Avx512BW.MultiplyAddAdjacent(four, Vector512.LoadUnsafe(ref matrix, 128)),
                    ones
                );
            }

            a.StoreUnsafe(ref sums, block);
            b.StoreUnsafe(ref sums, block + 16);
            c.StoreUnsafe(ref sums, block + 32);
        }
    }
}
#endif
