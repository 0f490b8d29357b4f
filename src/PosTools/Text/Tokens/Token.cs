using PosTools.Text.Kinds;
using PosTools.Text.Spelling;
using PosTools.Text.TagSets;
using PosTools.Text.Tokens;

namespace PosTools;

/// <summary>A word with its tag and its place. Tokens are flat and immutable.</summary>
public sealed class Token
{
    // Pipelines make millions of tokens, so optional numbers are kept small, with a number that stands for none.
    private const short None = -1;
    private const double ConfidenceScale = 10_000;

    private short tenThousandths = None;
    private int head = None;

    internal Token(string text, string tag, TagSet set)
    {
        Text = text;
        Tag = tag;
        Set = set;
        NativeTag = tag;
        NativeSet = set;
    }

    /// <summary>The characters as they stand in the input.</summary>
    public string Text { get; }

    /// <summary>The tag; <c>_</c> for a corpus word that has none.</summary>
    public string Tag { get; private set; }

    /// <summary>The name of the set that <see cref="Tag"/> belongs to.</summary>
    public string TagSet => TagInventory.NameOf(Set);

    /// <summary>The UD tag, decided in context; null when the tags are of a custom set.</summary>
    public string? UniversalTag { get; internal set; }

    /// <summary>
    /// The dictionary form: the corpus's, or worked out when first read. That takes Penn tags, or a tagger trained with
    /// all layers.
    /// </summary>
    public string? Lemma
    {
        get => field ??= Analyzer?.LemmaOf(this);
        internal set;
    }

    /// <summary>
    /// The UD features, as <c>Number=Plur|Person=3</c>; null when there are none. They are the corpus's, or like
    /// <see cref="Lemma"/> are worked out when first read.
    /// </summary>
    public string? Features =>
        Conllu is { Features: not TagInventory.NoTag } row ? row.Features : Analyzer?.FeaturesOf(this);

    /// <summary>
    /// The probability of <see cref="Tag"/>, from 0 to 1, to four places; null where the tagger has none.
    /// </summary>
    public double? Confidence
    {
        get => tenThousandths < 0 ? null : tenThousandths / ConfidenceScale;
        internal set
        {
            // Adding a half makes the cast round to the nearest.
            double scaled = (value.GetValueOrDefault() * ConfidenceScale) + 0.5;
            tenThousandths = value is >= 0 and <= 1 ? (short)scaled : None;
        }
    }

    /// <summary>The number of the sentence in its document, from 1.</summary>
    public int Sentence { get; internal set; } = 1;

    /// <summary>The number of the word in its sentence, from 1.</summary>
    public int Index { get; internal set; }

    /// <summary>The file that the word is from, if any.</summary>
    public string? Path { get; internal set; }

    /// <summary>The line that the word starts on, from 1.</summary>
    public int Line { get; internal set; } = 1;

    /// <summary>The column that the word starts in, from 1, in UTF-16 units.</summary>
    public int Column { get; internal set; } = 1;

    /// <summary>
    /// Where the word starts in its document's text, from 0, in UTF-16 units. For a word of a corpus, or one that was
    /// given already split, that text is its sentence's <see cref="PosTools.Sentence.Text"/>.
    /// </summary>
    public int Offset { get; internal set; }

    /// <summary>Whether white space follows.</summary>
    public bool SpaceAfter { get; internal set; }

    /// <summary>The <see cref="Index"/> of the word's head, 0 for the root; null unless parsed.</summary>
    public int? Head
    {
        get => head < 0 ? null : head;
        internal set => head = value ?? None;
    }

    /// <summary>The UD relation to the head; null unless parsed.</summary>
    public string? Relation { get; internal set; }

    /// <summary>The object whose property was tagged, if any.</summary>
    public object? Source
    {
        get => Origin is Passage { StandsForSource: true } row ? row.Source : Origin;
        internal set => Origin = value;
    }

    /// <summary>
    /// What the spelling shows the word to be: <c>Word</c>, <c>Number</c>, <c>Punctuation</c>, <c>Symbol</c>,
    /// <c>Emoji</c>, <c>Url</c>, <c>Email</c>, <c>Host</c>, <c>IPAddress</c>, <c>Path</c>, <c>Version</c>, <c>Date</c>,
    /// <c>Time</c>, <c>Guid</c>, <c>Code</c>, <c>Command</c>, <c>Switch</c> or <c>Variable</c>.
    /// </summary>
    public string Kind => WordKinds.Of(Text);

    /// <summary>Its source, or the passage that stands for that, which also has the row's time and level.</summary>
    internal object? Origin { get; private set; }

    internal TagSet Set { get; private set; }

    /// <summary>The tag as the tagger or corpus gave it, so that converting there and back loses nothing.</summary>
    internal string NativeTag { get; private set; }

    internal TagSet NativeSet { get; private set; }

    internal IWordAnalyzer? Analyzer { get; set; }

    internal string? RunnerUp { get; set; }

    internal ConlluRow? Conllu { get; set; }

    internal bool IsTagged => Tag != TagInventory.NoTag;

    /// <summary>Gives <c>word/TAG</c>.</summary>
    public override string ToString() => VisibleSpace.Show(Text) + "/" + Tag;

    internal Token Copy() => (Token)MemberwiseClone();

    /// <summary>
    /// For a token that nobody else holds yet: gives it another place, and keeps what its old one gave.
    /// </summary>
    internal void MoveTo(int index)
    {
        _ = Lemma;
        Analyzer = KnownFeatures.Of(Features);
        Conllu = null;
        Index = index;
    }

    /// <summary>For a token that nobody else holds yet: shows its tag in another set.</summary>
    internal Token ShowAs(string tag, TagSet set)
    {
        Tag = tag;
        Set = set;
        return this;
    }

    /// <summary>For a token that nobody else holds yet: replaces its tag for good.</summary>
    internal Token Retag(string tag, TagSet set)
    {
        // The lemma needs the old tag, and reading it now keeps it.
        _ = Lemma;
        NativeTag = tag;
        NativeSet = set;
        return ShowAs(tag, set);
    }

    /// <summary>The tag in the given set, if the token carries it.</summary>
    internal string? TagIn(TagSet set)
    {
        if (set == Set && IsTagged)
        {
            return Tag;
        }

        if (set == NativeSet && NativeTag != TagInventory.NoTag)
        {
            return NativeTag;
        }

        return set == PosTools.TagSet.Universal ? UniversalTag : null;
    }
}
