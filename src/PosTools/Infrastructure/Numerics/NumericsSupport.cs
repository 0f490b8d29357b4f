using System.Numerics;
using System.Runtime.CompilerServices;

namespace PosTools.Infrastructure.Numerics;

/// <summary>Whether System.Numerics can be used. Older runtimes get it from an assembly that may be missing.</summary>
internal static class NumericsSupport
{
    /// <summary>Every count in the kernels is a multiple of half this.</summary>
    public const int WidestVector = 32;

    public static readonly bool IsAvailable = Probe();

    private static bool Probe()
    {
        try
        {
            return HasFastVectors();
        }
        catch (Exception error)
            when (error is IOException or TypeLoadException or BadImageFormatException or MissingMemberException)
        {
            return false;
        }
    }

    /// <summary>Inlined, this would load the assembly before the caller could catch a failure.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool HasFastVectors() => Vector.IsHardwareAccelerated && Vector<byte>.Count <= WidestVector;
}
