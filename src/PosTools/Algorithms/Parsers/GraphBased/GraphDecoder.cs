namespace PosTools;

/// <summary>How a graph parser finds the best tree over its scored arcs.</summary>
public enum GraphDecoder
{
    /// <summary>Chu-Liu-Edmonds: the best of all trees. Arcs may cross.</summary>
    SpanningTree,

    /// <summary>Eisner's chart: the best of the trees whose arcs do not cross.</summary>
    Eisner,
}
