using PosTools.Infrastructure.Storage;
using PosTools.Learning.Linear;
using PosTools.Learning.Models;
using PosTools.Learning.Parsing;

namespace PosTools.Algorithms.Parsers.TransitionBased;

/// <summary>
/// A greedy shift-reduce parser: at each step a perceptron picks one of its system's moves. Its time is linear in
/// the sentence.
/// </summary>
internal sealed class TransitionParser(
    TagSet tagSet,
    TransitionSystem system,
    FeatureWeights weights,
    RelationLabeller labeller
) : ShiftReduceModel(tagSet, system)
{
    private const int NoMove = -1;
    private const int Forbidden = int.MaxValue;
    private const int UsualEpochs = 14;

    /// <summary>Training goes on until the right move leads the wrong one by this much.</summary>
    private const float Margin = 60;

    /// <summary>Smaller averaged weights are dropped, once the treebank is large.</summary>
    private const float SmallestWeight = 2.5f;

    /// <summary>Weights fit only the system that they were learned in, so each has its own name in a file.</summary>
    public override string Algorithm =>
        Transitions == TransitionSystem.ArcHybrid ? "Transition" : Transitions.ToString();

    public static TransitionParser Read(
        TagSet tagSet,
        ModelReader reader,
        TransitionSystem system = TransitionSystem.ArcHybrid
    ) => new(tagSet, system, FeatureWeights.Read(reader, MoveCountOf(system)), RelationLabeller.Read(reader));

    public static TransitionParser Train(Treebank treebank, TransitionSystem system = TransitionSystem.ArcHybrid)
    {
        var learner = new AveragedPerceptron(MoveCountOf(system));
        var features = new FeatureList();
        foreach ((int epoch, Treebank.Example sentence) in treebank.Epochs(UsualEpochs))
        {
            var state = ParserState.Start(system, sentence.Words.Count);
            while (!state.IsFinished)
            {
                TransitionFeatures.Describe(sentence.Words, state, features);
                float[] scores = learner.Score(features.Hashes, features.Count);
                int[] costs = Costs(state, sentence.Tree.Heads);
                int least = costs.Min();
                int right = Best(scores, move => costs[move] == least);
                int wrong = Best(scores, move => costs[move] > least && costs[move] != Forbidden);
                bool isTooClose = wrong != NoMove && scores[right] - scores[wrong] < Margin;
                learner.Learn(features.Hashes, features.Count, right, wrong, isTooClose);

                // After the first pass it follows its own mistakes, and so learns to recover from them.
                bool explores = epoch > 0 && state.HasDynamicOracle;
                bool followsMistake = explores && wrong != NoMove && scores[wrong] > scores[right];
                state.Apply((Move)(followsMistake ? wrong : right));
            }
        }

        FeatureWeights averaged = learner.Average(1, smallest: treebank.Pruning * SmallestWeight);
        return new TransitionParser(treebank.TagSet, system, averaged, RelationLabeller.Train(treebank));
    }

    public override DependencyTree Parse(ParserInput sentence) => Derive(sentence).Tree;

    public override (DependencyTree Tree, List<Move> Moves) Derive(ParserInput sentence)
    {
        var words = new ParseWords(sentence);
        var state = ParserState.Start(Transitions, words.Count);
        var features = new FeatureList();
        var moves = new List<Move>();
        float[] scores = new float[state.MoveCount];
        Func<int, bool> isAllowed = move => state.Allows((Move)move);
        while (!state.IsFinished)
        {
            TransitionFeatures.Describe(words, state, features);
            weights.Score(features, scores);
            var best = (Move)Best(scores, isAllowed);
            moves.Add(best);
            state.Apply(best);
        }

        return (labeller.Label(words, state.Heads), moves);
    }

    /// <summary>Names the arcs of a tree that was found in another way.</summary>
    public DependencyTree Label(ParserInput sentence, int[] heads) => labeller.Label(new ParseWords(sentence), heads);

    public override void Write(ModelWriter writer)
    {
        weights.Write(writer);
        labeller.Write(writer);
    }

    private static int MoveCountOf(TransitionSystem system) => ParserState.Start(system, count: 0).MoveCount;

    private static int[] Costs(ParserState state, int[] gold)
    {
        int[] costs = new int[state.MoveCount];
        for (int move = 0; move < costs.Length; move++)
        {
            costs[move] = state.Allows((Move)move) ? state.Cost((Move)move, gold) : Forbidden;
        }

        return costs;
    }

    private static int Best(float[] scores, Func<int, bool> isEligible)
    {
        int best = NoMove;
        for (int move = 0; move < scores.Length; move++)
        {
            if (isEligible(move) && (best == NoMove || scores[move] > scores[best]))
            {
                best = move;
            }
        }

        return best;
    }
}
