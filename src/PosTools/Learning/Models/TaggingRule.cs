namespace PosTools;

/// <summary>A rule of a rule-based or Brill tagger.</summary>
public sealed class TaggingRule
{
    internal TaggingRule(int number, string text, int? gain = null)
    {
        Number = number;
        Text = text;
        Gain = gain;
    }

    /// <summary>Its place in the order of application, from 1.</summary>
    public int Number { get; }

    /// <summary>The rule.</summary>
    public string Text { get; }

    /// <summary>For a Brill rule: the training errors that it mended, less those that it made.</summary>
    public int? Gain { get; }

    /// <inheritdoc/>
    public override string ToString() => Text;
}
