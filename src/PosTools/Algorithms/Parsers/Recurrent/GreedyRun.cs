using System.Runtime.CompilerServices;
using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Linear;
using PosTools.Learning.Parsing;
using static PosTools.Algorithms.Parsers.Recurrent.ParserWeights;

namespace PosTools.Algorithms.Parsers.Recurrent;

/// <summary>Parses one sentence, taking at each step the move that the network scores highest.</summary>
internal sealed class GreedyRun
{
    private readonly ParserWeights weights;
    private readonly sbyte[] encoded;
    private readonly ArcHybridState state;
    private readonly StepView view;
    private readonly short[] hiddenSums = new short[HiddenWidth];
    private readonly sbyte[] hidden = new sbyte[HiddenWidth];
    private readonly int[] sums = new int[ScalarKernels.BlockOutputs];
    private readonly ScoredTree tree;

    public GreedyRun(ParserWeights weights, int[] wordRows, sbyte[] encoded)
    {
        int count = (wordRows.Length / WordRows.PerWord) - 1;
        this.weights = weights;
        this.encoded = encoded;
        state = new ArcHybridState(count);
        view = new StepView(state, wordRows);
        tree = new ScoredTree(state.Heads, weights.Relations.Length);
    }

    /// <param name="moves">Receives the moves taken; null when nobody asks.</param>
    [MethodImpl(Jit.Hot)]
    public ScoredTree Parse(List<Move>? moves)
    {
        while (!state.IsFinished)
        {
            if (state.IsStackEmpty)
            {
                moves?.Add(Move.Shift);
                state.Apply(Move.Shift);
                continue;
            }

            ComputeHidden();
            Move move = BestMove();
            if (move != Move.Shift)
            {
                ScoreRelations(move == Move.Left ? weights.LeftRelations : weights.RightRelations, state.Stack(0));
            }

            moves?.Add(move);
            state.Apply(move);
        }

        return tree;
    }

    [MethodImpl(Jit.Hot)]
    private void ComputeHidden()
    {
        view.Look();
        Array.Clear(hiddenSums, 0, HiddenWidth);
        for (int place = 0; place < StepView.WordCount; place++)
        {
            int word = view.Words[place];
            if (word != StepView.NoWord)
            {
                int start = (word * SentenceEncoder.Width) + (place * HiddenWidth);
                Kernels.Add(hiddenSums, 0, encoded, start, HiddenWidth);
            }
        }

        foreach (int fact in view.Facts)
        {
            Kernels.Add(hiddenSums, 0, weights.Facts, fact * HiddenWidth, HiddenWidth);
        }

        Kernels.Activate(hiddenSums, 0, hidden, 0, HiddenWidth);
    }

    [MethodImpl(Jit.Hot)]
    private Move BestMove()
    {
        weights.Moves.Multiply(hidden, 0, sums);
        Move best = Move.Shift;
        int bestScore = int.MinValue;
        for (Move move = Move.Shift; move <= Move.Right; move++)
        {
            int score = weights.Moves.Score(sums[(int)move], (int)move);
            if (score > bestScore && state.Allows(move))
            {
                best = move;
                bestScore = score;
            }
        }

        return best;
    }

    [MethodImpl(Jit.Hot)]
    private void ScoreRelations(IntegerLayer layer, int word)
    {
        layer.Multiply(hidden, 0, sums);
        int[] scores = tree.Scores;
        int start = word * tree.RelationCount;
        int best = 0;
        int bestScore = int.MinValue;
        for (int relation = 0; relation < tree.RelationCount; relation++)
        {
            int score = layer.Score(sums[relation], relation);
            scores[start + relation] = score;
            if (score > bestScore)
            {
                best = relation;
                bestScore = score;
            }
        }

        tree.Relations[word] = best;
        view.NoteRelation(word, best);
    }
}
