using PosTools.Words.Spelling;
using static PosTools.Words.Spelling.Characters;

namespace PosTools.Words.Splitting;

/// <summary>Decides whether letters and digits joined by a mark are one word, such as an address, or several.</summary>
internal static class Compounds
{
    /// <summary>The joining marks, from the loosest to the tightest.</summary>
    public const string Marks = ",&:/+-.";

    /// <summary>Whether the text stays whole at <paramref name="mark"/>. Looser marks are already split off.</summary>
    public static bool StaysWhole(TextSlice text, char mark) =>
        mark switch
        {
            ',' => IsGroupedNumber(text) || (IsTimestamp(text) && text.Count(':') >= 2 && text.Count(',') == 1),
            '&' => text.Length <= 5 && char.IsLetter(text[0]) && !text.Any(char.IsLower),
            ':' => IsTimestamp(text) || IsNetworkAddress(text),
            '/' => IsTimestamp(text) || IsRelativePath(text) || text.Length == 3,
            '+' => text.Contains('@') || text.Count('.') >= 2,
            '-' => IsHyphenatedName(text),
            _ => !IsMissingSpace(text),
        };

    public static bool IsCommand(TextSlice text)
    {
        int hyphen = text.IndexOf('-');
        if (hyphen <= 0 || text.Count('-') != 1)
        {
            return false;
        }

        TextSlice verb = text.Take(hyphen);
        TextSlice noun = text.Skip(hyphen + 1);
        bool isCamelCase =
            char.IsUpper(noun[0]) && noun.Skip(1).Any(char.IsUpper) && noun.Any(char.IsLower) && !noun.StartsWith("mc");
        return (isCamelCase && char.IsUpper(verb[0]))
            || (
                IsAsciiLetter(noun[0])
                && !EnglishWords.CompoundEndings.Contains(noun)
                && (
                    char.IsUpper(noun[0]) && noun.Any(char.IsLower)
                        ? EnglishWords.CommandVerbs
                        : EnglishWords.SureCommandVerbs
                ).Contains(verb)
            );
    }

    private static bool IsGroupedNumber(TextSlice text)
    {
        for (int comma = text.IndexOf(','); comma >= 0; comma = text.IndexOf(',', comma + 1))
        {
            if (!IsDigit(text[comma - 1]) || text.SkipWhile(comma + 1, IsDigit) != comma + 4)
            {
                return false;
            }
        }

        return IsDigit(text[0]) && !text.Contains('-') && !text.Contains('/');
    }

    /// <summary>Dates and times in digits, as well as <c>2026-03-01T08:15:00Z</c> and <c>01/Mar/2026:08:15</c>.</summary>
    private static bool IsTimestamp(TextSlice text)
    {
        int firstMark = text.SkipWhile(0, IsDigit);
        if (
            firstMark == 0
            || (
                text[firstMark] == ':'
                && text.Count(':') == 2
                && text.Count('-') == 1
                && text.IndexOf('-') < text.IndexOf(':', firstMark + 1)
            )
        )
        {
            return false;
        }

        text =
            text.Length > 2 && text.Skip(text.Length - 2) is var end && (end.Is("am") || end.Is("pm"))
                ? text.Take(text.Length - 2)
                : text;
        int month = firstMark + 1;
        bool namesMonth =
            IsDigit(text[month + 4])
            && text[month + 3] == text[firstMark]
            && EnglishWords.Months.Contains(text.Between(month, month + 3));
        return !text.Skip(namesMonth ? month + 3 : 0).Any(static c => IsLetter(c) && c is not ('T' or 'Z'));
    }

    /// <summary>IPv6 and MAC addresses, and a host with its port or path.</summary>
    private static bool IsNetworkAddress(TextSlice text)
    {
        int colon = text.IndexOf(':');
        TextSlice host = text.Take(colon);
        return (text.Count(':') >= 2 && text.All(static c => IsHex(c) || c is ':' or '.' or '/'))
            || text[colon + 1] == ':'
            || host.Contains('@')
            || (
                IsDigit(text[colon + 1])
                && text.Count(':') == 1
                && IsLetter(text[0])
                && (host.Contains('.') || host.Any(IsDigit) || host.Is("localhost"))
            );
    }

    private static bool IsRelativePath(TextSlice text)
    {
        int dot = text.IndexOf('.');
        bool hasHostOrExtension = dot > 1 && IsLetter(text[dot + 1]);
        return hasHostOrExtension
            || text.Contains('_')
            || (
                text.Count('/') >= 2
                && IsLetter(text[0])
                && (text.Count('/') >= 3 || text.Any(IsDigit))
                && !text.Any(char.IsUpper)
            );
    }

    private static bool IsHyphenatedName(TextSlice text)
    {
        int hyphens = text.Count('-');
        int first = text.IndexOf('-');
        if (!text.Any(IsLetter))
        {
            // Dates, telephone numbers and postal codes stay whole; a range such as 10-20 does not.
            return hyphens >= 2 || (text.Length - first == 5 && first != 4 && !text.Contains('.'));
        }

        int dot = text.IndexOf('.');
        return text.Contains('@')
            || text.Contains('_')
            || IsCommand(text)
            || IsTimestamp(text)
            || (dot > 1 && IsLetter(text[dot + 1]))
            || text.Count('.') >= 2 && IsDigit(text[dot + 1])
            || (hyphens >= 4 && text.All(static c => IsHex(c) || c == '-'))
            || (IsLetter(text[0]) && IsDigit(text.Last))
            || HasCodePart(text);
    }

    /// <summary>Whether some part mixes letters and digits, other than as in "20th" or "1990s".</summary>
    private static bool HasCodePart(TextSlice text)
    {
        for (int start = 0; start < text.Length; )
        {
            int end = text.SkipWhile(start, static c => c != '-');
            TextSlice part = text.Between(start, end);
            TextSlice afterDigits = part.Skip(part.SkipWhile(0, IsDigit));
            if (
                part.Any(IsDigit)
                && part.Any(IsLetter)
                && !EnglishWords.NumberEndings.Contains(afterDigits)
                && !EnglishWords.Units.Contains(afterDigits)
            )
            {
                return true;
            }

            start = end + 1;
        }

        return false;
    }

    /// <summary>Two sentences run together, as in "failed.Then".</summary>
    private static bool IsMissingSpace(TextSlice text)
    {
        int dot = text.IndexOf('.');
        TextSlice after = text.Skip(dot + 1);
        return dot > 1
            && text.Take(dot).All(char.IsLower)
            && char.IsUpper(after[0])
            && (after.Is("i") || EnglishWords.Openers.Contains(after));
    }
}
