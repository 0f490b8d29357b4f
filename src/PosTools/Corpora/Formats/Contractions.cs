using PosTools.Text.Spelling;
using PosTools.Text.Tokens;

namespace PosTools.Corpora.Formats;

/// <summary>
/// Finds the English words that UD writes as one multiword token: "do" and "n't", or "can" and "not".
/// </summary>
internal static class Contractions
{
    /// <summary>The sentence's tokens, with each contraction as one.</summary>
    public static List<WrittenToken> TokensOf(Token[] words)
    {
        var tokens = new List<WrittenToken>();
        foreach (WrittenToken token in WrittenToken.AllOf(words))
        {
            if (token is { Count: 1, First: > 0 } && IsClitic(words[token.First], host: words[token.First - 1]))
            {
                WrittenToken host = tokens[tokens.Count - 1];
                tokens[tokens.Count - 1] = new WrittenToken(host.Form + token.Form, host.First, host.Count + 1);
            }
            else
            {
                tokens.Add(token);
            }
        }

        return tokens;
    }

    private static bool IsClitic(Token word, Token host)
    {
        if (host.SpaceAfter || word.Index != host.Index + 1 || word.NativeSet != TagSet.Penn)
        {
            return false;
        }

        char hostEnd = host.Text[host.Text.Length - 1];
        if (Characters.IsApostrophe(word.Text[0]))
        {
            bool isEnding = word.Text.Length > 1 ? char.IsLetter(word.Text[1]) : word.NativeTag == "POS";
            return isEnding && (char.IsLetterOrDigit(hostEnd) || hostEnd == '.');
        }

        return Characters.IsAsciiLetter(hostEnd) && Characters.IsAsciiLetter(word.Text[0]);
    }
}
