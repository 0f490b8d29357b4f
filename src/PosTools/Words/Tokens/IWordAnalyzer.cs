namespace PosTools.Words.Tokens;

/// <summary>Works out what a token shows only when it is read, since most users never read it.</summary>
internal interface IWordAnalyzer
{
    string LemmaOf(string word, string tag);
}
