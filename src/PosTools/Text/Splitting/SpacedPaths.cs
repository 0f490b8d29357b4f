using PosTools.Text.Spelling;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.Splitting;

/// <summary>
/// Follows a Windows path across the spaces in its names. Prose follows paths too, so the words after one join it only
/// once a backslash, a closing quote or "Program Files" shows that they belong.
/// </summary>
internal static class SpacedPaths
{
    private const int MostWordsInName = 5;
    private const int LongestExtension = 4;

    /// <summary>
    /// The length of the path that opens the text, which is <paramref name="length"/> unless it goes on after a space.
    /// </summary>
    /// <param name="text">The rest of a line.</param>
    /// <param name="length">The length of the text's first word.</param>
    /// <param name="before">The character before the text, or NUL.</param>
    public static int Length(TextSlice text, int length, char before)
    {
        if (!IsRootedPath(text.Take(length)))
        {
            return length;
        }

        // The words between length and end are on trial: they join the path only once a later one vouches for them.
        int end = length;
        int wordsInName = 1;
        bool isTitleCase = true;
        bool isQuoted = IsQuote(before);
        while (wordsInName < MostWordsInName && text[end] is ' ' or '\u00A0' && !EndsName(text.Take(end)))
        {
            TextSlice word = FirstPathWord(text.Skip(end + 1));
            TextSlice name = word.Take(word.SkipWhile(0, static c => c != '\\'));
            bool hasBackslash = name.Length < word.Length;
            bool isKnown = name.Is("(x86)") || (name.Is("files") && text.Take(end).EndsWith("\\program"));
            if (!isKnown)
            {
                isTitleCase &= char.IsUpper(word[0]) || IsDigit(word[0]);
                bool startsAnotherPath = word.Contains(':') || (hasBackslash && IsDomain(name));
                bool looksLikeProse = !isTitleCase && !isQuoted;
                if (!IsWordPart(word[0]) || startsAnotherPath || looksLikeProse)
                {
                    break;
                }
            }

            end += 1 + word.Length;
            bool closesQuote = isQuoted && IsQuote(text[end]) && (isTitleCase || EndsName(word));
            if (isKnown || hasBackslash || closesQuote)
            {
                length = end;
                wordsInName = 1;
                isTitleCase = true;
            }
            else
            {
                wordsInName++;
            }
        }

        return length;
    }

    /// <summary>The text up to its first space, without the sentence's own punctuation.</summary>
    private static TextSlice FirstPathWord(TextSlice text)
    {
        TextSlice run = text.Take(text.SkipWhile(0, static c => !IsSpace(c) && c != Escape));
        return run.Take(TechnicalSpans.PathLength(run, from: 0));
    }

    /// <summary>
    /// A path from a drive, a share, a variable, the current folder or a registry hive; not <c>CORP\user</c>.
    /// </summary>
    private static bool IsRootedPath(TextSlice word)
    {
        int backslash = word.IndexOf('\\');
        if (backslash < 0)
        {
            return false;
        }

        bool followsRoot = word[backslash - 1] is ':' or '%' or '.' or '~';
        bool isVariable = word[0] == '$';
        bool isShare = word.StartsWith(@"\\");
        bool isHive = word[0] == 'H' && word[1] == 'K';
        return followsRoot || isVariable || isShare || isHive;
    }

    /// <summary>
    /// A domain in capitals, as in <c>CORP\user</c>, or a registry hive. <c>Windows NT\</c> is shorter.
    /// </summary>
    private static bool IsDomain(TextSlice name) => name.Length > 2 && char.IsUpper(name[0]) && !name.Any(char.IsLower);

    /// <summary>
    /// Whether the path ends in a separator, a wildcard or a file's extension, after which a space ends it.
    /// </summary>
    private static bool EndsName(TextSlice path)
    {
        int dot = path.Length - 1;
        while (dot >= path.Length - LongestExtension && IsWordPart(path[dot]))
        {
            dot--;
        }

        bool hasExtension = path[dot] == '.' && IsAsciiLetter(path[dot + 1]);
        return hasExtension || path.Last is '\\' or '*';
    }
}
