namespace PosTools;

/// <summary>A 95% Wilson interval for a proportion.</summary>
public sealed class ConfidenceInterval
{
    internal ConfidenceInterval(double lower, double upper) => (Lower, Upper) = (lower, upper);

    /// <summary>The lower end, from 0 to 1.</summary>
    public double Lower { get; }

    /// <summary>The upper end, from 0 to 1.</summary>
    public double Upper { get; }

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{100 * Lower:F2}% to {100 * Upper:F2}%");

    internal static ConfidenceInterval Wilson(double proportion, double trials)
    {
        const double Z = 1.959964;
        double spread = Z * Math.Sqrt((proportion * (1 - proportion) / trials) + (Z * Z / (4 * trials * trials)));
        double centre = proportion + (Z * Z / (2 * trials));
        double scale = 1 + (Z * Z / trials);
        return new ConfidenceInterval(Math.Max(0, (centre - spread) / scale), Math.Min(1, (centre + spread) / scale));
    }
}
