using PosTools.Text.Spelling;

namespace PosTools.Reading.Files;

/// <summary>Finds what UTF-8 turns into when it is read as Windows-1252, such as <c>Ã©</c> for <c>é</c>.</summary>
internal static class MisreadUtf8
{
    /// <summary>What Windows-1252 makes of the bytes from 0x80 to 0x9F, where it differs from Latin-1.</summary>
    private const string HighControls = "€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ";

    /// <summary>Marks that follow a word in sound text, as in <c>“IRMÃ”</c>.</summary>
    private const string MarksAfterWords = "…‘’“”–—»«›‹\u00A0\u00AD®™";

    // What the first bytes of characters of two, three and four bytes turn into.
    private const char FirstLeadOfTwo = 'Â';
    private const char FirstLeadOfThree = 'à';
    private const char LeadOfFour = 'ð';

    /// <summary>The first misread character, as it shows; or null.</summary>
    public static string? Find(char[] characters, int count)
    {
        var text = new TextSlice(characters, 0, count);
        for (int at = NextLead(text, 0); at < count; at = NextLead(text, at + 1))
        {
            int length = MisreadLength(text, at);
            if (length > 0)
            {
                return text.Between(at, at + length).ToString();
            }
        }

        return null;
    }

    private static int NextLead(TextSlice text, int from)
    {
#if NET
        int found = text.Array.AsSpan(from, text.Length - from).IndexOfAnyInRange(FirstLeadOfTwo, LeadOfFour);
        return found < 0 ? text.Length : from + found;
#else
        return text.SkipWhile(from, static c => c is < FirstLeadOfTwo or > LeadOfFour);
#endif
    }

    private static int MisreadLength(TextSlice text, int at)
    {
        char lead = text[at];
        int length = lead switch
        {
            < FirstLeadOfThree => 2,
            < LeadOfFour => 3,
            _ => 4,
        };
        int end = text.SkipWhile(at + 1, IsContinuation);
        if (end - at != length)
        {
            return 0;
        }

        // Of the letters that could lead two bytes, the rest stand before such marks in sound text too often.
        bool isUsualLead = length > 2 || lead is 'Â' or 'Ã' or 'Ä' or 'Å' or 'Î' or 'Ð' or 'Ñ';
        bool isInsideWord = length == 2 && (char.IsLower(text[at - 1]) || (lead == 'Ã' && char.IsLower(text[end])));
        bool mayBeSound = text.Between(at + 1, end).All(MayFollowLetter) && !isInsideWord;
        return isUsualLead && !mayBeSound ? length : 0;
    }

    private static bool IsContinuation(char c) => c is >= '\u0080' and <= '¿' || HighControls.Contains(c);

    private static bool MayFollowLetter(char c) => MarksAfterWords.Contains(c) || c is 'Š' or 'š' or 'Ž' or 'ž';
}
