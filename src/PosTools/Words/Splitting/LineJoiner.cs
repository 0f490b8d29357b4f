using PosTools.Words.Spelling;
using static PosTools.Words.Spelling.Characters;

namespace PosTools.Words.Splitting;

/// <summary>Tells hard-wrapped prose from lines that stand alone, for <see cref="LineBreakMode.Auto"/>.</summary>
internal sealed class LineJoiner
{
    /// <summary>A line this long was probably broken by its margin and not by its author.</summary>
    private const int WrappedLength = 55;

    private LineKind previousKind;
    private int previousLength;
    private int paragraphWidth;
    private bool previousIsTitleCase;

    private enum LineKind
    {
        Prose,
        Bullet,
        Numbered,
        Field,
        Record,
        Standalone,
    }

    /// <summary>Whether the line carries on the sentence before it. Call it once for each line.</summary>
    /// <param name="line">The line without its indent.</param>
    /// <param name="lastWord">The last word of the open sentence; empty when there is none.</param>
    public bool Continues(TextSlice line, TextSlice lastWord)
    {
        TextSlice first = line.Take(line.SkipWhile(0, static c => !IsSpace(c)));
        LineKind kind = Classify(line, first);
        bool continues = lastWord.Length > 0 && Joins(kind, first, lastWord);
        paragraphWidth = continues ? Math.Max(paragraphWidth, previousLength) : 0;
        previousKind = continues ? LineKind.Prose : kind;
        previousLength = line.Length;
        previousIsTitleCase = line.Length < 2 * WrappedLength && IsTitleCase(line);
        return continues;
    }

    private static LineKind Classify(TextSlice line, TextSlice first)
    {
        char c = first[0];
        if (
            c == '|'
            || (c == '#' && first.All(static c => c == '#'))
            || (
                first.Length >= 3
                && c is '-' or '=' or '*' or '_' or '~' or '`'
                && first.Count(c) >= 3
                && first[1] == c
                && first[2] == c
            )
        )
        {
            return LineKind.Standalone;
        }

        if (c is '•' or '◦' or '▪' or '‣' or '·' or '●' || (first.Length == 1 && c is '-' or '*' or '+' or '–'))
        {
            return LineKind.Bullet;
        }

        if (IsListNumber(first))
        {
            return LineKind.Numbered;
        }

        return IsRecord(line, first) ? LineKind.Record
            : first.Last == ':' && char.IsUpper(c) && first.Length < line.Length ? LineKind.Field
            : LineKind.Prose;
    }

    private static bool IsListNumber(TextSlice word)
    {
        int start = word[0] == '(' ? 1 : 0;
        int end = word.SkipWhile(start, IsDigit);
        end += end == start && IsAsciiLetter(word[start]) ? 1 : 0;
        return end > start
            && end - start <= 3
            && end == word.Length - 1
            && (word.Last == ')' || (word.Last == '.' && !char.IsUpper(word[0])));
    }

    /// <summary>Log lines open with a date, a time, an address, a level or a bracketed field.</summary>
    private static bool IsRecord(TextSlice line, TextSlice first)
    {
        if (first[0] == '[')
        {
            return IsDigit(first[1])
                || char.IsUpper(first[2])
                || first.Length == 1
                || (first.Last == ']' && first.Length > 4);
        }

        if (IsDigit(first[0]))
        {
            return first.Contains(':')
                || first.Count('-') >= 2
                || first.Count('/') >= 2
                || first.Count('.') >= 2
                || first.SkipWhile(0, IsDigit) >= 8;
        }

        TextSlice name = first.Take(first.SkipWhile(0, IsAsciiLetter));
        if (EnglishWords.LogLevels.Contains(name))
        {
            return char.IsUpper(name.Last) || first[name.Length] == ':';
        }

        // "Mar  1 08:15:02", perhaps after a weekday; or "level=info".
        int colon = line.Take(Math.Min(line.Length, 20)).IndexOf(':');
        return (name.Length == 3 && char.IsUpper(name[0]) && IsDigit(line[colon - 1]) && line[colon + 3] == ':')
            || (name.Length > 0 && first[name.Length] == '=');
    }

    private static bool IsTitleCase(TextSlice line)
    {
        for (int i = 1; i < line.Length; i++)
        {
            if (line[i - 1] == ' ' && char.IsLower(line[i]) && line.SkipWhile(i, IsLetter) > i + 4)
            {
                return false;
            }
        }

        return line.Any(char.IsLower);
    }

    private bool Joins(LineKind kind, TextSlice first, TextSlice lastWord)
    {
        if (previousKind is LineKind.Record or LineKind.Standalone || kind is LineKind.Bullet or LineKind.Standalone)
        {
            return false;
        }

        bool isUnfinished =
            lastWord.Last is ',' or '-' or '('
            || (EnglishWords.Continuers.Contains(lastWord) && !(lastWord.Length == 1 && char.IsUpper(lastWord[0])));
        if (kind != LineKind.Prose)
        {
            return isUnfinished && previousKind == LineKind.Prose && previousLength >= WrappedLength / 2;
        }

        TextSlice letters = first.Skip(first.SkipWhile(0, static c => IsQuote(c) || c == '('));
        if (char.IsLower(letters[0]))
        {
            return true;
        }

        bool reachedMargin =
            previousLength >= WrappedLength || (paragraphWidth > 0 && previousLength + first.Length >= paragraphWidth);
        if (isUnfinished)
        {
            // A short line that ends in a comma is a greeting or a sign-off.
            return lastWord.Last != ',' || reachedMargin || previousLength >= WrappedLength / 2;
        }

        bool opensSentence =
            letters.Any(char.IsLower) && EnglishWords.Openers.Contains(letters.Take(letters.SkipWhile(0, IsLetter)));
        return reachedMargin && lastWord.Last != ':' && !opensSentence && !previousIsTitleCase;
    }
}
