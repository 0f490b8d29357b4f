using System.Runtime.CompilerServices;
using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Linear;
using PosTools.Text.Splitting;

namespace PosTools.Algorithms.Splitters.Boundaries;

/// <summary>
/// Describes the gap after a word by the three words on each side and the sentence so far, as rows of the model's
/// weights. Each feature is joined with the question that is asked. Saved models depend on their order.
/// </summary>
internal sealed class GapFeatures(FlatTable traits)
{
    public const int RowBits = 18;
    public const int RowCount = 1 << RowBits;

    private const int MostFeatures = 80;
    private const int Reach = 3;

    private uint question;

    private enum Question : uint
    {
        /// <summary>For a feature that all questions about ends share.</summary>
        AnyEnd,
        Unmarked,
        MarkThatRulesPass,
        MarkThatRulesEnd,
        Abbreviation,
        Dot,
        Contraction,
    }

    public int[] Rows { get; } = new int[MostFeatures];

    public int Count { get; private set; }

    /// <summary>
    /// Does the sentence that starts at word <paramref name="first"/> end with <paramref name="last"/>?
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public void ReadEnd(SentenceBuffer words, int first, int last)
    {
        Question asked = QuestionAt(words, last);
        var near = new Neighbours(this, words, first, last);
        Start(asked);
        AddEach(near);
        AddAfter(near);
        AddBefore(near);
        AddAcross(near);

        WordView opening = ViewOf(words, first, first);
        uint length = StepOf(last - first + 1);
        uint wordsLeft = StepOf(words.Count - last - 1);
        Add(opening.Word);
        Add(opening.Shape, near.Next.Shape, near.Last.Shape);
        Add(opening.Word, length, near.Last.Shape);
        Add(length, near.Next.Case);
        Add(length, near.Last.Shape);
        Add(length, opening.Tag, near.Last.Tag);
        Add(length, wordsLeft);
        Add(wordsLeft, near.Next.Case);
        Add(wordsLeft, ViewOf(words, first, words.Count - 1).Shape, near.Last.Shape);

        // What starts a sentence is much the same whatever ends the one before.
        question = (uint)Question.AnyEnd;
        Add(near.Next.Word, near.Next.Shape);
        Add(near.Next.Case, (uint)near.Next.Traits.Starts);
        Add(near.Next.Case, near.Next.Tag, near.SecondNext.Tag);
    }

    /// <summary>The same question for a treebank's tokens, where no rules have looked at quotes and brackets.</summary>
    public void ReadEndOfTokens(SentenceBuffer tokens, int first, int last)
    {
        ReadEnd(tokens, first, last);
        question = (uint)QuestionAt(tokens, last);
        var near = new Neighbours(this, tokens, first, last);
        var open = OpenMarks.In(tokens, first, last);
        uint spacing = (tokens.Places[last].SpaceAfter ? 1u : 0u) + (tokens.Places[last + 1].SpaceAfter ? 2u : 0u);
        Add(spacing, near.Next.Shape);
        Add(spacing, near.Last.Shape, near.Next.Shape);
        Add(open.Quotes, near.Next.Shape, spacing);
        Add(open.Quotes, near.Last.Shape);
        Add(open.Brackets);
        Add(open.Brackets, near.Last.Shape, near.Next.Shape);
        Add(near.Last.Tag);
        Add(near.Last.Tag, near.Next.Case);
        Add(near.Last.Tag, near.Next.Tag, near.SecondNext.Shape);
    }

