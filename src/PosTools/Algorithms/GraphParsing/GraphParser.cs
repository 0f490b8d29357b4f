using PosTools.Ground.Storage;
using PosTools.Parts.Decoding;
using PosTools.Parts.Linear;
using PosTools.Parts.Models;
using PosTools.Parts.Parsing;

namespace PosTools.Algorithms.GraphParsing;

/// <summary>
/// Scores every arc by itself, and takes the best spanning tree. Unlike the transition parser, it can give crossing
/// arcs.
/// </summary>
internal sealed class GraphParser(TagSet tagSet, FeatureWeights weights, RelationLabeller labeller)
    : ParsingModel(tagSet)
{
    /// <summary>Longer arcs are not considered, which keeps the time linear in a very long sentence.</summary>
    private const int LongestArc = 40;

    /// <summary>The head start of a wrong arc in training.</summary>
    private const float Margin = 40;
    private const int UsualEpochs = 5;

    /// <summary>Smaller averaged weights are dropped, once the treebank is large.</summary>
    private const float SmallestWeight = 2.5f;

    public override string Algorithm => "Graph";

    public static GraphParser Read(TagSet tagSet, ModelReader reader) =>
        new(tagSet, FeatureWeights.Read(reader, 1), RelationLabeller.Read(reader));

    /// <summary>
    /// The structured perceptron: decode with the wrong arcs given a head start, then move towards the gold tree.
    /// </summary>
    public static GraphParser Train(Treebank treebank)
    {
        var learner = new AveragedPerceptron(1);
        var features = new FeatureList();
        foreach ((_, Treebank.Example sentence) in treebank.Epochs(UsualEpochs))
        {
            var arcs = new ArcFeatures(sentence.Words);
            int[] gold = sentence.Tree.Heads;
            double ScoreWithMargin(int head, int dependent)
            {
                arcs.Describe(head, dependent, features);
                float score = learner.Score(features.Hashes, features.Count)[0];
                float headStart = gold[dependent] == head ? 0 : Margin;
                return score + headStart;
            }

            int[] heads = SpanningTree.Best(sentence.Words.Count, LongestArc, ScoreWithMargin);
            learner.Advance();
            for (int word = 1; word <= sentence.Words.Count; word++)
            {
                if (heads[word] == gold[word])
                {
                    continue;
                }

                arcs.Describe(gold[word], word, features);
                learner.Update(features.Hashes, features.Count, 0, +1);
                arcs.Describe(heads[word], word, features);
                learner.Update(features.Hashes, features.Count, 0, -1);
            }
        }

        FeatureWeights averaged = learner.Average(1, smallest: treebank.Pruning * SmallestWeight);
        return new GraphParser(treebank.TagSet, averaged, RelationLabeller.Train(treebank));
    }

    public override DependencyTree Parse(ParserInput sentence)
    {
        var words = new ParseWords(sentence);
        var arcs = new ArcFeatures(words);
        var features = new FeatureList();
        float[] score = new float[1];
        double ScoreArc(int head, int dependent)
        {
            arcs.Describe(head, dependent, features);
            weights.Score(features, score);
            return score[0];
        }

        int[] heads = SpanningTree.Best(words.Count, LongestArc, ScoreArc);
        return labeller.Label(words, heads);
    }

    public override void Write(ModelWriter writer)
    {
        weights.Write(writer);
        labeller.Write(writer);
    }
}
