namespace PosTools;

/// <summary>A 95% Wilson interval for a proportion.</summary>
public sealed class ConfidenceInterval
{
    /// <summary>95% of a normal distribution lies within this many standard deviations of its mean.</summary>
    private const double Z = 1.959964;

    internal ConfidenceInterval(double lower, double upper)
    {
        Lower = lower;
        Upper = upper;
    }

    /// <summary>The lower end, from 0 to 1.</summary>
    public double Lower { get; }

    /// <summary>The upper end, from 0 to 1.</summary>
    public double Upper { get; }

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{100 * Lower:F2}% to {100 * Upper:F2}%");

    internal static ConfidenceInterval Wilson(double proportion, double trials)
    {
        double spread = Z * Math.Sqrt((proportion * (1 - proportion) / trials) + (Z * Z / (4 * trials * trials)));
        double centre = proportion + (Z * Z / (2 * trials));
        double scale = 1 + (Z * Z / trials);
        double lower = (centre - spread) / scale;
        double upper = (centre + spread) / scale;
        return new ConfidenceInterval(Math.Max(0, lower), Math.Min(1, upper));
    }
}
