namespace PosTools.Rendering;

/// <summary>One cell of a <see cref="HeatMap"/>.</summary>
/// <param name="Strength">How dark it is, from 0 to 1.</param>
/// <param name="Value">What it says, as HTML.</param>
/// <param name="Detail">A second, smaller line, as HTML.</param>
internal sealed record HeatCell(double Strength, string Value, string? Detail = null);
