using PosTools.Infrastructure.Checks;

namespace PosTools.Text.Tokens;

/// <summary>Puts a stream of tokens back into their sentences.</summary>
internal sealed class SentenceAssembler
{
    private readonly List<Token> tokens = [];

    public static IEnumerable<Sentence> Assemble(IEnumerable<Token> tokens)
    {
        var assembler = new SentenceAssembler();
        foreach (Token token in tokens)
        {
            if (assembler.Add(token) is { } finished)
            {
                yield return finished;
            }
        }

        if (assembler.Flush() is { } last)
        {
            yield return last;
        }
    }

    /// <summary>Gives the sentence before this token once the token shows that it is over.</summary>
    public Sentence? Add(Token token)
    {
        Sentence? finished = StartsSentence(token) ? Flush() : null;
        tokens.Add(token);
        return finished;
    }

    /// <summary>Ends the open sentence and gives it; null when there is none.</summary>
    public Sentence? Flush()
    {
        Sentence? sentence = tokens.Count == 0 ? null : new Sentence([.. tokens]);
        tokens.Clear();
        return sentence;
    }

    private bool StartsSentence(Token token)
    {
        if (tokens.Count == 0)
        {
            return true;
        }

        // Index is 0 in rows that users make themselves.
        Token last = tokens[tokens.Count - 1];
        bool restarts = token.Index > 0 ? token.Index <= last.Index : tokens.Count >= Limits.SentenceWords;
        return restarts || token.Sentence != last.Sentence || token.Path != last.Path;
    }
}
