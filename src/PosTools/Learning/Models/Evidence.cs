namespace PosTools;

/// <summary>One reason for a tag.</summary>
public sealed class Evidence
{
    private const int Decimals = 3;

    internal Evidence(string description, double? weight = null)
    {
        Description = description;
        if (weight is { } value && !double.IsNaN(value))
        {
            LogOdds = Math.Round(value, Decimals);
        }
    }

    /// <summary>The reason in words.</summary>
    public string Description { get; }

    /// <summary>
    /// Log odds for the tag against the runner-up; negative when it favours the runner-up. Null for a rule, a count or
    /// a certainty.
    /// </summary>
    public double? Weight => LogOdds is double.PositiveInfinity or double.NegativeInfinity ? null : LogOdds;

    /// <summary>The same, but infinite for a certainty.</summary>
    internal double? LogOdds { get; }

    /// <inheritdoc/>
    public override string ToString() =>
        Weight is null ? Description : Invariant($"{Weight:+0.00;-0.00;0.00} {Description}");
}
