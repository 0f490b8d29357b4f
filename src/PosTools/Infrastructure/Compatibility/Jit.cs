using System.Runtime.CompilerServices;

namespace PosTools.Infrastructure.Compatibility;

internal static class Jit
{
    /// <summary>
    /// AggressiveOptimization, which netstandard2.0 does not name. The runtime puts off optimising while anything else
    /// is being compiled, and PowerShell compiles for a second after it starts; a large file would be done by then.
    /// </summary>
    public const MethodImplOptions Hot = (MethodImplOptions)512;
}
