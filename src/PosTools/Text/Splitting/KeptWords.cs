using PosTools.Text.Spelling;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.Splitting;

/// <summary>The user's spellings that must stay in one piece.</summary>
/// <param name="contains">Says whether a spelling is one of them.</param>
/// <param name="longestMarked">The most characters in one that holds a mark, such as <c>Yahoo!</c>; or 0.</param>
internal sealed class KeptWords(Func<TextSlice, bool> contains, int longestMarked)
{
    public bool HasMarkedWords => longestMarked > 0;

    public bool Contains(TextSlice word) => contains(word);

    /// <summary>The length of the longest word with a mark in it that opens the text; or 0.</summary>
    public int MarkedLength(TextSlice text)
    {
        // A single mark is a word anyway, and a row of full stops must still end its sentence.
        int wordEnd = text.SkipWhile(0, IsWordPart);
        int plainLength = Math.Max(1, Math.Max(wordEnd, text.SkipWhile(0, IsTerminator)));
        for (int length = Math.Min(text.Length, longestMarked); length > plainLength; length--)
        {
            if (CanEndAt(text, length) && contains(text.Take(length)))
            {
                return length;
            }
        }

        return 0;
    }

    /// <summary>
    /// False inside a longer name, as for <c>max.</c> in <c>max.size</c> or <c>a-1</c> in <c>a-1.log</c>.
    /// </summary>
    private static bool CanEndAt(TextSlice text, int end)
    {
        char next = text[end];
        if (IsWordPart(next))
        {
            return false;
        }

        if (!IsWordPart(text[end + 1]))
        {
            return true;
        }

        if (next is '-' or '/')
        {
            return !IsWordPart(text[end - 1]) || text.Take(end).Any(IsApostrophe);
        }

        return next is not ('.' or ':' or '@' or '\\' or '&' or '+');
    }
}
