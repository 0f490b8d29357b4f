using PosTools.Infrastructure.Checks;
using PosTools.Text.Spelling;
using PosTools.Text.Splitting;

namespace PosTools.Algorithms.Splitters.Boundaries;

/// <summary>
/// Walks the gaps between a treebank's kind of tokens at which a sentence could end, in any language.
/// </summary>
internal static class TreebankGaps
{
    /// <summary>Cuts a stretch of tokens into sentences.</summary>
    /// <param name="tokens">Their roles are filled in.</param>
    /// <param name="asksUnmarked">Whether a sentence may end where no punctuation says so.</param>
    /// <param name="endsSentence">Says whether the sentence from one token on ends with another.</param>
    /// <returns>The index after each sentence's last token.</returns>
    public static List<int> Ends(SentenceBuffer tokens, bool asksUnmarked, Func<int, int, bool> endsSentence)
    {
        MarkRoles(tokens);
        var ends = new List<int>();
        int first = 0;
        for (int last = 0; last < tokens.Count - 1; last++)
        {
            bool isFull = last - first + 1 >= Limits.SentenceWords;
            bool mayEnd = MayEnd(tokens, last, asksUnmarked) && !IsListNumber(tokens, first, last);
            if (isFull || (mayEnd && endsSentence(first, last)))
            {
                first = last + 1;
                ends.Add(first);
            }
        }

        ends.Add(tokens.Count);
        return ends;
    }

    /// <summary>
    /// The marks that end sentences in the Greek, Armenian, Arabic, Indian, Myanmar and Ethiopic scripts too.
    /// </summary>
    private static bool IsFinalMark(char c) =>
        Characters.IsTerminator(c) || c is '\u037E' or '։' or '؟' or '۔' or '।' or '॥' or '။' or '።' or '．';

    private static bool IsClosingMark(char c) =>
        Characters.IsQuote(c) || char.GetUnicodeCategory(c) is UnicodeCategory.ClosePunctuation;

    private static void MarkRoles(SentenceBuffer tokens)
    {
        WordRole before = WordRole.Plain;
        for (int i = 0; i < tokens.Count; i++)
        {
            TextSlice token = tokens[i];
            bool followsEnd = before is WordRole.Terminator or WordRole.Closer;
            WordRole role = token switch
            {
                _ when token.All(IsFinalMark) => WordRole.Terminator,
                _ when followsEnd && token.All(IsClosingMark) => WordRole.Closer,
                _ when token.Last == '.' => WordRole.Abbreviation,
                _ => WordRole.Plain,
            };
            tokens.Places[i].Role = role;
            before = role;
        }
    }

    /// <summary>Whether the sentence so far is only something like "1.".</summary>
    private static bool IsListNumber(SentenceBuffer tokens, int first, int last) =>
        last == first + 1 && tokens[first].Length <= 2 && tokens[first].All(char.IsDigit) && tokens[last].Is(".");

    private static bool MayEnd(SentenceBuffer tokens, int last, bool asksUnmarked)
    {
        WordPlace before = tokens.Places[last];
        char next = tokens[last + 1][0];
        if (next is ',' or ';' or ':' or ')' or ']' || tokens.Places[last + 1].Role == WordRole.Terminator)
        {
            return false;
        }

        bool isMarked = before.Role != WordRole.Plain;
        return isMarked || (asksUnmarked && before.SpaceAfter && !char.IsLower(next));
    }
}
