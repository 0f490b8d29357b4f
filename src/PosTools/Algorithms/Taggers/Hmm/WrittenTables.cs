namespace PosTools.Algorithms.Taggers.Hmm;

/// <summary>A hand-written HMM's tables, before they are checked. The public <c>HmmTables</c> describes each.</summary>
internal sealed record WrittenTables(
    IDictionary<string, double> Start,
    IDictionary<string, Dictionary<string, double>> Transition,
    IDictionary<string, Dictionary<string, double>> Emission,
    bool AreCosts
);
