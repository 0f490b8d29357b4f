using System.Runtime.CompilerServices;

namespace PosTools.Text.Spelling;

/// <summary>The classes of character that splitting depends on.</summary>
internal static class Characters
{
    public const char SoftHyphen = '\u00AD';
    public const char Escape = '\u001B';
    public const char LastAscii = '\u007F';
    public const char NoBreakSpace = '\u00A0';
    public const char ZeroWidthSpace = '\u200B';
    public const char ByteOrderMark = '\uFEFF';

    private const char NextLine = '\u0085';

    /// <summary>The one bit in which an ASCII letter's two cases differ.</summary>
    private const int LowerCaseBit = 0x20;

    // These tests run on every character. Below a range, the unsigned difference from its start wraps round to a huge
    // number, so one comparison checks both ends.

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsAsciiLetter(char c) => (uint)((c | LowerCaseBit) - 'a') <= 'z' - 'a';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static char ToLowerAscii(char c) => (uint)(c - 'A') <= 'Z' - 'A' ? (char)(c | LowerCaseBit) : c;

    public static bool IsDigit(char c) => (uint)(c - '0') <= '9' - '0';

    public static bool IsHex(char c) => IsDigit(c) || (uint)((c | LowerCaseBit) - 'a') <= 'f' - 'a';

    public static bool IsLetter(char c) => c <= LastAscii ? IsAsciiLetter(c) : char.IsLetter(c) || IsAttached(c);

    public static bool IsWordPart(char c) =>
        c <= LastAscii ? IsAsciiLetter(c) || IsDigit(c) || c == '_' : char.IsLetterOrDigit(c) || IsAttached(c);

    /// <summary>A superscript digit or sign.</summary>
    public static bool IsRaised(char c) => c is '¹' or '²' or '³' or '⁰' or (>= '⁴' and <= '⁻');

    /// <summary>A subscript digit.</summary>
    public static bool IsLowered(char c) => c is >= '₀' and <= '₉';

    public static bool IsApostrophe(char c) => c is '\'' or '’' or '`' or '´';

    public static bool IsQuote(char c) => c is '"' or '\'' or '`' or '“' or '”' or '„' or '‘' or '’' or '«' or '»';

    public static bool IsCloser(char c) => c is ')' or ']' or '}' or '"' or '\'' or '”' or '’' or '»';

    public static bool IsTerminator(char c) => c is '.' or '!' or '?' or '…' or '。' or '！' or '？';

    public static bool IsLineBreak(char c) => c is '\n' or '\r' or '\f' or '\v' or NextLine or '\u2028' or '\u2029';

    /// <summary>White space, and the zero-width space and byte-order mark that pasted text carries.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSpace(char c) =>
        c is <= ' ' or >= NextLine && (char.IsWhiteSpace(c) || c is ZeroWidthSpace or ByteOrderMark);

    /// <summary>Accents, joiners and soft hyphens, which belong to the character before them.</summary>
    public static bool IsAttached(char c) => c >= SoftHyphen && (IsInvisible(c) || IsCombiningMark(c));

    /// <summary>Soft hyphens, joiners and direction marks.</summary>
    public static bool IsInvisible(char c) => c is SoftHyphen or (>= '\u200C' and <= '\u200F') or '\u2060';

    /// <summary>
    /// The length of the terminal control sequence, such as a colour code, that opens the text; or 0.
    /// </summary>
    public static int ControlSequenceLength(TextSlice text) => text[0] == Escape ? TerminalSequences.Length(text) : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsCombiningMark(char c) =>
        char.GetUnicodeCategory(c)
            is UnicodeCategory.NonSpacingMark
                or UnicodeCategory.SpacingCombiningMark
                or UnicodeCategory.EnclosingMark;
}
