using System.Runtime.CompilerServices;
using PosTools.Infrastructure.Checks;
using PosTools.Text.English;
using PosTools.Text.Passages;
using PosTools.Text.Spelling;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.Splitting;

/// <summary>
/// Splits text into words and sentences in one pass. Text may arrive in pieces of any size, with the same result.
/// </summary>
internal sealed class TextSplitter
{
    private const char ParagraphSeparator = '\u2029';

    private readonly LineBreakMode lineBreak;
    private readonly WordSplitter words;
    private readonly LineBreaks breaks;

    /// <summary>Takes the text in place of the English rules; null for English.</summary>
    private readonly RunGatherer? runs;

    /// <summary>Whether a user's word may take in the comma or period after some letters.</summary>
    private readonly bool keepsMarks;

    // The part of the current line that is not split yet. Line, column and offset are those of its first character.
    private char[] pending = new char[256];
    private int pendingLength;
    private int line = 1;
    private int column = 1;
    private long offset;

    private bool lineHasText;
    private bool followsCarriageReturn;

    // What a passage says about its text.
    private readonly Queue<TextRange> names = new();
    private long endOfLastName = -1;
    private bool isLogEntry;

    /// <param name="lineBreak">What a single line break means.</param>
    /// <param name="judge">Decides what the rules leave in doubt.</param>
    /// <param name="kept">Further spellings that must stay in one piece.</param>
    public TextSplitter(LineBreakMode lineBreak, ISplittingJudge judge, KeptWords? kept = null)
    {
        Sentences = new SentenceSplitter(judge, kept);
        this.lineBreak = lineBreak;
        words = new WordSplitter(kept);
        breaks = new LineBreaks(Sentences);
        keepsMarks = kept is { HasMarkedWords: true };
    }

    /// <summary>Splits as a treebank does, with none of the rules for English.</summary>
    public TextSplitter(LineBreakMode lineBreak, ITextCutter cutter)
        : this(lineBreak, RuleJudge.Instance) => runs = new RunGatherer(cutter, Sentences);

    public SentenceSplitter Sentences { get; }

    public static List<SentenceBuffer> Split(string text, ISplittingJudge judge) =>
        new TextSplitter(LineBreakMode.Auto, judge).Split(text);

    /// <summary>Splits one whole document.</summary>
    public List<SentenceBuffer> Split(string text)
    {
        Write(text.ToCharArray(), 0, text.Length);
        EndDocument();
        return Sentences.Finished;
    }

    /// <summary>Sets the number of the line that comes next.</summary>
    public void StartAtLine(int number) => line = number;

    /// <summary>Takes up a document at the start of a line before which a sentence had to end.</summary>
    public void StartAt(int lineNumber, long characters)
    {
        line = lineNumber;
        offset = characters;
    }

    /// <summary>Says that the document that comes next is the passage's text.</summary>
    public void StartPassage(Passage passage)
    {
        line = passage.Line;
        column = passage.Column;
        isLogEntry = passage.Header is not null;
        Sentences.Map = passage.Map;
        foreach (TextRange name in passage.Names)
        {
            names.Enqueue(name);
        }
    }

    public void Write(char[] text, int start, int count)
    {
        int end = start + count;
        while (start < end)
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
        runs?.End();
        breaks.EndBlock();
        Sentences.EndDocument();
        line = 1;
        column = 1;
        offset = 0;
        lineHasText = false;
        followsCarriageReturn = false;
        names.Clear();
        endOfLastName = -1;
        isLogEntry = false;
    }

