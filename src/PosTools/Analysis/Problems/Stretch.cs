namespace PosTools.Analysis.Problems;

/// <summary>Some neighbouring words. <see cref="End"/> is the place after the last.</summary>
internal readonly record struct Stretch(int Start, int End);
