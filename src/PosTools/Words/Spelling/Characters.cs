using System.Runtime.CompilerServices;

namespace PosTools.Words.Spelling;

/// <summary>The classes of character that splitting depends on.</summary>
internal static class Characters
{
    public const char SoftHyphen = '\u00AD';
    public const char Escape = '\u001B';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsAsciiLetter(char c) => (uint)((c | 0x20) - 'a') < 26;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static char ToLowerAscii(char c) => (uint)(c - 'A') < 26 ? (char)(c | 0x20) : c;

    public static bool IsDigit(char c) => (uint)(c - '0') < 10;

    public static bool IsHex(char c) => IsDigit(c) || (uint)((c | 0x20) - 'a') < 6;

    public static bool IsLetter(char c) => c < 128 ? IsAsciiLetter(c) : char.IsLetter(c) || IsAttached(c);

    public static bool IsWordPart(char c) =>
        c < 128 ? IsAsciiLetter(c) || IsDigit(c) || c == '_' : char.IsLetterOrDigit(c) || IsAttached(c);

    public static bool IsApostrophe(char c) => c is '\'' or '’' or '`' or '´';

    public static bool IsQuote(char c) => c is '"' or '\'' or '`' or '“' or '”' or '„' or '‘' or '’' or '«' or '»';

    public static bool IsCloser(char c) => c is ')' or ']' or '}' or '"' or '\'' or '”' or '’' or '»';

    public static bool IsTerminator(char c) => c is '.' or '!' or '?' or '…' or '。' or '！' or '？';

    public static bool IsLineBreak(char c) => c is '\n' or '\r' or '\f' or '\v' or '\u0085' or '\u2028' or '\u2029';

    /// <summary>White space, and the zero-width space and byte-order mark that pasted text carries.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSpace(char c) =>
        c is <= ' ' or >= '\u0085' && (char.IsWhiteSpace(c) || c is '\u200B' or '\uFEFF');

    /// <summary>Accents, joiners and soft hyphens, which belong to the character before them.</summary>
    public static bool IsAttached(char c) =>
        c >= SoftHyphen
        && (
            IsInvisible(c)
            || char.GetUnicodeCategory(c)
                is UnicodeCategory.NonSpacingMark
                    or UnicodeCategory.SpacingCombiningMark
                    or UnicodeCategory.EnclosingMark
        );

    public static bool IsInvisible(char c) => c is SoftHyphen or (>= '\u200C' and <= '\u200F') or '\u2060';

    /// <summary>The length of the terminal control sequence, such as a colour code, that opens the text; or 0.</summary>
    public static int ControlSequenceLength(TextSlice text)
    {
        const int Longest = 64;
        if (text[0] != Escape || text[1] != '[')
        {
            return 0;
        }

        int end = 2;
        while (end < Longest && text[end] is >= '0' and <= '?')
        {
            end++;
        }

        return IsAsciiLetter(text[end]) ? end + 1 : 0;
    }
}
