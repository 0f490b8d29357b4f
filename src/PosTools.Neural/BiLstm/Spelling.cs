namespace PosTools.Neural.BiLstm;

/// <summary>A word's rows in the three embedding tables.</summary>
internal sealed record Spelling(long Word, long[] Affixes, long[] Characters);
