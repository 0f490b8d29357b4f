namespace PosTools.Words.Spelling;

/// <summary>Finds emoji and emoticons. Ranges are spelled out so that every runtime's Unicode version splits alike.</summary>
internal static class Emoji
{
    private const char Joiner = '\u200D';

    public static bool StartsWithEmoji(char first, char second) =>
        first
            is (>= '\u2600' and <= '\u27BF')
                or (>= '\u2B00' and <= '\u2BFF')
                or '\u231A'
                or '\u231B'
                or (>= '\u23E9' and <= '\u23FA')
        || (first is >= '\uD83C' and <= '\uD83E' && char.IsLowSurrogate(second));

    /// <summary>The length of the one picture that opens the text, with its skin tone, flag pair or joined parts; or 0.</summary>
    public static int Length(TextSlice text)
    {
        if (text[1] == '\uFE0F' && text[2] == '\u20E3')
        {
            return 3;
        }

        if (!StartsWithEmoji(text[0], text[1]))
        {
            return 0;
        }

        if (IsFlagLetter(text, 0) && IsFlagLetter(text, 2))
        {
            return 4;
        }

        int end = char.IsHighSurrogate(text[0]) ? 2 : 1;
        while (true)
        {
            if (text[end] == Joiner && StartsWithEmoji(text[end + 1], text[end + 2]))
            {
                end += char.IsHighSurrogate(text[end + 1]) ? 3 : 2;
            }
            else if (IsSkinToneOrTag(text[end], text[end + 1]))
            {
                end += 2;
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

        int mouth = text[1] is '-' or '\'' ? 2 : 1;
        if (text[mouth] is not (')' or '(' or 'D' or 'P' or 'p' or '/'))
        {
            return 0;
        }

        int end = mouth + 1;
        while (text[mouth] == ')' && text[end] == ')')
        {
            end++;
        }

        return end == text.Length || text[end] is '.' or ',' or '!' && end + 1 == text.Length ? end : 0;
    }

    private static bool IsFlagLetter(TextSlice text, int at) =>
        text[at] == '\uD83C' && text[at + 1] is >= '\uDDE6' and <= '\uDDFF';

    private static bool IsSkinToneOrTag(char high, char low) =>
        (high == '\uD83C' && low is >= '\uDFFB' and <= '\uDFFF') || (high == '\uDB40' && char.IsLowSurrogate(low));
}
