using PosTools.Algorithms.Parsers.Recurrent;
using PosTools.Learning.Models;
using PosTools.Learning.Parsing;

namespace PosTools.ModelBuilder.Parsing;

/// <summary>A sentence as the student reads it, and the tree that it should find.</summary>
/// <param name="Rows">Its <see cref="WordRows"/>.</param>
/// <param name="Heads">Of each word, from 1.</param>
/// <param name="Relations">The number of each word's relation; negative for one that the student lacks.</param>
internal sealed record TreeLesson(int[] Rows, int[] Heads, int[] Relations)
{
    private static readonly Move[] ByPreference = [Move.Left, Move.Right, Move.Shift];

    public int Length => Heads.Length - 1;

    public static TreeLesson Of(int[] rows, DependencyTree tree, string[] relations) =>
        new(rows, tree.Heads, Array.ConvertAll(tree.Relations, relation => Array.IndexOf(relations, relation)));

    /// <summary>
    /// Gives the view before each move that is a choice, with the move that loses the fewest arcs and the relation that
    /// it makes, or a negative number. So a tree whose arcs cross teaches the nearest one whose arcs do not.
    /// </summary>
    public IEnumerable<(StepView View, Move Move, int Relation)> Steps()
    {
        var state = new ArcHybridState(Length);
        var view = new StepView(state, Rows);
        while (!state.IsFinished)
        {
            if (state.IsStackEmpty)
            {
                state.Apply(Move.Shift);
                continue;
            }

            Move move = CheapestMove(state);
            int top = state.Stack(0);
            int relation = move == Move.Shift ? -1 : Relations[top];
            view.Look();
            yield return (view, move, relation);

            view.NoteRelation(top, relation);
            state.Apply(move);
        }
    }

    private Move CheapestMove(ArcHybridState state)
    {
        Move cheapest = Move.Shift;
        int least = int.MaxValue;
        foreach (Move move in ByPreference)
        {
            int cost = state.Allows(move) ? state.Cost(move, Heads) : int.MaxValue;
            if (cost < least)
            {
                cheapest = move;
                least = cost;
            }
        }

        return cheapest;
    }
}
