namespace PosTools.Text.Spelling;

/// <summary>
/// Finds emoji and emoticons. Ranges are spelled out so that every runtime's Unicode version splits alike.
/// </summary>
internal static class Emoji
{
    private const char Joiner = '\u200D';
    private const char EmojiStyle = '\uFE0F';
    private const char Keycap = '\u20E3';
    private const int PairLength = 2;

    /// <summary>Whether two UTF-16 units are an emoji, or the first alone is.</summary>
    public static bool StartsWithEmoji(char first, char second) =>
        first switch
        {
            // Miscellaneous symbols and dingbats; arrows and shapes.
            (>= '\u2600' and <= '\u27BF') or (>= '\u2B00' and <= '\u2BFF') => true,

            // The watch and the hourglass; media buttons and clocks.
            '\u231A' or '\u231B' or (>= '\u23E9' and <= '\u23FA') => true,

            // U+1F000 to U+1FBFF.
            >= '\uD83C' and <= '\uD83E' => char.IsLowSurrogate(second),
            _ => false,
        };

    /// <summary>
    /// The length of the one picture that opens the text, with its skin tone, flag pair or joined parts; or 0.
    /// </summary>
    public static int Length(TextSlice text)
    {
        // A keycap is any character and two marks.
        if (text[1] == EmojiStyle && text[2] == Keycap)
        {
            return 3;
        }

        if (!StartsWithEmoji(text[0], text[1]))
        {
            return 0;
        }

        if (IsFlagLetter(text, 0) && IsFlagLetter(text, PairLength))
        {
            return 2 * PairLength;
        }

        int end = UnitsOf(text[0]);
        while (true)
        {
            if (text[end] == Joiner && StartsWithEmoji(text[end + 1], text[end + 2]))
            {
                end += 1 + UnitsOf(text[end + 1]);
            }
            else if (IsSkinToneOrTag(text[end], text[end + 1]))
            {
                end += PairLength;
            }
            else if (Characters.IsAttached(text[end]))
            {
                end++;
            }
            else
            {
                return end;
            }
        }
    }

    /// <summary>The length of a face such as <c>:-)</c> that opens the text; or 0.</summary>
    public static int EmoticonLength(TextSlice text)
    {
        if (text[0] is not (':' or ';' or '='))
        {
            return 0;
        }

        bool hasNose = text[1] is '-' or '\'';
        int mouth = hasNose ? 2 : 1;
        if (text[mouth] is not (')' or '(' or 'D' or 'P' or 'p' or '/'))
        {
            return 0;
        }

        int end = mouth + 1;
        while (text[mouth] == ')' && text[end] == ')')
        {
            end++;
        }

        bool onlyMarkFollows = text[end] is '.' or ',' or '!' && end + 1 == text.Length;
        return end == text.Length || onlyMarkFollows ? end : 0;
    }

    private static int UnitsOf(char first) => char.IsHighSurrogate(first) ? PairLength : 1;

    private static bool IsFlagLetter(TextSlice text, int at) =>
        text[at] == '\uD83C' && text[at + 1] is >= '\uDDE6' and <= '\uDDFF';

    private static bool IsSkinToneOrTag(char high, char low)
    {
        bool isSkinTone = high == '\uD83C' && low is >= '\uDFFB' and <= '\uDFFF';
        bool isTag = high == '\uDB40' && char.IsLowSurrogate(low);
        return isSkinTone || isTag;
    }
}
