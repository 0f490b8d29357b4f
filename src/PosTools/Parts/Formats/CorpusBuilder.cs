using PosTools.Words.Spelling;
using PosTools.Words.Tokens;

namespace PosTools.Parts.Formats;

/// <summary>Collects the words of the formats that have only words and tags.</summary>
internal sealed class CorpusBuilder(string? path)
{
    private const int MostQuotedCharacters = 40;

    private readonly List<Sentence> sentences = [];
    private readonly List<Token> tokens = [];

    public Token Add(string word, string tag, int line, int column = 1)
    {
        var token = new Token(word, tag, TagSet.Custom)
        {
            Sentence = sentences.Count + 1,
            Index = tokens.Count + 1,
            Path = path,
            Line = line,
            Column = column,
            SpaceAfter = true,
        };
        tokens.Add(token);
        return token;
    }

    public void EndSentence()
    {
        if (tokens.Count == 0)
        {
            return;
        }

        Token[] words = [.. tokens];
        WordOffsets.Count(words);
        sentences.Add(new Sentence(words));
        tokens.Clear();
    }

    /// <summary>Ends the last sentence, and gives them all.</summary>
    public List<Sentence> Finish()
    {
        EndSentence();
        return sentences;
    }

    /// <summary>
    /// An error that quotes the start of an item, which may be huge, and then says what is wrong with it.
    /// </summary>
    public PosToolsException BadItem(string item, int line, string fault) =>
        PosToolsException.At(path, line, $"'{WordForm.Prefix(item, MostQuotedCharacters)}' {fault}");
}
