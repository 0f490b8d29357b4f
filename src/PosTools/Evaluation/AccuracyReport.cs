using PosTools.Text.TagSets;

namespace PosTools;

/// <summary>
/// How well one tagger did on a gold corpus. Scores run from 0 to 1, and are null when there is nothing to score.
/// </summary>
public sealed class AccuracyReport
{
    internal AccuracyReport(string tagger, TagSet tagSet)
    {
        Tagger = tagger;
        TagSet = TagInventory.NameOf(tagSet);
    }

    /// <summary>The tagger's name.</summary>
    public string Tagger { get; }

    /// <summary>The name of the set that tags were compared in.</summary>
    public string TagSet { get; }

    /// <summary>The share of words tagged right; the F1 when the words themselves were predicted.</summary>
    public double? Accuracy { get; internal set; }

    /// <summary>The number of words tagged right.</summary>
    public int Correct { get; internal set; }

    /// <summary>The number of tagged gold words.</summary>
    public int Total { get; internal set; }

    /// <summary>Accuracy on words seen in training.</summary>
    public double? KnownAccuracy { get; internal set; }

    /// <summary>Accuracy on words not seen in training.</summary>
    public double? UnknownAccuracy { get; internal set; }

    /// <summary>The share of gold words not seen in training.</summary>
    public double? UnknownRate { get; internal set; }

    /// <summary>The share of sentences with every word right.</summary>
    public double? SentenceAccuracy { get; internal set; }

    /// <summary>The 95% interval of <see cref="Accuracy"/>.</summary>
    public ConfidenceInterval? Interval { get; internal set; }

    /// <summary>Scores for each tag, the commonest first.</summary>
    public IReadOnlyList<TagScore> PerTag { get; internal set; } = [];

    /// <summary>Which tags were taken for which, the commonest first.</summary>
    public IReadOnlyList<Confusion> Confusions { get; internal set; } = [];

    /// <summary>Every wrong tag, in corpus order.</summary>
    public IReadOnlyList<TaggingError> Errors { get; internal set; } = [];

    /// <summary>F1 of word splitting, when words were predicted.</summary>
    public double? WordF1 { get; internal set; }

    /// <summary>F1 of sentence splitting, when sentences were predicted.</summary>
    public double? SentenceF1 { get; internal set; }

    /// <summary>The share of words with all their universal features right: UD's UFeats.</summary>
    public double? FeatureAccuracy { get; internal set; }

    /// <summary>
    /// The share of right lemmas: when parsing, for a tagger with all layers, or in another system's output.
    /// </summary>
    public double? LemmaAccuracy { get; internal set; }

    /// <summary>The share of words with the right head, punctuation included.</summary>
    public double? Uas { get; internal set; }

    /// <summary>The share with the right head and relation, leaving subtypes aside.</summary>
    public double? Las { get; internal set; }

    /// <summary>Tagging speed in this run, on one thread unless more were asked for.</summary>
    public double? WordsPerSecond { get; internal set; }

    /// <summary>
    /// In a comparison: the chance of so large a difference from the first tagger if both were equally good.
    /// </summary>
    public double? PValue { get; internal set; }

    /// <summary>For each gold word, whether it got its tag.</summary>
    internal bool[] IsRight { get; set; } = [];

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{Tagger}: {Correct} of {Total} {TagSet} tags");
}
