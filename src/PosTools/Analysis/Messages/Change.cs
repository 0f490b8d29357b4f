namespace PosTools.Analysis.Messages;

/// <summary>How a group compares with the reference.</summary>
internal sealed record Change(long ReferenceCount, double? Score);
