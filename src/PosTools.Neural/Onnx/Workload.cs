namespace PosTools.Neural.Onnx;

/// <summary>What a graph is built for.</summary>
internal enum Workload
{
    /// <summary>
    /// A user's text: 8-bit arithmetic, which needs little memory, with each call spread over the cores.
    /// </summary>
    Interactive,

    /// <summary>
    /// The same arithmetic, with each call on its caller's thread, for a user who limits the threads.
    /// </summary>
    Throttled,

    /// <summary>
    /// Labelling a corpus: 32-bit arithmetic, which is exact and on AVX2 also faster, with each call on its caller's
    /// thread.
    /// </summary>
    Bulk,
}
