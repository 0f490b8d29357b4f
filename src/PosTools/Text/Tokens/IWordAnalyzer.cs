namespace PosTools.Text.Tokens;

/// <summary>Works out what a sentence's tokens show only when it is read, since most users never read it.</summary>
internal interface IWordAnalyzer
{
    string? LemmaOf(Token token);

    string? FeaturesOf(Token token);
}
