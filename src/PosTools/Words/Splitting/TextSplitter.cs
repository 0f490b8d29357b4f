using System.Runtime.CompilerServices;
using PosTools.Ground.Checks;
using PosTools.Words.Spelling;
using static PosTools.Words.Spelling.Characters;

namespace PosTools.Words.Splitting;

/// <summary>
/// Splits text into words and sentences in one pass. Text may arrive in pieces of any size, with the same result.
/// </summary>
internal sealed class TextSplitter(LineBreakMode lineBreak, Func<TextSlice, bool>? keepWhole = null)
{
    private readonly WordSplitter words = new(keepWhole);
    private readonly LineJoiner joiner = new();
    private char[] pending = new char[256];
    private int pendingLength;
    private int line = 1;
    private int column = 1;

    // The index of the first pending character in the document's text.
    private long offset;
    private bool lineHasText;
    private bool followsCarriageReturn;

    public SentenceSplitter Sentences { get; } = new();

    public static List<SentenceBuffer> Split(string text)
    {
        var splitter = new TextSplitter(LineBreakMode.Auto);
        splitter.Write(text.ToCharArray(), 0, text.Length);
        splitter.EndDocument();
        return splitter.Sentences.Finished;
    }

    /// <summary>Sets the number of the line that comes next.</summary>
    public void StartAtLine(int number) => line = number;

    public void Write(char[] text, int start, int count)
    {
        for (int end = start + count; start < end; )
        {
            if (followsCarriageReturn && text[start] == '\n')
            {
                start++;
                offset++;
            }

            followsCarriageReturn = false;
            int stop = CharSearch.IndexOfLineBreak(text, start, end);
            Append(text, start, stop);
            if (stop < end)
            {
                EndLine(text[stop]);
            }

            start = stop + 1;
        }
    }

    public void EndDocument()
    {
        SplitPending(pendingLength);
        Sentences.EndDocument();
        (line, column, lineHasText, followsCarriageReturn) = (1, 1, false, false);
        offset = 0;
    }

    private static int SkipSpace(TextSlice text, int at)
    {
        while (at < text.Length)
        {
            int gap =
                IsSpace(text[at]) ? 1
                : text[at] == Escape ? ControlSequenceLength(text.Skip(at))
                : 0;
            if (gap == 0)
            {
                break;
            }

            at += gap;
        }

        return at;
    }

    private void Append(char[] text, int start, int end)
    {
        while (start < end)
        {
            if (pendingLength == Limits.TokenCharacters)
            {
                SplitPending(CutOfLongLine());
            }

            int count = Math.Min(end - start, Limits.TokenCharacters - pendingLength);
            if (pendingLength + count > pending.Length)
            {
                Array.Resize(ref pending, Limits.TokenCharacters);
            }

            Array.Copy(text, start, pending, pendingLength, count);
            pendingLength += count;
            start += count;
        }
    }

    /// <summary>A line longer than the buffer is split up to its last space, or failing that between two characters.</summary>
    private int CutOfLongLine()
    {
        for (int cut = pendingLength; cut > 0; cut--)
        {
            if (IsSpace(pending[cut - 1]))
            {
                return cut;
            }
        }

        return char.IsHighSurrogate(pending[pendingLength - 1]) ? pendingLength - 1 : pendingLength;
    }

    private void EndLine(char lineBreakCharacter)
    {
        SplitPending(pendingLength);
        Sentences.MarkSpace();
        if (!lineHasText || lineBreak == LineBreakMode.Sentence || lineBreakCharacter is '\u2029' or '\f')
        {
            Sentences.EndSentence();
        }

        // Only CR and LF advance the line number, so that it agrees with Get-Content, Select-String and editors.
        bool startsNewLine = lineBreakCharacter is '\n' or '\r';
        (line, column) = startsNewLine ? (line + 1, 1) : (line, column + 1);
        offset++;
        lineHasText = false;
        followsCarriageReturn = lineBreakCharacter == '\r';
    }

    [MethodImpl(Jit.Hot)]
    private void SplitPending(int length)
    {
        var text = new TextSlice(pending, 0, length);
        int at = SkipSpace(text, 0);
        if (at > 0)
        {
            Sentences.MarkSpace();
        }

        if (!lineHasText && at < length)
        {
            lineHasText = true;
            if (
                lineBreak == LineBreakMode.Auto
                && !joiner.Continues(text.Skip(at), Sentences.LastWord)
                && !Sentences.AwaitsName
            )
            {
                Sentences.EndSentence();
            }
        }

        while (at < length)
        {
            int end = SplitRun(at, length);
            at = text[end] == ' ' && IsAsciiLetter(text[end + 1]) ? end + 1 : SkipSpace(text, end);
            if (at > end)
            {
                Sentences.MarkSpace();
            }
        }

        column += length;
        offset += length;
        pendingLength -= length;
        Array.Copy(pending, length, pending, 0, pendingLength);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int OffsetOf(int pendingIndex) => (int)Math.Min(offset + pendingIndex, int.MaxValue);

    /// <summary>Adds the words of the run of non-space characters at <paramref name="start"/>, and gives the end of the last.</summary>
    [MethodImpl(Jit.Hot)]
    private int SplitRun(int start, int length)
    {
        char[] text = pending;
        int end = start;
        while (end < length && IsAsciiLetter(text[end]))
        {
            end++;
        }

        // Most runs are just letters, perhaps with a comma or a sentence's period.
        var letters = new TextSlice(text, start, end - start);
        char mark = end < length ? text[end] : ' ';
        bool hasPlainMark =
            mark is ',' or '.'
            && end > start
            && (end + 1 == length || text[end + 1] == ' ')
            && (mark == ',' || WordSplitter.RoleWithPeriod(letters) == WordRole.Plain);
        if ((mark == ' ' || hasPlainMark) && !EnglishWords.Fused.Contains(letters))
        {
            Sentences.Add(letters, WordRole.Plain, line, column + start, OffsetOf(start));
            if (hasPlainMark)
            {
                Sentences.Add(
                    new TextSlice(text, end, 1),
                    mark == '.' ? WordRole.Terminator : WordRole.Plain,
                    line,
                    column + end,
                    OffsetOf(end)
                );
                end++;
            }

            return end;
        }

        while (
            end < length
            && !IsSpace(text[end])
            && (text[end] != Escape || ControlSequenceLength(new TextSlice(text, end, length - end)) == 0)
        )
        {
            end++;
        }

        for (int i = 0, count = words.Split(new TextSlice(text, start, end - start)); i < count; i++)
        {
            (int wordLength, WordRole role) = words[i];
            if (i == count - 1 && end < length)
            {
                wordLength = SpacedPaths.Length(
                    new TextSlice(text, start, length - start),
                    wordLength,
                    i > 0 ? text[start - 1] : '\0'
                );
            }

            Sentences.Add(new TextSlice(text, start, wordLength), role, line, column + start, OffsetOf(start));
            start += wordLength;
        }

        return start;
    }
}
