using PosTools.Text.Tokens;

namespace PosTools.Corpora.Formats;

/// <summary>Collects the words of the formats that have only words and tags.</summary>
internal sealed class CorpusBuilder(string? path)
{
    private readonly List<Sentence> sentences = [];
    private readonly List<Token> tokens = [];

    public Place Here => new(sentences.Count, tokens.Count);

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

    /// <summary>Forgets the words of the sentence that has not ended yet.</summary>
    public void DropSentence() => tokens.Clear();

    /// <summary>Forgets what was added since, and all of a sentence that has ended since.</summary>
    public void DropSince(Place place)
    {
        int keptWords = sentences.Count == place.Sentences ? place.Words : 0;
        sentences.RemoveRange(place.Sentences, sentences.Count - place.Sentences);
        tokens.RemoveRange(keptWords, tokens.Count - keptWords);
    }

    /// <summary>How many sentences have ended, and how many words the next has so far.</summary>
    public readonly record struct Place(int Sentences, int Words);
}
