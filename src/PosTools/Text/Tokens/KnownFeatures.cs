namespace PosTools.Text.Tokens;

/// <summary>The features of a token that has left its sentence.</summary>
internal sealed class KnownFeatures(string features) : IWordAnalyzer
{
    public static KnownFeatures? Of(string? features) => features is null ? null : new(features);

    public string? LemmaOf(Token token) => null;

    public string? FeaturesOf(Token token) => features;
}
