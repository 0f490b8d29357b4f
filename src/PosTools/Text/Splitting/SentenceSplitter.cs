using System.Runtime.CompilerServices;
using PosTools.Infrastructure.Checks;
using PosTools.Text.English;
using PosTools.Text.Passages;
using PosTools.Text.Spelling;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.Splitting;

/// <summary>
/// Gathers words into sentences. The rules decide a boundary when the word after it arrives. Where they are not sure,
/// the words stay in the open buffer until they are, and then a judge cuts that stretch into its sentences.
/// </summary>
/// <param name="judge">Decides the doubtful gaps and words.</param>
/// <param name="kept">A user's words, which stay as they are.</param>
internal sealed class SentenceSplitter(ISplittingJudge judge, KeptWords? kept)
{
    /// <summary>After so many words the rules' verdict is taken as sure, so that no sentence waits for long.</summary>
    private const int LongestStretch = 400;

    private const int MostDigitsInListNumber = 2;

    // Chinese and Japanese marks come after this, and take no space after them.
    private const char IdeographicSpace = '\u3000';

    private readonly WordMender mender = new(judge, kept);

    /// <summary>Where the open sentence's later lines start, each with the role of the word before it.</summary>
    private readonly List<Join> joins = [];
    private SentenceBuffer sentence = new();

    // The role of the open sentence's last word, as far as it bears on the sentence's end.
    private WordRole ending;
    private bool endsInEllipsis;
    private int sentenceCount;

    /// <summary>The index in the buffer at which the rules last started a sentence.</summary>
    private int ruleStart;

    /// <summary>Finished sentences. Hand them back to <see cref="Buffers"/>.</summary>
    public List<SentenceBuffer> Finished { get; } = [];

    /// <summary>That of the thread that is splitting.</summary>
    public BufferPool Buffers { get; set; } = new();

    /// <summary>The file and the object that finished sentences are marked with.</summary>
    public string? Path { get; set; }

    public object? Source { get; set; }

    /// <summary>Where the document's characters stand in their file; null when they stand as they are.</summary>
    public SourceMap? Map { get; set; }

    /// <summary>Whether the text is in lines that stand alone, inside which only punctuation ends a sentence.</summary>
    public bool IsInRecords { get; set; }

    public TextSlice LastWord => sentence.Count == 0 ? new TextSlice([], 0, 0) : sentence[sentence.Count - 1];

    /// <summary>Whether the last word is an abbreviation that needs the next word, such as "Dr.".</summary>
    public bool AwaitsName => ending == WordRole.Title;

    /// <summary>Whether there is no open sentence, or its last word is a full stop or the like.</summary>
    public bool HasEnded =>
        sentence.Count == 0 || (ending is WordRole.Terminator or WordRole.Closer && !endsInEllipsis);

    private bool IsFull
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => sentence.Count >= Limits.SentenceWords || sentence.CharCount >= Limits.SentenceCharacters;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(TextSlice word, WordRole role, int line, int column, int offset)
    {
        if (role != WordRole.Plain || ending != WordRole.Plain || IsFull)
        {
            Decide(word, role);
            sentence.Add(word, line, column, offset);
            sentence.Places[sentence.Count - 1].Role = ending;
            return;
        }

        sentence.Add(word, line, column, offset);
    }

    /// <summary>Adds a word that counts as a name, however it is spelled.</summary>
    public void AddName(TextSlice name, int line, int column, int offset)
    {
        // After a space, it may start a sentence as a capitalised name would.
        bool isSpaced = sentence.Count > 0 && sentence.Places[sentence.Count - 1].SpaceAfter;
        Decide(new TextSlice(isSpaced ? "Name" : "name"), WordRole.Plain);
        sentence.Add(name, line, column, offset);
        sentence.MarkName();
    }

    public void MarkSpace() => sentence.MarkSpace();

    /// <summary>Notes that the next word is on a new line, which carries on the open sentence.</summary>
    public void MarkJoin() => joins.Add(new Join(sentence.Count, ending));

    /// <summary>Makes a sentence of each line of the open sentence. The last stays open.</summary>
    public void UndoJoins()
    {
        if (joins.Count == 0)
        {
            return;
        }

        SentenceBuffer joined = sentence;
        WordRole lastEnding = ending;
        Join[] lineStarts = [.. joins];
        sentence = Buffers.Take();
        int first = 0;
        foreach (Join join in lineStarts)
        {
            // The period of a "no." that no number followed has been detached since.
            bool hasLostPeriod = join.Ending == WordRole.AbbreviationBeforeNumber && joined[join.Word - 1].Last != '.';
            int end = hasLostPeriod ? join.Word + 1 : join.Word;
            sentence.AddFrom(joined, first, end);
            ending = hasLostPeriod ? WordRole.Terminator : join.Ending;
            EndSentence();
            first = end;
        }

        sentence.AddFrom(joined, first, joined.Count);
        ending = lastEnding;
        Buffers.Recycle(joined);
    }

    public void EndSentence()
    {
        joins.Clear();
        ruleStart = 0;
        if (sentence.Count == 0)
        {
            return;
        }

        if (ending is WordRole.Abbreviation or WordRole.AbbreviationBeforeNumber)
        {
            sentence.DetachPeriod();
        }

        Cut(sentence);
        sentence = Buffers.Take();
        ending = WordRole.Plain;
    }

    public void EndDocument()
    {
        EndSentence();
        sentenceCount = 0;
        Map = null;
    }

