namespace PosTools;

/// <summary>Why a word got its tag, in the tagger's own terms.</summary>
public sealed class Explanation
{
    internal Explanation(Token token, string? runnerUp, IReadOnlyList<Evidence> evidence)
    {
        Text = token.Text;
        Tag = token.Tag;
        Confidence = token.Confidence;
        Sentence = token.Sentence;
        Index = token.Index;
        RunnerUp = runnerUp;
        Evidence = evidence;
    }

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
