using PosTools.Algorithms.Morphology;
using PosTools.Pipeline.Catalog;
using PosTools.Pipeline.Layers;
using PosTools.Text.Tokens;

namespace PosTools.Pipeline.Tagging;

/// <summary>
/// The lemmas and features of one tagged sentence, by its tagger's layers or else by the English models. Nothing is
/// loaded or worked out until a token is asked.
/// </summary>
/// <param name="words">As the tagger gave them.</param>
/// <param name="tagger">The tagger that did.</param>
internal sealed class SentenceAnalysis(Token[] words, Tagger tagger) : IWordAnalyzer
{
    private string?[]? features;

    public Tagger Tagger => tagger;

    private LanguageLayers? Layers => tagger.Layers;

    private bool IsEnglish => tagger.TagSet == TagSet.Penn;

    public string? LemmaOf(Token token)
    {
        if (Layers?.Lemmas is { } lemmas)
        {
            return lemmas.LemmaOf(token);
        }

        return IsEnglish ? BuiltInModels.Lemmas.LemmaOf(token.Text, token.NativeTag) : null;
    }

    public string? FeaturesOf(Token token)
    {
        // Two threads that both come here get the same result.
        features ??= ChooseFeatures();
        return features[token.Index - 1];
    }

    private string?[] ChooseFeatures()
    {
        LabelChooser? chooser = Layers?.Features ?? (IsEnglish ? BuiltInModels.Features : null);
        return chooser?.Choose(TaggedSpellings.Of(words)) ?? new string?[words.Length];
    }
}
