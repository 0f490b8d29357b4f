using System.Runtime.CompilerServices;
using PosTools.Text.English;
using PosTools.Text.Spelling;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.Splitting;

/// <summary>Finds the end of a word that starts with punctuation or a symbol.</summary>
internal static class Marks
{
    /// <summary>The length of the word that opens the text: at least 1.</summary>
    /// <param name="text">The rest of a run of non-space characters.</param>
    /// <param name="before">The character before it, or NUL.</param>
    /// <param name="role">What the word means for the end of a sentence.</param>
    [MethodImpl(Jit.Hot)]
    public static int Length(TextSlice text, char before, out WordRole role)
    {
        int emoticonLength = Emoji.EmoticonLength(text);
        if (emoticonLength > 0)
        {
            role = WordRole.Emoticon;
            return emoticonLength;
        }

        int spanLength = TechnicalSpans.MarkedLength(text, before);
        if (spanLength > 0)
        {
            role = WordRole.Plain;
            return spanLength;
        }

        char first = text[0];
        if (IsTerminator(first))
        {
            role = WordRole.Terminator;
            return text.SkipWhile(1, IsTerminator);
        }

        int elisionLength = IsApostrophe(first) ? ElisionLength(text, before) : 0;
        if (elisionLength > 0)
        {
            role = WordRole.Plain;
            return elisionLength;
        }

        role = IsCloser(first) || ClosesMarkup(first) ? WordRole.Closer : WordRole.Plain;
        return text.SkipWhile(SymbolLength(text), IsAttached);
    }

    /// <summary>The length of the note's number in brackets that opens the text, as in "[3]" or "[^a]"; or 0.</summary>
    public static int FootnoteLength(TextSlice text)
    {
        const int LongestLabel = 3;
        int start = text[1] == '^' ? 2 : 1;
        int end = text.SkipWhile(start, IsWordPart);
        bool isFootnote = text[0] == '[' && text[end] == ']' && end > start && end - start <= LongestLabel;
        return isFootnote ? end + 1 : 0;
    }

    /// <summary>Markdown's emphasis and a raised note's number can stand after a sentence's period.</summary>
    private static bool ClosesMarkup(char mark) =>
        mark is '*' or '_' or '`' or '~' or '†' or '¹' or '²' or '³' or (>= '⁰' and <= '⁹');

    /// <summary>The length of a clitic after a mark (U.S.'s), or of a year without its century ('90s); or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ElisionLength(TextSlice text, char before)
    {
        int end = text.SkipWhile(1, IsWordPart);
        bool isQuoted = text[end] == text[0];
        if (end == 1 || isQuoted)
        {
            return 0;
        }

        TextSlice letters = text.Between(1, end);
        bool opensQuote = before is '\0' or '(' or '[' or '{' or '=' or ',' or ':';
        if (!opensQuote && EnglishWords.Clitics.Contains(letters))
        {
            return end;
        }

        bool hasTwoDigits = IsDigit(letters[1]) && letters.SkipWhile(0, IsDigit) == 2;
        bool startsAddress = text[end] == '.' && IsWordPart(text[end + 1]);
        bool isYear = hasTwoDigits && letters.Length <= "90s".Length && !startsAddress;
        return isYear ? end : 0;
    }

    /// <summary>The length of an arrow, a comparison, a row of one mark, or else a single mark.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SymbolLength(TextSlice text)
    {
        char first = text[0];
        bool isArrow = first is '-' or '=' && text[1] == '>';
        bool isComparison = first is '<' or '>' && text[1] == '=';
        if (isArrow || isComparison)
        {
            return 2;
        }

        // A drawn line may mix its two marks.
        int lineLength = text.SkipWhile(0, static c => c is '-' or '=');
        if (lineLength > 2)
        {
            return lineLength;
        }

        int length = 1;
        if (ComesInRows(first))
        {
            while (text[length] == first)
            {
                length++;
            }
        }

        return length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool ComesInRows(char mark) =>
        mark is '-' or '=' or '*' or '_' or '~' or '#' or '+' or '—'
        || mark is '<' or '>' or '/' or '$' or '&' or '|' or ':' or ','
        || mark is '\'' or '`' or '’' or '‘';
}
