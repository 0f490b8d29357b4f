namespace PosTools.Rendering;

/// <summary>A drawing that is not yet wrapped for a page or a file.</summary>
/// <param name="Width">In pixels.</param>
/// <param name="Height">In pixels.</param>
/// <param name="Description">Plain text, for those who cannot see it.</param>
/// <param name="Body">SVG elements.</param>
internal sealed record Picture(double Width, double Height, string Description, string Body);
