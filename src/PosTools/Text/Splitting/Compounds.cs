using PosTools.Text.English;
using PosTools.Text.Spelling;
using PosTools.Text.Values;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.Splitting;

/// <summary>Decides whether letters and digits joined by a mark are one word, such as an address, or several.</summary>
internal static class Compounds
{
    /// <summary>The joining marks, from the loosest to the tightest.</summary>
    public const string Marks = ",&:/+-.";

    private const int LongestAcronym = 5;
    private const int HyphensInGuid = 4;

    /// <summary>Whether the text stays whole at <paramref name="mark"/>. Looser marks are already split off.</summary>
    public static bool StaysWhole(TextSlice text, char mark) =>
        mark switch
        {
            ',' => TimeShapes.IsTimeWithFraction(text),
            '&' => IsAcronym(text),
            ':' => TimeShapes.IsTimestamp(text) || Addresses.IsNetworkAddress(text),
            '/' => TimeShapes.IsTimestamp(text) || IsRelativePath(text) || text.Length == "I/O".Length,
            '+' => IsAddressOrVersion(text),
            '-' => IsHyphenatedName(text),
            _ => !MayLackSpace(text),
        };

    /// <summary>Whether the text is a PowerShell command's <c>Verb-Noun</c>.</summary>
    public static bool IsCommand(TextSlice text)
    {
        int hyphen = text.IndexOf('-');
        if (hyphen <= 0 || text.Count('-') != 1)
        {
            return false;
        }

        TextSlice verb = text.Take(hyphen);
        TextSlice noun = text.Skip(hyphen + 1);
        bool isCapitalized = char.IsUpper(noun[0]) && noun.Any(char.IsLower);
        bool isCamelCase = isCapitalized && noun.Skip(1).Any(char.IsUpper) && !noun.StartsWith("mc");
        if (isCamelCase && char.IsUpper(verb[0]))
        {
            return true;
        }

        if (!IsAsciiLetter(noun[0]) || EnglishWords.CompoundEndings.Contains(noun))
        {
            return false;
        }

        WordSet verbs = isCapitalized ? EnglishWords.CommandVerbs : EnglishWords.SureCommandVerbs;
        return verbs.Contains(verb);
    }

    /// <summary>Such as <c>AT&amp;T</c>.</summary>
    private static bool IsAcronym(TextSlice text) =>
        text.Length <= LongestAcronym && char.IsLetter(text[0]) && !text.Any(char.IsLower);

    /// <summary>Such as <c>ops+logs@example.org</c> or <c>1.2.3+build</c>.</summary>
    private static bool IsAddressOrVersion(TextSlice text) => text.Contains('@') || text.Count('.') >= 2;

    public static bool IsRelativePath(TextSlice text)
    {
        if (HasHostOrExtension(text) || text.Contains('_'))
        {
            return true;
        }

        // Prose lists a few choices with slashes, as in "he/she/they", so a path needs more parts or a digit.
        int slashes = text.Count('/');
        bool isMoreThanChoices = slashes >= 3 || (slashes == 2 && text.Any(IsDigit));
        return isMoreThanChoices && IsLetter(text[0]) && !text.Any(char.IsUpper);
    }

    /// <summary>Whether a letter follows the first dot, other than as in initials.</summary>
    private static bool HasHostOrExtension(TextSlice text)
    {
        int dot = text.IndexOf('.');
        return dot > 1 && IsLetter(text[dot + 1]);
    }

    private static bool IsHyphenatedName(TextSlice text)
    {
        if (!text.Any(IsLetter))
        {
            return IsHyphenatedNumber(text);
        }

        return text.Contains('@')
            || text.Contains('_')
            || IsCommand(text)
            || TimeShapes.IsTimestamp(text)
            || HasHostOrExtension(text)
            || HasVersion(text)
            || IsGuid(text)
            || IsNumberedName(text)
            || HasCodePart(text);
    }

    /// <summary>Dates, telephone numbers and postal codes stay whole; a range such as 10-20 does not.</summary>
    private static bool IsHyphenatedNumber(TextSlice text)
    {
        const int YearDigits = 4;
        const int LastGroupDigits = 4;
        if (text.Count('-') >= 2)
        {
            return true;
        }

        int digitsBefore = text.IndexOf('-');
        int digitsAfter = text.Length - digitsBefore - 1;
        return digitsAfter == LastGroupDigits && digitsBefore != YearDigits && !text.Contains('.');
    }

    /// <summary>Such as <c>1.2.3-beta</c>.</summary>
    public static bool HasVersion(TextSlice text) => text.Count('.') >= 2 && IsDigit(text[text.IndexOf('.') + 1]);

    public static bool IsGuid(TextSlice text) =>
        text.Count('-') >= HyphensInGuid && text.All(static c => IsHex(c) || c == '-');

    /// <summary>Such as <c>web-01</c>.</summary>
    private static bool IsNumberedName(TextSlice text) => IsLetter(text[0]) && IsDigit(text.Last);

    /// <summary>Whether some part mixes letters and digits, other than as in "20th" or "1990s".</summary>
    private static bool HasCodePart(TextSlice text)
    {
        int start = 0;
        while (start < text.Length)
        {
            int end = text.SkipWhile(start, static c => c != '-');
            TextSlice part = text.Between(start, end);
            if (part.Any(IsDigit) && part.Any(IsLetter))
            {
                TextSlice afterDigits = part.Skip(part.SkipWhile(0, IsDigit));
                if (!EnglishWords.NumberEndings.Contains(afterDigits) && !Measures.IsUnit(afterDigits))
                {
                    return true;
                }
            }

            start = end + 1;
        }

        return false;
    }

    /// <summary>
    /// Two sentences may have run together, as in "failed.Then". Where they have not, as in "user.Name", the parts are
    /// joined again when the sentence is cut.
    /// </summary>
    private static bool MayLackSpace(TextSlice text)
    {
        int dot = text.IndexOf('.');
        TextSlice before = text.Take(dot);
        TextSlice after = text.Skip(dot + 1);
        bool endsInWord = before.All(IsDigit) || (IsLetter(before[0]) && before.Skip(1).All(char.IsLower));
        bool isLetter = after.Length == 1 && !after.Is("i") && !after.Is("a");
        return dot > 1 && endsInWord && char.IsUpper(after[0]) && after.Skip(1).All(char.IsLower) && !isLetter;
    }
}
