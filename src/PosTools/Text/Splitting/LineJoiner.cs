using System.Runtime.CompilerServices;
using PosTools.Text.English;
using PosTools.Text.Spelling;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.Splitting;

/// <summary>Tells hard-wrapped prose from lines that stand alone, for <see cref="LineBreakMode.Auto"/>.</summary>
internal sealed class LineJoiner
{
    private const int WrappedLength = LineBlock.WrappedLength;

    /// <summary>A line this long may have been broken by its margin, if it is plainly unfinished.</summary>
    private const int HalfWrappedLength = WrappedLength / 2;

    private const int LongestTitle = (2 * WrappedLength) - 1;

    /// <summary>Titles leave words of up to this many letters in lower case.</summary>
    private const int LongestMinorWord = 4;

    private LineKind previousKind;
    private int previousIndent;
    private int previousLength;
    private int paragraphWidth;
    private bool previousIsTitleCase;

    /// <summary>What the lines so far have shown.</summary>
    public LineBlock Block { get; } = new();

    /// <summary>How a line ends, as far as its last word's spelling tells.</summary>
    public static LineEnding EndingOf(TextSlice lastWord) =>
        NeedsMore(lastWord) ? LineEnding.Unfinished : LineEnding.Open;

    /// <summary>Whether the line carries on the one before, for text that is not split into words.</summary>
    /// <param name="line">The line without its indent.</param>
    /// <param name="lastWord">The last run of the line before; empty when there is none.</param>
    public bool Continues(TextSlice line, TextSlice lastWord)
    {
        LineEnding ending = IsTerminator(lastWord.Last) ? LineEnding.Finished : EndingOf(lastWord);
        return Continues(line, indent: 0, lastWord, ending);
    }

    /// <summary>Whether the line carries on the sentence before it. Call it once for each line.</summary>
    /// <param name="line">The line without its indent.</param>
    /// <param name="indent">The width of the indent.</param>
    /// <param name="lastWord">The last word of the open sentence; empty when there is none.</param>
    /// <param name="ending">How the line before ended.</param>
    [MethodImpl(Jit.Hot)]
    public bool Continues(TextSlice line, int indent, TextSlice lastWord, LineEnding ending)
    {
        if (Block.IsLog)
        {
            return false;
        }

        TextSlice first = line.Take(line.SkipWhile(0, static c => !IsSpace(c)));
        LineKind kind = LineClassifier.Classify(line, first);
        if (kind is LineKind.Bullet or LineKind.Numbered or LineKind.Standalone)
        {
            Block.StartItem();
        }

        bool isNextRecord = Block.HasRecord && kind == LineKind.Record;
        Block.Add(line, indent, kind, ending);
        bool mayJoin = lastWord.Length > 0 && !Block.IsList && !isNextRecord;
        bool continues = mayJoin && Joins(kind, first, indent, lastWord, ending);
        paragraphWidth = continues ? Math.Max(paragraphWidth, previousLength) : 0;
        previousKind = continues ? LineKind.Prose : kind;
        previousLength = line.Length;
        previousIndent = indent;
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

    private bool Joins(LineKind kind, TextSlice first, int indent, TextSlice lastWord, LineEnding ending)
    {
        if (previousKind is LineKind.Record or LineKind.Standalone || kind is LineKind.Bullet or LineKind.Standalone)
        {
            return false;
        }

        bool isUnfinished = ending == LineEnding.Unfinished;
        if (kind != LineKind.Prose)
        {
            bool awaitsLine = isUnfinished || (ending == LineEnding.Title && kind == LineKind.Record);
            return awaitsLine && previousKind == LineKind.Prose && previousLength >= HalfWrappedLength;
        }

        if (ending == LineEnding.Title)
        {
            // After an item, only a line that hangs under it or that the margin forced can hold the name.
            return previousKind == LineKind.Prose || indent > previousIndent || previousLength >= WrappedLength;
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
        bool wasWrapped = reachedMargin && previousLength <= LineBlock.WidestMargin;
        return wasWrapped && lastWord.Last != ':' && !opensSentence && !previousIsTitleCase;
    }
}
