using PosTools.Ground.Numerics;
using PosTools.Words.TagSets;

namespace PosTools;

/// <summary>How well one tagger did on a gold corpus. Scores run from 0 to 1, and are null when there is nothing to score.</summary>
public sealed class AccuracyReport
{
    internal AccuracyReport(string tagger, TagSet tagSet) => (Tagger, TagSet) = (tagger, TagInventory.NameOf(tagSet));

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

    /// <summary>The share of right lemmas, when parsing or scoring another system's output.</summary>
    public double? LemmaAccuracy { get; internal set; }

    /// <summary>The share of words with the right head, punctuation included.</summary>
    public double? Uas { get; internal set; }

    /// <summary>The share with the right head and relation, leaving subtypes aside.</summary>
    public double? Las { get; internal set; }

    /// <summary>Tagging speed in this run, on one thread unless more were asked for.</summary>
    public double? WordsPerSecond { get; internal set; }

    /// <summary>In a comparison: the chance of so large a difference from the first tagger if both were equally good.</summary>
    public double? PValue { get; internal set; }

    /// <summary>For each gold word, whether it got its tag.</summary>
    internal bool[] IsRight { get; set; } = [];

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{Tagger}: {Correct} of {Total} {TagSet} tags");
}

/// <summary>Precision, recall and F1 for one tag.</summary>
public sealed class TagScore
{
    internal TagScore(string tag, int count, int predicted, int correct) =>
        (Tag, Count, Predicted, Correct) = (tag, count, predicted, correct);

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

/// <summary>How often one tag was taken for another.</summary>
public sealed class Confusion
{
    internal Confusion(string gold, string predicted, int count) => (Gold, Predicted, Count) = (gold, predicted, count);

    /// <summary>The right tag.</summary>
    public string Gold { get; }

    /// <summary>The tagger's tag.</summary>
    public string Predicted { get; }

    /// <summary>The number of words.</summary>
    public int Count { get; }

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{Gold} as {Predicted} ({Count})");
}

/// <summary>A word that got the wrong tag.</summary>
public sealed class TaggingError
{
    private const int ContextWords = 5;

    private readonly Sentence sentence;
    private readonly int position;

    internal TaggingError(Sentence sentence, int position, string gold, string predicted) =>
        (this.sentence, this.position, Gold, Predicted) = (sentence, position, gold, predicted);

    /// <summary>The word.</summary>
    public string Text => sentence.Words[position].Text;

    /// <summary>The right tag.</summary>
    public string Gold { get; }

    /// <summary>The tagger's tag.</summary>
    public string Predicted { get; }

    /// <summary>The word in brackets among its neighbours.</summary>
    public string Context => $"{Before} [{Text}] {After}".Trim();

    /// <summary>The gold file, if there is one.</summary>
    public string? Path => sentence.Words[position].Path;

    /// <summary>The word's line there.</summary>
    public int Line => sentence.Words[position].Line;

    internal string Before => Join(Math.Max(0, position - ContextWords), position);

    internal string After => Join(position + 1, position + 1 + ContextWords);

    /// <inheritdoc/>
    public override string ToString() => $"{Text}: {Gold} as {Predicted}";

    /// <summary>Rebuilds an error from its <see cref="Context"/>.</summary>
    internal static TaggingError FromContext(string text, string context, string gold, string predicted)
    {
        string[] sides = context.Split([$"[{text}]"], 2, StringSplitOptions.None);
        return new TaggingError(
            Sentence.FromTags(
                [sides[0].Trim(), text, sides.Length > 1 ? sides[1].Trim() : string.Empty],
                [gold, gold, gold]
            ),
            1,
            gold,
            predicted
        );
    }

    private string Join(int from, int to) =>
        string.Join(" ", sentence.Words.Take(to).Skip(from).Select(static token => token.Text));
}
