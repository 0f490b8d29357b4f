namespace PosTools.Analysis.Triples;

/// <summary>
/// A clause's subject and object as the grammar has them, before a passive is turned round. A word number of 0 means
/// none.
/// </summary>
internal sealed record Clause(int Subject, int Object, bool IsPassive, bool IsNegated);
