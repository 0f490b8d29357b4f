using PosTools.Ground.Checks;

namespace PosTools.Words.Tokens;

/// <summary>Puts a stream of tokens back into their sentences.</summary>
internal sealed class SentenceAssembler
{
    private readonly List<Token> tokens = [];

    public static IEnumerable<Sentence> Assemble(IEnumerable<Token> tokens)
    {
        var assembler = new SentenceAssembler();
        return tokens
            .Select(assembler.Add)
            .Concat(new[] { assembler }.Select(static last => last.Flush()))
            .OfType<Sentence>();
    }

    /// <summary>Gives the sentence before this token once the token shows that it is over.</summary>
    public Sentence? Add(Token token)
    {
        Token? last = tokens.Count > 0 ? tokens[tokens.Count - 1] : null;

        // Index is 0 in rows that users make themselves.
        bool restarts = token.Index > 0 ? token.Index <= last?.Index : tokens.Count >= Limits.SentenceWords;
        Sentence? finished =
            last is not null && (restarts || token.Sentence != last.Sentence || token.Path != last.Path)
                ? Flush()
                : null;
        tokens.Add(token);
        return finished;
    }

    public Sentence? Flush()
    {
        Sentence? sentence = tokens.Count == 0 ? null : new Sentence([.. tokens]);
        tokens.Clear();
        return sentence;
    }
}
