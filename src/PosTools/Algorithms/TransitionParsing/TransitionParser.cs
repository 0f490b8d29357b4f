using PosTools.Ground.Storage;
using PosTools.Parts.Linear;
using PosTools.Parts.Models;
using PosTools.Parts.Parsing;

namespace PosTools.Algorithms.TransitionParsing;

/// <summary>
/// A greedy shift-reduce parser: at each step a perceptron picks one of three moves. Its time is linear in the
/// sentence.
/// </summary>
internal sealed class TransitionParser(TagSet tagSet, FeatureWeights weights, RelationLabeller labeller)
    : ParsingModel(tagSet)
{
    private const int Moves = 3;
    private const int NoMove = -1;
    private const int Forbidden = int.MaxValue;
    private const int UsualEpochs = 14;

    /// <summary>Training goes on until the right move leads the wrong one by this much.</summary>
    private const float Margin = 60;

    /// <summary>Smaller averaged weights are dropped, once the treebank is large.</summary>
    private const float SmallestWeight = 2.5f;

    public override string Algorithm => "Transition";

    public static TransitionParser Read(TagSet tagSet, ModelReader reader) =>
        new(tagSet, FeatureWeights.Read(reader, Moves), RelationLabeller.Read(reader));

    public static TransitionParser Train(Treebank treebank)
    {
        var learner = new AveragedPerceptron(Moves);
        var features = new FeatureList();
        foreach ((int epoch, Treebank.Example sentence) in treebank.Epochs(UsualEpochs))
        {
            var state = new ArcHybridState(sentence.Words.Count);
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
                bool followsMistake = epoch > 0 && wrong != NoMove && scores[wrong] > scores[right];
                state.Apply((Move)(followsMistake ? wrong : right));
            }
        }

        FeatureWeights averaged = learner.Average(1, smallest: treebank.Pruning * SmallestWeight);
        return new TransitionParser(treebank.TagSet, averaged, RelationLabeller.Train(treebank));
    }

    public override DependencyTree Parse(ParserInput sentence)
    {
        var words = new ParseWords(sentence);
        var state = new ArcHybridState(words.Count);
        var features = new FeatureList();
        float[] scores = new float[Moves];
        Func<int, bool> isAllowed = move => state.Allows((Move)move);
        while (!state.IsFinished)
        {
            TransitionFeatures.Describe(words, state, features);
            weights.Score(features, scores);
            state.Apply((Move)Best(scores, isAllowed));
        }

        return labeller.Label(words, state.Heads);
    }

    /// <summary>Names the arcs of a tree that was found in another way.</summary>
    public DependencyTree Label(ParserInput sentence, int[] heads) => labeller.Label(new ParseWords(sentence), heads);

    public override void Write(ModelWriter writer)
    {
        weights.Write(writer);
        labeller.Write(writer);
    }

    private static int[] Costs(ArcHybridState state, int[] gold)
    {
        int[] costs = new int[Moves];
        for (int move = 0; move < Moves; move++)
        {
            costs[move] = state.Allows((Move)move) ? state.Cost((Move)move, gold) : Forbidden;
        }

        return costs;
    }

    private static int Best(float[] scores, Func<int, bool> isEligible)
    {
        int best = NoMove;
        for (int move = 0; move < Moves; move++)
        {
            if (isEligible(move) && (best == NoMove || scores[move] > scores[best]))
            {
                best = move;
            }
        }

        return best;
    }
}