    /// <summary>Gives a sentence its number and place, and counts it as finished.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PassOn(SentenceBuffer finished)
    {
        if (Map is not null)
        {
            finished.Relocate(Map);
        }

        sentenceCount++;
        finished.Number = sentenceCount;
        finished.Path = Path;
        finished.Source = Source;
        Finished.Add(finished);
    }

    /// <summary>Ends the open sentence if the word starts a new one, and notes what the word itself may end.</summary>
    [MethodImpl(Jit.Hot)]
    private void Decide(TextSlice word, WordRole role)
    {
        char first = word[0];
        if (ending == WordRole.AbbreviationBeforeNumber && !IsDigit(first) && first is not ('#' or ','))
        {
            // No number came, so the period was a sentence's.
            sentence.DetachPeriod();
            ending = WordRole.Terminator;
            endsInEllipsis = false;
        }

        bool isSpaced = sentence.Count > 0 && sentence.Places[sentence.Count - 1].SpaceAfter;
        bool hasEnded = ending is WordRole.Terminator or WordRole.Closer or WordRole.Emoticon;
        bool closesEnding = role == WordRole.Closer && (!isSpaced || first is ')' or ']' or '”');
        bool trailsEnding = hasEnded && (closesEnding || role is WordRole.Terminator or WordRole.Emoticon);
        if (IsFull)
        {
            EndSentence();
        }
        else if (!trailsEnding && StartsSentence(word, isSpaced))
        {
            EndByRules(word, isSpaced);
        }

        if (role == WordRole.Terminator)
        {
            endsInEllipsis = first == '…' || (word.Length > 1 && word.Count('.') == word.Length);
        }
        else if (role == WordRole.Emoticon)
        {
            endsInEllipsis = false;
        }

        // The period of a list number ("1.") and the bracket of a mere aside end nothing.
        bool followsFirstWord = sentence.Count == ruleStart + 1 && !sentence.Places[ruleStart].IsName;
        bool numbersItem = role == WordRole.Terminator && followsFirstWord && word.Is(".") && IsListNumber(LastWord);
        bool closesAside = role == WordRole.Closer && !trailsEnding;
        ending = numbersItem || closesAside ? WordRole.Plain : role;
    }

    private void EndByRules(TextSlice next, bool isSpaced)
    {
        // The judge has learned from text with spaces, so the marks of Chinese and Japanese are left to the rules.
        bool isSure = LastWord.Last > IdeographicSpace || (isSpaced && Gaps.IsSureEnd(sentence, next));
        if (isSure || (isSpaced && sentence.Count >= LongestStretch))
        {
            EndSentence();
            return;
        }

        sentence.Places[sentence.Count - 1].RulesEndHere = true;
        ruleStart = sentence.Count;
        joins.Clear();
    }

    /// <summary>Asks the judge at each doubtful gap, and finishes the sentences that result.</summary>
    [MethodImpl(Jit.Hot)]
    private void Cut(SentenceBuffer stretch)
    {
        int first = 0;
        for (int last = 0; last < stretch.Count - 1; last++)
        {
            if (!Gaps.IsDoubtful(stretch, first, last, asksUnmarked: !IsInRecords))
            {
                continue;
            }

            if (judge.EndsSentence(stretch, first, last))
            {
                FinishPart(stretch, first, last + 1);
                first = last + 1;
            }
            else if (last > first && Gaps.IsDot(stretch, last))
            {
                // The three words become one, and the gap after that one comes next.
                stretch.Join(last - 1, last + 1);
                last -= 2;
            }
        }

        if (first == 0)
        {
            Finish(stretch);
            return;
        }

        FinishPart(stretch, first, stretch.Count);
        Buffers.Recycle(stretch);
    }

    private void FinishPart(SentenceBuffer stretch, int first, int end)
    {
        SentenceBuffer part = Buffers.Take();
        part.AddFrom(stretch, first, end);

        // As in UD, the period that closes a sentence is a word, even when an abbreviation shares it.
        if (stretch.Places[end - 1].Role == WordRole.Abbreviation)
        {
            part.DetachPeriod();
        }

        Finish(part);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Finish(SentenceBuffer finished)
    {
        mender.Mend(finished);
        PassOn(finished);
    }

    private static bool IsListNumber(TextSlice word) => word.Length <= MostDigitsInListNumber && word.All(IsDigit);

    private bool StartsSentence(TextSlice word, bool isSpaced)
    {
        char first = word[0];
        if (first is ',' or ';' or ':')
        {
            return false;
        }

        return ending switch
        {
            WordRole.Terminator when endsInEllipsis => isSpaced && char.IsUpper(first) && !word.Is("i"),
            WordRole.Terminator => isSpaced || char.IsUpper(first) || LastWord.Last > IdeographicSpace,
            WordRole.Closer => isSpaced && !char.IsLower(first) && first is not ('-' or '—' or '–'),
            WordRole.Emoticon => char.IsUpper(first) || LastWordFollowsTerminator(),
            WordRole.Abbreviation => StartsSentenceAfterAbbreviation(word),
            _ => false,
        };
    }

    private bool LastWordFollowsTerminator() => sentence.Count > 1 && IsTerminator(sentence[sentence.Count - 2].Last);

    /// <summary>Names follow abbreviations too, so a capital letter alone is not enough.</summary>
    private bool StartsSentenceAfterAbbreviation(TextSlice word)
    {
        bool isCapitalized = char.IsUpper(word[0]) && !char.IsUpper(word[1]);
        return isCapitalized && (EnglishWords.Openers.Contains(word) || word.Is("i") || LastWord.Is("etc."));
    }

    private readonly record struct Join(int Word, WordRole Ending);
}