    /// <summary>Is the word two words?</summary>
    public void ReadContraction(SentenceBuffer sentence, int word)
    {
        var near = new Neighbours(this, sentence, first: 0, word);
        Start(Question.Contraction);

        // "Its" and "lets" have nothing in common.
        question += near.Last.Word;
        AddEach(near);
        AddAfter(near);
        Add(near.SecondLast.Tag, near.Next.Tag, near.SecondNext.Tag);
        Add(near.SecondLast.Word, near.Next.Tag);
        Add(near.Next.Ending, near.SecondNext.Tag);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Question QuestionAt(SentenceBuffer words, int last) =>
        words.Places[last] switch
        {
            { Role: WordRole.Plain } => Question.Unmarked,
            { Role: WordRole.Abbreviation } => Question.Abbreviation,
            { RulesEndHere: false } => Question.MarkThatRulesPass,
            _ => Gaps.IsDot(words, last) ? Question.Dot : Question.MarkThatRulesEnd,
        };

    /// <summary>Small counts are told apart, and large ones only roughly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint StepOf(int count) =>
        count switch
        {
            <= 4 => (uint)count,
            <= 7 => 5,
            <= 12 => 6,
            <= 24 => 7,
            _ => 8,
        };

    [MethodImpl(Jit.Hot)]
    private WordView ViewOf(SentenceBuffer words, int first, int word) =>
        word < first || word >= words.Count ? WordView.Edge : WordView.Of(words[word], traits);

    private void Start(Question asked)
    {
        question = (uint)asked;
        Count = 0;
        Add(0);
    }

    [MethodImpl(Jit.Hot)]
    private void AddEach(in Neighbours near)
    {
        AddWord(near.ThirdLast);
        AddWord(near.SecondLast);
        AddWord(near.Last);
        AddWord(near.Next);
        AddWord(near.SecondNext);
        AddWord(near.ThirdNext);
    }

    [MethodImpl(Jit.Hot)]
    private void AddWord(in WordView word)
    {
        Add(word.Word);
        Add(word.Case);
        Add(word.Tag, word.Shape);
    }

    [MethodImpl(Jit.Hot)]
    private void AddAfter(in Neighbours near)
    {
        Add(near.Next.Case, (uint)near.Next.Traits.Starts);
        Add(near.Next.Case, near.SecondNext.Case);
        Add(near.Next.Tag, near.SecondNext.Tag);
        Add(near.Next.Tag, near.SecondNext.Tag, near.ThirdNext.Tag);
        Add(near.Next.Word, near.SecondNext.Tag);
        Add(near.Next.Word, near.SecondNext.Word);
        Add(near.Next.Ending, near.Next.Tag);
    }

    /// <summary>Where the last word is a period, the one before it may be an abbreviation.</summary>
    [MethodImpl(Jit.Hot)]
    private void AddBefore(in Neighbours near)
    {
        uint isCommon = near.SecondLast.Traits.IsCommon ? 1u : 0u;
        Add(near.Last.Shape, (uint)near.Last.Traits.Ends);
        Add(near.SecondLast.Tag, near.Last.Tag);
        Add(near.ThirdLast.Tag, near.SecondLast.Tag, near.SecondNext.Tag);
        Add(near.SecondLast.Word, near.Last.Word);
        Add(near.SecondLast.Shape + isCommon, near.SecondLast.Length, near.Next.Shape);
        Add(near.ThirdLast.Shape, near.SecondLast.Length, near.Next.Shape);
        Add(near.SecondLast.Case, (uint)near.SecondLast.Traits.Ends, near.Next.Shape);
    }

    [MethodImpl(Jit.Hot)]
    private void AddAcross(in Neighbours near)
    {
        Add(near.Last.Case, near.Next.Case);
        Add(near.Last.Word, near.Next.Case);
        Add(near.Last.Shape, near.Next.Word);
        Add(near.Last.Word, near.Next.Word);
        Add(near.Last.Tag, near.Next.Tag, near.Next.Shape);
        Add((uint)near.Last.Traits.Ends, (uint)near.Next.Traits.Starts, near.Next.Case);
        Add(near.SecondLast.Case, near.Last.Shape, near.Next.Case);
        Add(near.Last.Shape, near.Next.Shape, near.SecondNext.Shape);

        // After a question in quotes may come who asked it.
        uint marks = near.SecondLast.Shape + near.Last.Shape;
        Add(marks, near.SecondNext.Word);
        Add(marks, near.SecondNext.Ending, near.ThirdNext.Shape);
        Add(marks, near.ThirdNext.Ending, near.SecondNext.Shape);
    }

    [MethodImpl(Jit.Hot | MethodImplOptions.NoInlining)]
    private void Add(uint first, uint second, uint third) => Add(Atom.Mix(first, second), third);

    [MethodImpl(Jit.Hot | MethodImplOptions.NoInlining)]
    private void Add(uint first, uint second) => Add(Atom.Mix(first, second));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(uint value)
    {
        uint template = (question * MostFeatures) + (uint)Count;
        Rows[Count] = (int)(Atom.Mix(template, value) % RowCount);
        Count++;
    }

    /// <summary>The words round a gap.</summary>
    private readonly struct Neighbours(GapFeatures features, SentenceBuffer words, int first, int last)
    {
        public readonly WordView ThirdLast = features.ViewOf(words, first, last - 2);
        public readonly WordView SecondLast = features.ViewOf(words, first, last - 1);
        public readonly WordView Last = features.ViewOf(words, first, last);
        public readonly WordView Next = features.ViewOf(words, first, last + 1);
        public readonly WordView SecondNext = features.ViewOf(words, first, last + 2);
        public readonly WordView ThirdNext = features.ViewOf(words, first, last + Reach);
    }
}
