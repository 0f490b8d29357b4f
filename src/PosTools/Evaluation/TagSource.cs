using PosTools.Text.TagSets;

namespace PosTools.Evaluation;

/// <summary>One side of a comparison: a corpus, a tagger or another system's output.</summary>
/// <param name="Set">The set that its own tags are in.</param>
/// <param name="Tags">Those tags, perhaps with repeats.</param>
/// <param name="HasUniversal">Whether it has Universal tags beside them.</param>
internal sealed record TagSource(TagSet Set, IEnumerable<string> Tags, bool HasUniversal)
{
    private const int SampleTags = 4;

    public static TagSource Of(IEnumerable<Sentence> sentences, TagSet set)
    {
        Token[] tokens = [.. sentences.SelectMany(static sentence => sentence.Words)];
        bool hasUniversal = tokens.Any(static token => token.UniversalTag is not null);
        return new TagSource(set, tokens.Select(static token => token.Tag), hasUniversal);
    }

    public bool CanGive(TagSet wanted) =>
        TagSetRules.CanGive(Set, wanted) || (HasUniversal && TagSetRules.CanGive(TagSet.Universal, wanted));

    /// <summary>Gives <c>Penn tags (DT NN VBZ JJ ...)</c>.</summary>
    public string Describe()
    {
        string samples = string.Join(" ", Tags.Distinct().Take(SampleTags));
        return $"{Set} tags ({samples} ...)";
    }
}
