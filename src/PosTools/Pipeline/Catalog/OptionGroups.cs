namespace PosTools.Pipeline.Catalog;

/// <summary>The training options that only some algorithms read.</summary>
[Flags]
internal enum OptionGroups
{
    None = 0,
    Iterations = 1,
    VaryCase = 2,
    RuleFile = 4,

    /// <summary>Order, decoder, smoothing, unknown words and letter case, or written tables.</summary>
    Hmm = 8,

    /// <summary>The dev set and the checkpoint.</summary>
    Neural = 16,

    /// <summary>For a parser: the tagger whose tags it learns from.</summary>
    Tagger = 32,

    /// <summary>For a parser: its transition system.</summary>
    Transitions = 64,

    /// <summary>For a parser: how it finds the best tree over scored arcs.</summary>
    GraphDecoder = 128,
}
