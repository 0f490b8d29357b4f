using PosTools.Ground.Storage;
using PosTools.Parts.Linear;
using PosTools.Parts.Models;
using PosTools.Parts.Parsing;

namespace PosTools.Algorithms.TransitionParsing;

/// <summary>A greedy shift-reduce parser: at each step a perceptron picks one of three moves. Its time is linear in the sentence.</summary>
internal sealed class TransitionParser(TagSet tagSet, FeatureWeights weights, RelationLabeller labeller)
    : ParsingModel(tagSet)
{
    private const int Moves = 3;
    private const float Margin = 60;

    public override string Algorithm => "Transition";

    public static TransitionParser Read(TagSet tagSet, ModelReader reader) =>
        new(tagSet, FeatureWeights.Read(reader, Moves), RelationLabeller.Read(reader));

    public static TransitionParser Train(Treebank treebank)
    {
        var learner = new AveragedPerceptron(Moves);
        var features = new FeatureList();
        foreach ((int epoch, Treebank.Example sentence) in treebank.Epochs(14))
        {
            for (var state = new ArcHybridState(sentence.Words.Count); !state.IsFinished; )
            {
                TransitionFeatures.Describe(sentence.Words, state, features);
                float[] scores = learner.Score(features.Hashes, features.Count);
                int[] costs =
                [
                    .. Enumerable
                        .Range(0, Moves)
                        .Select(move =>
                            state.Allows((Move)move) ? state.Cost((Move)move, sentence.Tree.Heads) : int.MaxValue
                        ),
                ];
                int least = costs.Min();
                int right = Best(scores, move => costs[move] == least);
                int wrong = Best(scores, move => costs[move] > least && costs[move] < int.MaxValue);
                learner.Learn(
                    features.Hashes,
                    features.Count,
                    right,
                    wrong,
                    wrong >= 0 && scores[right] - scores[wrong] < Margin
                );

                // After the first pass it follows its own mistakes, and so learns to recover from them.
                state.Apply((Move)(epoch > 0 && wrong >= 0 && scores[wrong] > scores[right] ? wrong : right));
            }
        }

        return new TransitionParser(
            treebank.TagSet,
            learner.Average(1, smallest: treebank.Pruning * 2.5f),
            RelationLabeller.Train(treebank)
        );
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

    public override void Write(ModelWriter writer)
    {
        weights.Write(writer);
        labeller.Write(writer);
    }

    private static int Best(float[] scores, Func<int, bool> isEligible)
    {
        int best = -1;
        for (int move = 0; move < Moves; move++)
        {
            best = isEligible(move) && (best < 0 || scores[move] > scores[best]) ? move : best;
        }

        return best;
    }
}
