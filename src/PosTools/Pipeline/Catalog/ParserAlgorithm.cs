namespace PosTools;

/// <summary>A way to parse.</summary>
public enum ParserAlgorithm
{
    /// <summary>Shift-reduce, trained with a dynamic oracle.</summary>
    Transition,

    /// <summary>Scored arcs and their best spanning tree.</summary>
    Graph,

    /// <summary>Biaffine scores on a fine-tuned transformer. It needs PosTools.Neural.</summary>
    Biaffine,
}
