namespace PosTools.Analysis.Phrases;

/// <summary>Part of a pattern: the tests that can start it and end it, and whether it can match no words.</summary>
internal sealed record PatternPart(int[] First, int[] Last, bool MayBeEmpty);
