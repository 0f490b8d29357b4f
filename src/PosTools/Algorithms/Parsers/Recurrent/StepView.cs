using System.Runtime.CompilerServices;
using PosTools.Learning.Parsing;

namespace PosTools.Algorithms.Parsers.Recurrent;

/// <summary>
/// What the network sees before a move: three words, and some facts about the tree so far. Saved models depend on
/// their order.
/// </summary>
/// <param name="state">The parse under way.</param>
/// <param name="wordRows">The sentence's <see cref="WordRows"/>.</param>
internal sealed class StepView(ArcHybridState state, int[] wordRows)
{
    public const int WordCount = 3;
    public const int FactCount = 8;

    /// <summary>Each fact has this many rows to itself, enough for a relation or a tag.</summary>
    public const int RowsForFact = WordRows.TagRows;

    /// <summary>Stands in <see cref="Words"/> where the stack is too short.</summary>
    public const int NoWord = -1;

    private const int LongestCountedDistance = 12;

    /// <summary>For each attached word, its relation's number from 1. Past the last word there is always 0.</summary>
    private readonly int[] relations = new int[state.Heads.Length + 1];

    /// <summary>The two top words of the stack and the next one, from 0. The root follows the last word.</summary>
    public int[] Words { get; } = new int[WordCount];

    public int[] Facts { get; } = new int[FactCount];

    public void NoteRelation(int word, int relation) => relations[word] = relation + 1;

    /// <summary>Brings the view up to date. The stack must not be empty.</summary>
    [MethodImpl(Jit.Hot)]
    public void Look()
    {
        int none = state.Heads.Length;
        int top = state.Stack(0);
        int under = state.Stack(1);
        int third = state.Stack(2);
        int next = state.Next;
        Words[0] = under == none ? NoWord : under - 1;
        Words[1] = top - 1;
        Words[2] = next - 1;

        int[] facts = Facts;
        facts[0] = relations[state.Leftmost[top]];
        facts[1] = relations[state.Rightmost[top]];
        facts[2] = relations[state.Leftmost[under]];
        facts[3] = relations[state.Rightmost[under]];
        facts[4] = relations[state.Leftmost[next]];
        facts[5] = third == none ? 0 : wordRows[((third - 1) * WordRows.PerWord) + WordRows.FineTag];
        facts[6] = under == none ? 0 : Math.Min(top - under, LongestCountedDistance);
        facts[7] = Math.Min(next - top, LongestCountedDistance);
        for (int i = 0; i < facts.Length; i++)
        {
            facts[i] += i * RowsForFact;
        }
    }
}
