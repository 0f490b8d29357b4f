using PosTools.Words.Spelling;
using static PosTools.Words.Spelling.Characters;

namespace PosTools.Words.Splitting;

/// <summary>Tells hard-wrapped prose from lines that stand alone, for <see cref="LineBreakMode.Auto"/>.</summary>
internal sealed class LineJoiner
{
    /// <summary>A line this long was probably broken by its margin and not by its author.</summary>
    private const int WrappedLength = 55;

    /// <summary>A line this long may have been broken by its margin, if it is plainly unfinished.</summary>
    private const int HalfWrappedLength = WrappedLength / 2;

    private const int LongestTitle = (2 * WrappedLength) - 1;

    /// <summary>Titles leave words of up to this many letters in lower case.</summary>
    private const int LongestMinorWord = 4;

    private LineKind previousKind;
    private int previousLength;
    private int paragraphWidth;
    private bool previousIsTitleCase;

    /// <summary>Whether the line carries on the sentence before it. Call it once for each line.</summary>
    /// <param name="line">The line without its indent.</param>
    /// <param name="lastWord">The last word of the open sentence; empty when there is none.</param>
    public bool Continues(TextSlice line, TextSlice lastWord)
    {
        TextSlice first = line.Take(line.SkipWhile(0, static c => !IsSpace(c)));
        LineKind kind = LineClassifier.Classify(line, first);
        bool continues = lastWord.Length > 0 && Joins(kind, first, lastWord);
        paragraphWidth = continues ? Math.Max(paragraphWidth, previousLength) : 0;
        previousKind = continues ? LineKind.Prose : kind;
        previousLength = line.Length;
        previousIsTitleCase = line.Length <= LongestTitle && IsTitleCase(line);
        return continues;
    }

    private static bool IsTitleCase(TextSlice line)
    {
        for (int i = 1; i < line.Length; i++)
        {
            bool startsLowerWord = line[i - 1] == ' ' && char.IsLower(line[i]);
            if (startsLowerWord && line.SkipWhile(i, IsLetter) > i + LongestMinorWord)
            {
                return false;
            }
        }

        return line.Any(char.IsLower);
    }

    private static bool NeedsMore(TextSlice lastWord)
    {
        if (lastWord.Last is ',' or '-' or '(')
        {
            return true;
        }

        // The "A" of "Appendix A" is no article.
        bool isLabel = lastWord.Length == 1 && char.IsUpper(lastWord[0]);
        return !isLabel && EnglishWords.Continuers.Contains(lastWord);
    }

    private bool Joins(LineKind kind, TextSlice first, TextSlice lastWord)
    {
        if (previousKind is LineKind.Record or LineKind.Standalone || kind is LineKind.Bullet or LineKind.Standalone)
        {
            return false;
        }

        bool isUnfinished = NeedsMore(lastWord);
        if (kind != LineKind.Prose)
        {
            return isUnfinished && previousKind == LineKind.Prose && previousLength >= HalfWrappedLength;
        }

        TextSlice letters = first.Skip(first.SkipWhile(0, static c => IsQuote(c) || c == '('));
        if (char.IsLower(letters[0]))
        {
            return true;
        }

        bool hadNoRoomForWord = paragraphWidth > 0 && previousLength + first.Length >= paragraphWidth;
        bool reachedMargin = previousLength >= WrappedLength || hadNoRoomForWord;
        if (isUnfinished)
        {
            // A short line that ends in a comma is a greeting or a sign-off.
            return lastWord.Last != ',' || reachedMargin || previousLength >= HalfWrappedLength;
        }

        TextSlice firstWord = letters.Take(letters.SkipWhile(0, IsLetter));
        bool opensSentence = letters.Any(char.IsLower) && EnglishWords.Openers.Contains(firstWord);
        return reachedMargin && lastWord.Last != ':' && !opensSentence && !previousIsTitleCase;
    }
}
