namespace PosTools.Inspection;

/// <summary>A tag for each word, and the score of them all.</summary>
internal sealed record TrellisPath(IReadOnlyList<string> Tags, double Score);
