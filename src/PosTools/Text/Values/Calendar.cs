using PosTools.Text.Spelling;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.Values;

/// <summary>Finds dates that are written with words, such as <c>Fri Jun 17 07:07:00 2005</c>.</summary>
internal static class Calendar
{
    private const int ShortName = 3;
    private const int MostParts = 7;

    private static readonly string[] Months =
        "january february march april may june july august september october november december".Split(' ');

    private static readonly WordSet Weekdays = new(
        "mon tue wed thu fri sat sun monday tuesday wednesday thursday friday saturday sunday"
    );

    private static readonly WordSet ClockWords = new(
        "am pm utc gmt est edt cst cdt mst mdt pst pdt cet cest bst eet eest ist jst kst msk aest aedt"
    );

    /// <summary>From 1; 0 if the word is no month.</summary>
    public static int MonthOf(TextSlice word)
    {
        if (word.Length < ShortName)
        {
            return 0;
        }

        for (int i = 0; i < Months.Length; i++)
        {
            string name = Months[i];
            bool startsAlike = (word[0] | ' ') == name[0] && (word[1] | ' ') == name[1] && (word[2] | ' ') == name[2];
            if (startsAlike && (word.Length == ShortName || word.Is(name)))
            {
                return i + 1;
            }
        }

        return 0;
    }

    /// <summary>Where the date ends that this word starts; the word's own end if it starts none.</summary>
    public static int DateEnd(TextSlice line, int start, int wordEnd)
    {
        TextSlice word = line.Between(start, wordEnd);
        if (!char.IsUpper(word[0]) || !(Weekdays.Contains(word) || MonthOf(word) > 0))
        {
            return wordEnd;
        }

        int end = wordEnd;
        bool hasNumber = false;
        for (int parts = 1; parts < MostParts; parts++)
        {
            int next = line.SkipWhile(end, static c => c is ' ' or ',');
            TextSlice part = line.Between(next, line.SkipWhile(next, static c => char.IsLetterOrDigit(c) || c == ':'));
            bool isNumber = IsDigit(part[0]) && part.All(static c => IsDigit(c) || c == ':');
            bool goesOn = line[next + part.Length] is '.' or '-' or '/' && IsDigit(line[next + part.Length + 1]);
            if (goesOn || !(isNumber || MonthOf(part) > 0 || ClockWords.Contains(part)))
            {
                break;
            }

            hasNumber |= isNumber;
            end = next + part.Length;
        }

        return hasNumber ? end : wordEnd;
    }
}
