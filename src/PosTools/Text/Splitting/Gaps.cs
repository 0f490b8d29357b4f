using System.Runtime.CompilerServices;
using PosTools.Text.English;
using PosTools.Text.Spelling;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.Splitting;

/// <summary>Tells the gaps between words that the rules are sure of from the few that need a judge.</summary>
internal static class Gaps
{
    /// <summary>A word this long is hardly ever an abbreviation.</summary>
    private const int ShortestFullWord = 4;

    /// <summary>A word this long may be an address, which starts with a small letter wherever it stands.</summary>
    private const int ShortestAddress = 18;

    /// <summary>Whether a sentence surely ends here, where a space and the given word follow.</summary>
    [MethodImpl(Jit.Hot)]
    public static bool IsSureEnd(SentenceBuffer words, TextSlice next)
    {
        int end = words.Count - 1;
        while (end > 0 && words.Places[end].Role == WordRole.Closer)
        {
            end--;
        }

        // After a question in quotes, the sentence may go on to say who asked.
        TextSlice mark = words[end];
        bool isFinal = mark.Is(".") || (end == words.Count - 1 && (mark.Is("?") || mark.Is("!")));
        if (end == 0 || !isFinal || !char.IsUpper(next[0]))
        {
            return false;
        }

        TextSlice word = words[end - 1];
        bool isFullWord = word.Length >= ShortestFullWord && char.IsLower(word[0]);
        return char.IsLower(word.Last) && (isFullWord || EnglishWords.Openers.Contains(next));
    }

    /// <summary>Whether the gap after a word needs a judge.</summary>
    /// <param name="words">The words between two sure ends.</param>
    /// <param name="first">The first word of the sentence so far.</param>
    /// <param name="last">The word before the gap.</param>
    /// <param name="asksUnmarked">Whether a sentence may end where no punctuation says so.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsDoubtful(SentenceBuffer words, int first, int last, bool asksUnmarked)
    {
        ref WordPlace before = ref words.Places[last];
        char next = words.Chars[words.Places[last + 1].Start];
        if (before.Role == WordRole.Plain)
        {
            bool startsSmall = next is >= 'a' and <= 'z' && words.Places[last + 1].Length < ShortestAddress;
            bool goesOn = startsSmall || !before.SpaceAfter;
            return !goesOn && asksUnmarked && !IsBullet(words, first, last) && MayEndUnmarked(words, last, next);
        }

        bool awaitsMore =
            before.Role is WordRole.Title or WordRole.AbbreviationBeforeNumber
            || (before.Role == WordRole.Abbreviation && char.IsLower(next));
        return before.RulesEndHere || (before.SpaceAfter && !awaitsMore && MayOpen(words, last + 1, next));
    }

    /// <summary>
    /// Whether a word is a period that touches a word on each side, as in "late.Then" or "user.Name".
    /// </summary>
    public static bool IsDot(SentenceBuffer words, int word)
    {
        if (word == 0 || !words[word].Is(".") || words.Places[word - 1].SpaceAfter || words.Places[word].SpaceAfter)
        {
            return false;
        }

        bool touchesName = words.Places[word - 1].IsName || words.Places[word + 1].IsName;
        return !touchesName && IsWordPart(words[word - 1].Last) && IsLetter(words[word + 1][0]);
    }

    /// <summary>Whether the sentence so far is only a short mark, such as the "&gt;" of a quoted mail.</summary>
    private static bool IsBullet(SentenceBuffer words, int first, int last) =>
        first == last && words[first].Length <= 2 && !IsWordPart(words[first][0]);

    /// <summary>At a line break, the layout has already decided.</summary>
    [MethodImpl(Jit.Hot)]
    private static bool MayEndUnmarked(SentenceBuffer words, int last, char next)
    {
        ref WordPlace before = ref words.Places[last];
        ref WordPlace after = ref words.Places[last + 1];
        return before.Line == after.Line
            && !before.IsName
            && !after.IsName
            && (!char.IsLower(next) || words[last + 1].Contains('.'))
            && !AwaitsMore(words, last, next)
            && MayOpen(words, last + 1, next);
    }

    /// <summary>Such as "the", an opening quote, the sign in "size = 4", or the colon in "size: 4".</summary>
    [MethodImpl(Jit.Hot)]
    private static bool AwaitsMore(SentenceBuffer words, int last, char next)
    {
        TextSlice word = words[last];
        return word.Last switch
        {
            '=' => word.Length <= 2,
            ':' => !char.IsUpper(next),
            '(' or '[' or '{' or '`' or '“' or '&' or '+' or '|' => true,
            _ => EnglishWords.Continuers.Contains(word) || IsNameInCode(word),
        };
    }

    /// <summary>Such as "MAX_SIZE". A link may have underscores too, and often ends a sentence.</summary>
    private static bool IsNameInCode(TextSlice word) => word.Contains('_') && word.Any(IsLetter) && !word.Contains('/');

    private static bool MayOpen(SentenceBuffer words, int word, char first) =>
        words.Places[word].Role == WordRole.Title
        || !(
            first is ',' or ';' or ':' or ')' or ']' or '{' or '}' or '='
            || words.Places[word].Role is WordRole.Terminator or WordRole.Emoticon or WordRole.Closer
        );
}
