namespace PosTools.Rendering;

/// <summary>Colours as "red,green,blue". They are used as tints, which suit light and dark themes alike.</summary>
internal static class Colours
{
    public const string Blue = "46,134,222";
    public const string Orange = "230,126,34";
    public const string Green = "39,174,96";
    public const string Purple = "155,89,182";
    public const string Teal = "0,184,196";
    public const string Yellow = "214,180,0";
    public const string Grey = "128,128,128";

    private const double BehindTextOpacity = 0.26;

    public static string Tint(string colour, double opacity) => Invariant($"rgba({colour},{opacity:0.##})");

    /// <summary>A background that is pale enough to read through; none for no colour.</summary>
    public static string BehindText(string? colour) => colour is null ? "none" : Tint(colour, BehindTextOpacity);
}
