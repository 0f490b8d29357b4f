using PosTools.Text.Spelling;

namespace PosTools.Learning.Models;

/// <summary>What a parser reads of a sentence.</summary>
/// <param name="Forms">The normalised words.</param>
/// <param name="Tags">Their tags in the parser's set.</param>
/// <param name="CoarseTags">Their Universal tags, or the same tags again where there are none.</param>
internal sealed record ParserInput(string[] Forms, string[] Tags, string[] CoarseTags)
{
    /// <summary>Their lemmas, for a parser that reads them.</summary>
    public string[]? Lemmas { get; init; }

    public static ParserInput Of(Sentence sentence, TagSet set)
    {
        string TagOf(Token token) => token.TagIn(set) ?? token.Tag;
        string CoarseTagOf(Token token) => set == TagSet.Custom ? TagOf(token) : token.UniversalTag ?? TagOf(token);

        string[] forms = Array.ConvertAll(sentence.Words, static token => WordForm.Normalize(token.Text));
        string[] tags = Array.ConvertAll(sentence.Words, TagOf);
        string[] coarseTags = Array.ConvertAll(sentence.Words, CoarseTagOf);
        return new ParserInput(forms, tags, coarseTags);
    }
}
