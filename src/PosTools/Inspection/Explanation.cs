namespace PosTools;

/// <summary>Why a word got its tag, in the tagger's own terms.</summary>
public sealed class Explanation
{
    internal Explanation(Token token, string? runnerUp, IReadOnlyList<Evidence> evidence) =>
        (Text, Tag, Confidence, Sentence, Index, RunnerUp, Evidence) = (token.Text, token.Tag, token.Confidence, token.Sentence, token.Index, runnerUp, evidence);

    /// <summary>The word.</summary>
    public string Text { get; }

    /// <summary>Its tag, in the tagger's own set.</summary>
    public string Tag { get; }

    /// <summary>The tag that came second; null only if the tagger has no other tag.</summary>
    public string? RunnerUp { get; }

    /// <summary>The probability of the tag; null where the tagger has none.</summary>
    public double? Confidence { get; }

    /// <summary>The number of the sentence, from 1.</summary>
    public int Sentence { get; }

    /// <summary>The number of the word in it, from 1.</summary>
    public int Index { get; }

    /// <summary>The rules that fired, or what weighed for the tag and against it.</summary>
    public IReadOnlyList<Evidence> Evidence { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Text}/{Tag}, not {RunnerUp}: {string.Join("; ", Evidence)}";
}

/// <summary>One reason for a tag.</summary>
public sealed class Evidence
{
    internal Evidence(string description, double? weight = null) =>
        (Description, Weight) = (description, weight is { } value && !double.IsNaN(value) && !double.IsInfinity(value) ? Math.Round(value, 3) : null);

    /// <summary>The reason in words.</summary>
    public string Description { get; }

    /// <summary>Log odds for the tag against the runner-up; negative when it favours the runner-up. Null for a rule, a count or a certainty.</summary>
    public double? Weight { get; }

    /// <inheritdoc/>
    public override string ToString() => Weight is null ? Description : Invariant($"{Weight:+0.00;-0.00;0.00} {Description}");
}

/// <summary>A model's account of one word. A runner-up of -1 means that nothing else was in the running.</summary>
internal sealed record Reasons(int RunnerUp, IReadOnlyList<Evidence> Evidence);
