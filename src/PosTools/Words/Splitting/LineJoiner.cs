using System.Runtime.CompilerServices;
using PosTools.Words.Spelling;
using static PosTools.Words.Spelling.Characters;

namespace PosTools.Words.Splitting;

/// <summary>
/// Tells hard-wrapped prose from lines that stand alone, for <see cref="LineBreakMode.Auto"/>. A join holds only until
/// later lines show a log or a list, so no line has to wait for them.
/// </summary>
internal sealed class LineJoiner(SentenceSplitter sentences)
{
    private const int WrappedLength = LineBlock.WrappedLength;

    /// <summary>A line this long may have been broken by its margin, if it is plainly unfinished.</summary>
    private const int HalfWrappedLength = WrappedLength / 2;

    private const int LongestTitle = (2 * WrappedLength) - 1;

    /// <summary>Titles leave words of up to this many letters in lower case.</summary>
    private const int LongestMinorWord = 4;

    private readonly LineBlock block = new();
    private LineKind previousKind;
    private int previousIndent;
    private int previousLength;
    private int paragraphWidth;
    private bool previousIsTitleCase;

    /// <summary>Ends the open sentence if the line does not carry it on. Call it once for each line.</summary>
    /// <param name="line">The line without its indent.</param>
    /// <param name="indent">The width of the indent.</param>
    [MethodImpl(Jit.Hot)]
    public void StartLine(TextSlice line, int indent)
    {
        if (block.IsLog)
        {
            sentences.EndSentence();
            return;
        }

        TextSlice first = line.Take(line.SkipWhile(0, static c => !IsSpace(c)));
        LineKind kind = LineClassifier.Classify(line, first);
        LineEnding ending = EndingOfLastLine();
        if (kind is LineKind.Bullet or LineKind.Numbered or LineKind.Standalone)
        {
            SettleJoins();
            block.StartItem();
        }

        bool followsRecord = block.HasRecord;
        block.Add(line, indent, kind, ending);
        bool isNextRecord = followsRecord && kind == LineKind.Record;
        bool mayJoin = sentences.LastWord.Length > 0 && !block.IsList && !isNextRecord;
        bool continues = mayJoin && Joins(kind, first, ending, indent);
        if (continues)
        {
            sentences.MarkJoin();
        }
        else
        {
            SettleJoins();
            sentences.EndSentence();
        }

        paragraphWidth = continues ? Math.Max(paragraphWidth, previousLength) : 0;
        previousKind = continues ? LineKind.Prose : kind;
        previousLength = line.Length;
        previousIndent = indent;
        previousIsTitleCase = line.Length <= LongestTitle && IsTitleCase(line);
    }

    /// <summary>Call it at a blank line and at the document's end, before the open sentence is ended.</summary>
    public void EndBlock()
    {
        SettleJoins();
        block.Clear();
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

    private LineEnding EndingOfLastLine()
    {
        if (sentences.HasEnded)
        {
            return LineEnding.Finished;
        }

        if (sentences.AwaitsName)
        {
            return LineEnding.Title;
        }

        return NeedsMore(sentences.LastWord) ? LineEnding.Unfinished : LineEnding.Open;
    }

    /// <summary>Takes back the open sentence's joins if its lines have turned out to be items.</summary>
    private void SettleJoins()
    {
        if (block.IsList || (block.IsLikelyList && !sentences.HasEnded))
        {
            sentences.UndoJoins();
        }
    }

    private bool Joins(LineKind kind, TextSlice first, LineEnding ending, int indent)
    {
        if (previousKind is LineKind.Record or LineKind.Standalone || kind is LineKind.Bullet or LineKind.Standalone)
        {
            return false;
        }

        TextSlice lastWord = sentences.LastWord;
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
