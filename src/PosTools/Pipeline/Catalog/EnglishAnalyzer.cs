using PosTools.Words.Tokens;

namespace PosTools.Pipeline.Catalog;

/// <summary>Analyses words with Penn tags. Its model loads only when a token is first asked.</summary>
internal sealed class EnglishAnalyzer : IWordAnalyzer
{
    public static readonly EnglishAnalyzer Instance = new();

    public string LemmaOf(string word, string tag) => BuiltInModels.Lemmas.LemmaOf(word, tag);
}