    /// <summary>Passes over white space and terminal control sequences.</summary>
    private static int SkipSpace(TextSlice text, int at)
    {
        while (at < text.Length)
        {
            if (IsSpace(text[at]))
            {
                at++;
                continue;
            }

            int sequenceLength = text[at] == Escape ? ControlSequenceLength(text.Skip(at)) : 0;
            if (sequenceLength == 0)
            {
                break;
            }

            at += sequenceLength;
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

    /// <summary>
    /// A line longer than the buffer is split up to its last space, or failing that between two characters.
    /// </summary>
    private int CutOfLongLine()
    {
        int cut = LastPlaceToCut();
        foreach (TextRange name in names)
        {
            if (name.End > offset + cut)
            {
                // A name moves whole into the next buffer, unless it fills this one.
                long start = name.Start - offset;
                return start > 0 && start < cut ? (int)start : cut;
            }
        }

        return cut;
    }

    private int LastPlaceToCut()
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
        MarkSpace();
        bool isSentenceBreak = lineBreak == LineBreakMode.Sentence || isLogEntry;
        if (!lineHasText || isSentenceBreak || lineBreakCharacter is ParagraphSeparator or '\f')
        {
            runs?.End();
            breaks.EndBlock();
            Sentences.EndSentence();
        }

        // Only CR and LF advance the line number, so that it agrees with Get-Content, Select-String and editors.
        if (lineBreakCharacter is '\n' or '\r')
        {
            line++;
            column = 1;
        }
        else
        {
            column++;
        }

        offset++;
        lineHasText = false;
        followsCarriageReturn = lineBreakCharacter == '\r';
    }

    /// <summary>Splits the first <paramref name="length"/> pending characters, and keeps the rest pending.</summary>
    [MethodImpl(Jit.Hot)]
    private void SplitPending(int length)
    {
        var text = new TextSlice(pending, 0, length);
        int at = SkipSpace(text, 0);
        if (at > 0)
        {
            MarkSpace();
        }

        if (!lineHasText && at < length)
        {
            lineHasText = true;
            StartLine(text.Skip(at), indent: at);
        }

        if (names.Count > 0)
        {
            at = SplitThroughNames(at, length);
        }

        SplitWords(at, length);
        column += length;
        offset += length;
        pendingLength -= length;
        Array.Copy(pending, length, pending, 0, pendingLength);
    }

    private void StartLine(TextSlice text, int indent)
    {
        if (lineBreak == LineBreakMode.Auto && runs is not null)
        {
            runs.StartLine(text);
        }
        else if (lineBreak == LineBreakMode.Auto)
        {
            breaks.StartLine(text, indent);
        }

        bool hasRecord = runs?.HasRecord ?? breaks.HasRecord;
        Sentences.IsInRecords = lineBreak == LineBreakMode.Sentence || isLogEntry || hasRecord;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MarkSpace()
    {
        Sentences.MarkSpace();
        runs?.MarkSpace();
    }

    private void AddName(TextSlice name)
    {
        int nameOffset = (int)(offset + name.Start);
        if (runs is null)
        {
            Sentences.AddName(name, line, column + name.Start, nameOffset);
            return;
        }

        runs.Add(name, line, column + name.Start, nameOffset);
        runs.MarkName();
    }

    /// <summary>Adds the pending names and the words before each, and gives the start of the word after them.</summary>
    private int SplitThroughNames(int at, int length)
    {
        var text = new TextSlice(pending, 0, length);
        while (names.Count > 0 && names.Peek().Start < offset + length)
        {
            TextRange name = names.Peek();
            int start = (int)Math.Max(at, name.Start - offset);
            int end = (int)Math.Min(length, name.End - offset);
            if (start < end)
            {
                SplitWords(at, start);
                AddName(text.Between(start, end));
                endOfLastName = offset + end;
                at = SkipSpace(text, end);
                if (at > end)
                {
                    MarkSpace();
                }
            }

            if (name.End > offset + length)
            {
                break;
            }

            names.Dequeue();
        }

        return at;
    }

    /// <summary>Adds the pending words from the one that starts at <paramref name="at"/>.</summary>
    [MethodImpl(Jit.Hot)]
    private void SplitWords(int at, int length)
    {
        var text = new TextSlice(pending, 0, length);
        while (at < length)
        {
            int end = runs is null ? SplitRun(at, length) : AddWholeRun(runs, at, length);
            bool isOneSpace = text[end] == ' ' && IsAsciiLetter(text[end + 1]);
            at = isOneSpace ? end + 1 : SkipSpace(text, end);
            if (at > end)
            {
                MarkSpace();
            }
        }
    }

    /// <summary>
    /// Adds the words of the run of non-space characters at <paramref name="start"/>, and gives the end of the last.
    /// </summary>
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
        bool endsInMark = mark is ',' or '.' && end > start && (end + 1 == length || text[end + 1] == ' ');
        bool hasPlainMark =
            endsInMark && !keepsMarks && (mark == ',' || Abbreviations.RoleWithPeriod(letters) == WordRole.Plain);
        if ((mark == ' ' || hasPlainMark) && !EnglishWords.Fused.Contains(letters))
        {
            AddWord(letters, WordRole.Plain);
            if (!hasPlainMark)
            {
                return end;
            }

            AddWord(new TextSlice(text, end, 1), mark == '.' ? WordRole.Terminator : WordRole.Plain);
            return end + 1;
        }

        return SplitMixedRun(start, EndOfRun(text, end, length), length);
    }

    private int AddWholeRun(RunGatherer gatherer, int start, int length)
    {
        int end = EndOfRun(pending, start, length);
        int runOffset = (int)Math.Min(offset + start, int.MaxValue);
        gatherer.Add(new TextSlice(pending, start, end - start), line, column + start, runOffset);
        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int EndOfRun(char[] text, int end, int length)
    {
        while (end < length && !IsSpace(text[end]))
        {
            if (text[end] == Escape && ControlSequenceLength(new TextSlice(text, end, length - end)) > 0)
            {
                break;
            }

            end++;
        }

        return end;
    }

    /// <summary>Adds the words of a run that needs the full rules, and gives the end of the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SplitMixedRun(int start, int end, int length)
    {
        char[] text = pending;

        // What touches a name is split as it would be after any letter: "'s" is a clitic, and "-like" is no switch.
        char touching = offset + start == endOfLastName ? 'x' : '\0';
        int count = words.Split(new TextSlice(text, start, end - start), touching);
        for (int i = 0; i < count; i++)
        {
            (int wordLength, WordRole role) = words[i];
            if (i == count - 1 && end < length)
            {
                // A path can go on beyond its run.
                char before = i > 0 ? text[start - 1] : '\0';
                wordLength = SpacedPaths.Length(new TextSlice(text, start, length - start), wordLength, before);
            }

            AddWord(new TextSlice(text, start, wordLength), role);
            start += wordLength;
        }

        return start;
    }

    /// <summary>Hands on a slice of the pending characters, with its place in the document.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddWord(TextSlice word, WordRole role)
    {
        int wordOffset = (int)Math.Min(offset + word.Start, int.MaxValue);
        Sentences.Add(word, role, line, column + word.Start, wordOffset);
    }
}
