namespace PosTools.Analysis.Terms;

/// <summary>A term's normal form, and the indexes of its first and last word in a sentence.</summary>
internal readonly record struct FoundTerm(string Term, int First, int Last);
