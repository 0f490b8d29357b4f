using System.Runtime.CompilerServices;
using PosTools.Ground.Checks;
using PosTools.Words.Spelling;
using static PosTools.Words.Spelling.Characters;

namespace PosTools.Words.Splitting;

/// <summary>Gathers words into sentences. A boundary is decided when the word after it arrives.</summary>
internal sealed class SentenceSplitter
{
    private readonly Stack<SentenceBuffer> spare = new();
    private SentenceBuffer sentence = new();
    private WordRole ending;
    private bool endsInEllipsis;
    private int sentenceCount;

    /// <summary>Finished sentences. Hand them back with <see cref="Recycle"/>.</summary>
    public List<SentenceBuffer> Finished { get; } = [];

    /// <summary>The file and the object that finished sentences are marked with.</summary>
    public string? Path { get; set; }

    public object? Source { get; set; }

    public TextSlice LastWord => sentence.Count == 0 ? new TextSlice([], 0, 0) : sentence[sentence.Count - 1];

    /// <summary>Whether the last word is an abbreviation that needs the next word, such as "Dr.".</summary>
    public bool AwaitsName => ending == WordRole.Title;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(TextSlice word, WordRole role, int line, int column, int offset)
    {
        if (
            role != WordRole.Plain
            || ending != WordRole.Plain
            || sentence.Count >= Limits.SentenceWords
            || sentence.CharCount >= Limits.SentenceCharacters
        )
        {
            Decide(word, role);
        }

        sentence.Add(word, line, column, offset);
    }

    public void MarkSpace() => sentence.MarkSpace();

    public void EndSentence()
    {
        if (sentence.Count == 0)
        {
            return;
        }

        // As in UD, the period that closes a sentence is a word, even when an abbreviation shares it.
        if (ending is WordRole.Abbreviation or WordRole.AbbreviationBeforeNumber)
        {
            sentence.DetachPeriod();
        }

        (sentence.Number, sentence.Path, sentence.Source) = (++sentenceCount, Path, Source);
        Finished.Add(sentence);
        sentence = spare.Count > 0 ? spare.Pop() : new SentenceBuffer();
        ending = WordRole.Plain;
    }

    public void EndDocument()
    {
        EndSentence();
        sentenceCount = 0;
    }

    public void Recycle(List<SentenceBuffer> used)
    {
        foreach (SentenceBuffer buffer in used)
        {
            // A huge buffer is left to the collector, or in time every spare one would be huge.
            if (buffer.Chars.Length <= 4096)
            {
                buffer.Clear();
                spare.Push(buffer);
            }
        }

        used.Clear();
    }

    [MethodImpl(Jit.Hot)]
    private void Decide(TextSlice word, WordRole role)
    {
        if (ending == WordRole.AbbreviationBeforeNumber && !IsDigit(word[0]) && word[0] is not ('#' or ','))
        {
            sentence.DetachPeriod();
            ending = WordRole.Terminator;
            endsInEllipsis = false;
        }

        bool hasEnded = ending is WordRole.Terminator or WordRole.Closer or WordRole.Emoticon;
        bool isSpaced = sentence.Count > 0 && sentence.Places[sentence.Count - 1].SpaceAfter;
        bool trails =
            hasEnded
            && (
                role is WordRole.Terminator or WordRole.Emoticon
                || (role == WordRole.Closer && (!isSpaced || word[0] is ')' or ']' or '”'))
            );
        if (
            (!trails && StartsSentence(word, isSpaced))
            || sentence.Count >= Limits.SentenceWords
            || sentence.CharCount >= Limits.SentenceCharacters
        )
        {
            EndSentence();
        }

        if (role == WordRole.Terminator)
        {
            endsInEllipsis = word[0] == '…' || (word.Length > 1 && word.Count('.') == word.Length);
        }

        // The period of a list number ("1.") and the bracket of a mere aside end nothing.
        bool numbersItem =
            role == WordRole.Terminator
            && word.Is(".")
            && sentence.Count == 1
            && sentence[0].Length <= 2
            && sentence[0].All(IsDigit);
        ending = numbersItem || (role == WordRole.Closer && !trails) ? WordRole.Plain : role;
        endsInEllipsis &= ending != WordRole.Emoticon;
    }

    private bool StartsSentence(TextSlice word, bool isSpaced)
    {
        char first = word[0];
        return first is not (',' or ';' or ':')
            && ending switch
            {
                WordRole.Terminator when endsInEllipsis => isSpaced && char.IsUpper(first) && !word.Is("i"),
                WordRole.Terminator => isSpaced || char.IsUpper(first) || LastWord.Last > '\u3000',
                WordRole.Closer => isSpaced && !char.IsLower(first) && first is not ('-' or '—' or '–'),
                WordRole.Emoticon => char.IsUpper(first)
                    || (sentence.Count > 1 && IsTerminator(sentence[sentence.Count - 2].Last)),
                WordRole.Abbreviation => char.IsUpper(first)
                    && !char.IsUpper(word[1])
                    && (EnglishWords.Openers.Contains(word) || word.Is("i") || LastWord.Is("etc.")),
                _ => false,
            };
    }
}
