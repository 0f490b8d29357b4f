namespace PosTools;

/// <summary>The moves of a shift-reduce parser.</summary>
public enum TransitionSystem
{
    /// <summary>The top of the stack takes the next word, or the word under it, as its head.</summary>
    ArcHybrid,

    /// <summary>Arcs join the top of the stack and the next word, as early as they can. Reduce pops a word.</summary>
    ArcEager,

    /// <summary>Arcs join the top two words of the stack.</summary>
    ArcStandard,
}
