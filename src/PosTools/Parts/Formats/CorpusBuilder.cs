using PosTools.Words.Tokens;

namespace PosTools.Parts.Formats;

/// <summary>Collects the words of the formats that have only words and tags.</summary>
internal sealed class CorpusBuilder(string? path)
{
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

    public List<Sentence> EndSentence()
    {
        if (tokens.Count > 0)
        {
            Token[] words = [.. tokens];
            WordOffsets.Count(words);
            sentences.Add(new Sentence(words));
            tokens.Clear();
        }

        return sentences;
    }
}
