using PosTools.Words.Spelling;
using static PosTools.Words.Spelling.Characters;

namespace PosTools.Words.Splitting;

/// <summary>Finds the things that an opening mark gives away: URLs, paths, variables, switches and handles.</summary>
internal static class TechnicalSpans
{
    private const int LongestName = 128;

    /// <summary>The length of the URL or path that opens the text; or 0.</summary>
    public static int LocationLength(TextSlice text)
    {
        int name = 0;
        while (name < LongestName && (IsWordPart(text[name]) || text[name] is '+'))
        {
            name++;
        }

        bool hasSchemeOrDrive =
            name > 0
            && text[name] == ':'
            && IsAsciiLetter(text[0])
            && (
                text[name + 1] == '\\'
                || (
                    text[name + 1] == '/'
                    && (name == 1 || text[name + 2] == '/' || IsWordPart(text[name + 2]) && char.IsUpper(text[0]))
                )
            );
        return
            hasSchemeOrDrive
            || (text.StartsWith("www.") && IsWordPart(text[4]))
            || (text.StartsWith("mailto:") && IsWordPart(text[7]))
            ? PathLength(text, name + 1)
            : 0;
    }

    /// <summary>The length of the span that the text's first mark opens; or 0.</summary>
    /// <param name="text">The rest of a run of non-space characters.</param>
    /// <param name="before">The character before it, or NUL.</param>
    public static int MarkedLength(TextSlice text, char before)
    {
        bool opens =
            before is '\0' or '(' or '[' or '{' or '<' or '=' or '|' or ',' or ';' or ':' or '*' || IsQuote(before);
        int end = text[0] switch
        {
            '$' => VariableLength(text),
            '%' => PercentVariableLength(text),
            '-' or '+' when opens && IsDigit(text[1]) => SignedNumberLength(text),
            '-' or '–' when opens => SwitchLength(text),
            '\\' when IsWordPart(text[1]) || (text[1] == '\\' && text.Length > 2) => PathLength(text, 1),
            '/' when opens && (IsLetter(text[1]) || text[1] is '.' or '_' && IsWordPart(text[2])) => PathLength(
                text,
                1
            ),
            '~' when opens && IsSeparator(text[1]) => PathLength(text, 1),
            '.' when opens && (IsSeparator(text[1]) || (text[1] == '.' && IsSeparator(text[2]))) => PathLength(text, 2),
            '.' when opens && IsWordPart(text[1]) => DottedNameEnd(text, 1),
            '*' when opens && text[1] == '.' && IsWordPart(text[2]) => DottedNameEnd(text, 2),
            '@' or '#' when opens && IsAsciiLetter(text[1]) => DottedNameEnd(text, 1),
            ':' when opens && text[1] == ':' && IsHex(text[2]) => text.SkipWhile(2, static c => IsHex(c) || c == ':'),
            _ => 0,
        };
        return end > 0 && IsSeparator(text[end]) && IsWordPart(text[end + 1]) ? PathLength(text, end) : end;
    }

    /// <summary>Runs to the end of a path or URL, leaving out the sentence's own punctuation and brackets.</summary>
    public static int PathLength(TextSlice text, int from)
    {
        int end = from;
        for (int depth = 0; end < text.Length; end++)
        {
            char c = text[end];
            depth +=
                c is '(' or '[' or '{' ? 1
                : c is ')' or ']' or '}' ? -1
                : 0;
            if (
                depth < 0
                || c is '"' or '<' or '>' or '|' or '“' or '”' or '`' or '—' or '…' or '«' or '»'
                || Emoji.StartsWithEmoji(c, text[end + 1])
            )
            {
                break;
            }
        }

        while (end > from && text[end - 1] is '.' or ',' or ';' or ':' or '!' or '?' or '\'' or '’' or '(' or '[')
        {
            end--;
        }

        return end;
    }

    private static bool IsSeparator(char c) => c is '/' or '\\';

    private static int VariableLength(TextSlice text)
    {
        if (text[1] == '{')
        {
            return text.Take(Math.Min(text.Length, LongestName)).IndexOf('}') + 1;
        }

        if (!IsLetter(text[1]) && text[1] != '_')
        {
            return text[1] == '?' ? 2 : 0;
        }

        int end = text.SkipWhile(1, IsWordPart);
        while (text[end] is ':' or '.' && IsWordPart(text[end + 1]))
        {
            end = text.SkipWhile(end + 1, IsWordPart);
        }

        return end;
    }

    private static int PercentVariableLength(TextSlice text)
    {
        int end = text.SkipWhile(1, IsWordPart);
        end += text.Skip(end).StartsWith("(x86)") ? 5 : 0;
        return IsAsciiLetter(text[1]) && text[end] == '%' ? end + 1 : 0;
    }

    private static int SignedNumberLength(TextSlice text)
    {
        int end = text.SkipWhile(1, IsDigit);
        end = text[end] is '.' or ':' && IsDigit(text[end + 1]) ? text.SkipWhile(end + 1, IsDigit) : end;
        return IsWordPart(text[end]) || IsDigit(text[end + 1]) ? 0 : end;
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
