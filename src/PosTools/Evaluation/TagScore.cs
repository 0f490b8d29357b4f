using PosTools.Infrastructure.Numerics;

namespace PosTools;

/// <summary>Precision, recall and F1 for one tag.</summary>
public sealed class TagScore
{
    internal TagScore(string tag, int count, int predicted, int correct)
    {
        Tag = tag;
        Count = count;
        Predicted = predicted;
        Correct = correct;
    }

    /// <summary>The tag.</summary>
    public string Tag { get; }

    /// <summary>How many gold words have it.</summary>
    public int Count { get; }

    /// <summary>How many words the tagger gave it.</summary>
    public int Predicted { get; }

    /// <summary>How many of those were right.</summary>
    public int Correct { get; }

    /// <summary>Correct over predicted; null if never predicted.</summary>
    public double? Precision => Ratios.Of(Correct, Predicted);

    /// <summary>Correct over count; null if the gold corpus lacks the tag.</summary>
    public double? Recall => Ratios.Of(Correct, Count);

    /// <summary>The harmonic mean of precision and recall.</summary>
    public double? F1 => Ratios.F1(Correct, Count, Predicted);

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{Tag} {F1:F3}");
}
