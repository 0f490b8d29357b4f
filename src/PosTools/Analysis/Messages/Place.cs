namespace PosTools.Analysis.Messages;

/// <summary>One piece of a cluster's template, and where it stands.</summary>
internal readonly record struct Place(Cluster Cluster, int Index, Piece Piece);
