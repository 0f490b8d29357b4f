namespace PosTools.Infrastructure.Storage;

/// <summary>A model stores a whole number in groups of seven bits, the lowest first, with a byte for each.</summary>
internal static class NumberGroups
{
    public const int Bits = 7;

    /// <summary>The bit that is set in every byte but the number's last.</summary>
    public const int MoreFollow = 1 << Bits;

    public const int ValueMask = MoreFollow - 1;

    /// <summary>The most groups that a 32-bit number needs.</summary>
    public const int Most = 5;
}
