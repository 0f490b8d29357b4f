namespace PosTools;

/// <summary>One reason for a tag.</summary>
public sealed class Evidence
{
    internal Evidence(string description, double? weight = null) =>
        (Description, Weight) = (
            description,
            weight is { } value && !double.IsNaN(value) && !double.IsInfinity(value) ? Math.Round(value, 3) : null
        );

    /// <summary>The reason in words.</summary>
    public string Description { get; }

    /// <summary>Log odds for the tag against the runner-up; negative when it favours the runner-up. Null for a rule, a count or a certainty.</summary>
    public double? Weight { get; }

    /// <inheritdoc/>
    public override string ToString() =>
        Weight is null ? Description : Invariant($"{Weight:+0.00;-0.00;0.00} {Description}");
}
