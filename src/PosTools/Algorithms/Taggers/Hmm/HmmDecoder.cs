namespace PosTools;

/// <summary>How an HMM picks its path.</summary>
public enum HmmDecoder
{
    /// <summary>The best path through the whole sentence.</summary>
    Viterbi,

    /// <summary>The best tag at each word in turn, never revised.</summary>
    Greedy,
}
