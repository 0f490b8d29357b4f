using PosTools.Text.Spelling;

namespace PosTools.Algorithms.Lemmatizers.TreebankLemmas;

/// <summary>All that a lemma is worked out from.</summary>
/// <param name="Form">The normalised word.</param>
/// <param name="Tag">Its Universal tag, or its own where it has none.</param>
/// <param name="Features">Its features, and its own tag.</param>
internal readonly record struct AnalysedWord(string Form, string Tag, string Features)
{
    public static AnalysedWord Of(Token token) =>
        new(
            WordForm.Normalize(token.Text),
            token.UniversalTag ?? token.NativeTag,
            token.Features + "|" + token.NativeTag
        );
}
