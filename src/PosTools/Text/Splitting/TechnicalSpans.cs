using PosTools.Text.Spelling;
using PosTools.Text.Values;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.Splitting;

/// <summary>Finds the things that an opening mark gives away: URLs, paths, variables, switches and handles.</summary>
internal static class TechnicalSpans
{
    private const int LongestName = 128;

    /// <summary>The length of the URL or path that opens the text; or 0.</summary>
    public static int LocationLength(TextSlice text)
    {
        int nameEnd = 0;
        while (nameEnd < LongestName && (IsWordPart(text[nameEnd]) || text[nameEnd] is '+'))
        {
            nameEnd++;
        }

        bool isLocation = text[nameEnd] switch
        {
            ':' => IsSchemeOrDrive(text, nameEnd) || GoesOnAfter(text, "mailto:"),
            '.' => GoesOnAfter(text, "www."),
            _ => false,
        };
        return isLocation ? PathLength(text, nameEnd + 1) : 0;
    }

    /// <summary>The length of the span that the text's first mark opens; or 0.</summary>
    /// <param name="text">The rest of a run of non-space characters.</param>
    /// <param name="before">The character before it, or NUL.</param>
    public static int MarkedLength(TextSlice text, char before)
    {
        // After a word, most of these marks are only punctuation.
        bool opens =
            before is '\0' or '(' or '[' or '{' or '<' or '=' or '|' or ',' or ';' or ':' or '*' || IsQuote(before);
        char second = text[1];
        char third = text[2];
        int end = text[0] switch
        {
            '$' => VariableLength(text),
            '%' => PercentVariableLength(text),
            '\\' when IsWordPart(second) || (second == '\\' && text.Length > 2) => PathLength(text, 1),
            _ when !opens => 0,

            // -1.5 and --force
            '-' or '+' when IsDigit(second) => Numbers.SignedLength(text),
            '-' or '–' => SwitchLength(text),

            // /var/log, ~/notes, ./run.sh and ../src
            '/' when IsLetter(second) || (second is '.' or '_' && IsWordPart(third)) => PathLength(text, 1),
            '~' when IsSeparator(second) => PathLength(text, 1),
            '.' when IsSeparator(second) || (second == '.' && IsSeparator(third)) => PathLength(text, 2),

            // .NET, *.txt, @handle, #topic and ::1
            '.' when IsWordPart(second) => DottedNameEnd(text, 1),
            '*' when second == '.' && IsWordPart(third) => DottedNameEnd(text, 2),
            '@' or '#' when IsAsciiLetter(second) => DottedNameEnd(text, 1),
            ':' when second == ':' && IsHex(third) => Addresses.ShortV6Length(text),
            _ => 0,
        };
        bool startsPath = end > 0 && IsSeparator(text[end]) && IsWordPart(text[end + 1]);
        return startsPath ? PathLength(text, end) : end;
    }

    /// <summary>Runs to the end of a path or URL, leaving out the sentence's own punctuation and brackets.</summary>
    public static int PathLength(TextSlice text, int from)
    {
        int end = from;
        int depth = 0;
        while (end < text.Length)
        {
            char c = text[end];
            if (c is '(' or '[' or '{')
            {
                depth++;
            }
            else if (c is ')' or ']' or '}')
            {
                depth--;
            }

            bool isNeverInPath = c is '"' or '<' or '>' or '|' or '“' or '”' or '`' or '—' or '…' or '«' or '»';
            if (depth < 0 || isNeverInPath || Emoji.StartsWithEmoji(c, text[end + 1]))
            {
                break;
            }

            end++;
        }

        while (end > from && text[end - 1] is '.' or ',' or ';' or ':' or '!' or '?' or '\'' or '’' or '(' or '[')
        {
            end--;
        }

        return end;
    }

    /// <summary>Such as <c>C:\</c>, <c>c:/</c>, <c>https://</c> or <c>Env:/PATH</c>.</summary>
    private static bool IsSchemeOrDrive(TextSlice text, int colon)
    {
        char separator = text[colon + 1];
        if (!IsAsciiLetter(text[0]) || !IsSeparator(separator))
        {
            return false;
        }

        bool isDriveLetter = colon == 1;
        bool isUrl = text[colon + 2] == '/';
        bool isNamedDrive = IsWordPart(text[colon + 2]) && char.IsUpper(text[0]);
        return separator == '\\' || isDriveLetter || isUrl || isNamedDrive;
    }

    private static bool GoesOnAfter(TextSlice text, string prefix) =>
        text.StartsWith(prefix) && IsWordPart(text[prefix.Length]);

    private static bool IsSeparator(char c) => c is '/' or '\\';

    /// <summary>Such as <c>$env:PATH</c>, <c>$_.Name</c>, <c>${a}</c> or <c>$?</c>.</summary>
    private static int VariableLength(TextSlice text)
    {
        if (text[1] == '{')
        {
            int brace = text.Take(Math.Min(text.Length, LongestName)).IndexOf('}');
            return brace < 0 ? 0 : brace + 1;
        }

        if (!IsLetter(text[1]) && text[1] != '_')
        {
            return text[1] == '?' ? "$?".Length : 0;
        }

        int end = text.SkipWhile(1, IsWordPart);
        while (text[end] is ':' or '.' && IsWordPart(text[end + 1]))
        {
            end = text.SkipWhile(end + 1, IsWordPart);
        }

        return end;
    }

    /// <summary>Such as <c>%TEMP%</c> or <c>%ProgramFiles(x86)%</c>.</summary>
    private static int PercentVariableLength(TextSlice text)
    {
        const string Platform = "(x86)";
        int end = text.SkipWhile(1, IsWordPart);
        if (text.Skip(end).StartsWith(Platform))
        {
            end += Platform.Length;
        }

        return IsAsciiLetter(text[1]) && text[end] == '%' ? end + 1 : 0;
    }

    private static int SwitchLength(TextSlice text)
    {
        int name = text[1] == '-' ? 2 : 1;
        return IsAsciiLetter(text[name]) ? DottedNameEnd(text, name) : 0;
    }

    private static int DottedNameEnd(TextSlice text, int from)
    {
        int end = text.SkipWhile(from, IsWordPart);
        while (text[end] is '.' or '-' && IsWordPart(text[end + 1]))
        {
            end = text.SkipWhile(end + 1, IsWordPart);
        }

        return end;
    }
}
