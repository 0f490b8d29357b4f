using System.Runtime.CompilerServices;
#if NET
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
#endif

namespace PosTools.Infrastructure.Numerics;

/// <summary>
/// Asks the processor to start loading memory that is needed soon. It is only a hint, so a wrong or stale address does
/// no harm.
/// </summary>
internal static class Prefetch
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Lines<T>(T[] array, int start, int lineCount)
        where T : unmanaged
    {
#if NET
        const int LineBytes = 64;
        if (!Sse.IsSupported)
        {
            return;
        }

        ref T first = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(array), start);
        for (int line = 0; line < lineCount; line++)
        {
            unsafe
            {
                Sse.Prefetch0((byte*)Unsafe.AsPointer(ref first) + (line * LineBytes));
            }
        }
#endif
    }
}
