using PosTools.Words.Spelling;
using static PosTools.Words.Spelling.Characters;

namespace PosTools.Words.Splitting;

/// <summary>
/// Follows a Windows path across the spaces in its names. Prose follows paths too, so the words after one join it only
/// once a backslash, a closing quote or "Program Files" shows that they belong.
/// </summary>
internal static class SpacedPaths
{
    private const int MostWordsInName = 5;

    /// <summary>The length of the path that opens the text, which is <paramref name="length"/> unless it goes on after a space.</summary>
    /// <param name="text">The rest of a line.</param>
    /// <param name="length">The length of the text's first word.</param>
    /// <param name="before">The character before the text, or NUL.</param>
    public static int Length(TextSlice text, int length, char before)
    {
        if (!IsRootedPath(text.Take(length)))
        {
            return length;
        }

        bool isQuoted = IsQuote(before);
        bool isTitleCase = true;
        int end = length;
        for (
            int words = 1;
            words < MostWordsInName && text[end] is ' ' or '\u00A0' && !EndsName(text.Take(end));
            words++
        )
        {
            TextSlice rest = text.Skip(end + 1);
            TextSlice word = rest.Take(
                TechnicalSpans.PathLength(rest.Take(rest.SkipWhile(0, static c => !IsSpace(c) && c != Escape)), 0)
            );
            TextSlice name = word.Take(word.SkipWhile(0, static c => c != '\\'));
            bool hasBackslash = name.Length < word.Length;
            bool isKnown = name.Is("(x86)") || (name.Is("files") && text.Take(end).EndsWith("\\program"));
            isTitleCase &= isKnown || char.IsUpper(word[0]) || IsDigit(word[0]);
            if (
                !isKnown
                && (
                    !IsWordPart(word[0])
                    || word.Contains(':')
                    || (hasBackslash && IsDomain(name))
                    || !(isTitleCase || isQuoted)
                )
            )
            {
                break;
            }

            end += 1 + word.Length;
            if (isKnown || hasBackslash || (isQuoted && IsQuote(text[end]) && (isTitleCase || EndsName(word))))
            {
                (length, words, isTitleCase) = (end, 0, true);
            }
        }

        return length;
    }

    /// <summary>A path from a drive, a share, a variable, the current folder or a registry hive; not <c>CORP\user</c>.</summary>
    private static bool IsRootedPath(TextSlice word) =>
        word.IndexOf('\\') is >= 0 and int first
        && (
            word[first - 1] is ':' or '%' or '.' or '~'
            || word[0] == '$'
            || word.StartsWith("\\\\")
            || (word[0] == 'H' && word[1] == 'K')
        );

    /// <summary>A domain in capitals, as in <c>CORP\user</c>, or a registry hive. <c>Windows NT\</c> is shorter.</summary>
    private static bool IsDomain(TextSlice name) => name.Length > 2 && char.IsUpper(name[0]) && !name.Any(char.IsLower);

    /// <summary>Whether the path ends in a separator, a wildcard or a file's extension, after which a space ends it.</summary>
    private static bool EndsName(TextSlice path)
    {
        int last = path.Length - 1;
        while (last >= path.Length - 4 && IsWordPart(path[last]))
        {
            last--;
        }

        return path.Last is '\\' or '*' || (path[last] == '.' && IsAsciiLetter(path[last + 1]));
    }
}
