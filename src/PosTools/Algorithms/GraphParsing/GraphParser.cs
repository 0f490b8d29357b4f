using PosTools.Ground.Storage;
using PosTools.Parts.Decoding;
using PosTools.Parts.Linear;
using PosTools.Parts.Models;
using PosTools.Parts.Parsing;

namespace PosTools.Algorithms.GraphParsing;

/// <summary>Scores every arc by itself, and takes the best spanning tree. Unlike the transition parser, it can give crossing arcs.</summary>
internal sealed class GraphParser(TagSet tagSet, FeatureWeights weights, RelationLabeller labeller)
    : ParsingModel(tagSet)
{
    /// <summary>Longer arcs are not considered, which keeps the time linear in a very long sentence.</summary>
    private const int LongestArc = 40;
    private const float Margin = 40;

    public override string Algorithm => "Graph";

    public static GraphParser Read(TagSet tagSet, ModelReader reader) =>
        new(tagSet, FeatureWeights.Read(reader, 1), RelationLabeller.Read(reader));

    /// <summary>The structured perceptron: decode with the wrong arcs given a head start, then move towards the gold tree.</summary>
    public static GraphParser Train(Treebank treebank)
    {
        var learner = new AveragedPerceptron(1);
        var features = new FeatureList();
        foreach ((_, Treebank.Example sentence) in treebank.Epochs(5))
        {
            var arcs = new ArcFeatures(sentence.Words);
            int[] gold = sentence.Tree.Heads;
            int[] heads = SpanningTree.Best(sentence.Words.Count, LongestArc, (head, dependent) =>
            {
                arcs.Describe(head, dependent, features);
                return learner.Score(features.Hashes, features.Count)[0] + (gold[dependent] == head ? 0 : Margin);
            });
            learner.Advance();
            foreach (int word in Enumerable.Range(1, sentence.Words.Count).Where(word => heads[word] != gold[word]))
            {
                arcs.Describe(gold[word], word, features);
                learner.Update(features.Hashes, features.Count, 0, +1);
                arcs.Describe(heads[word], word, features);
                learner.Update(features.Hashes, features.Count, 0, -1);
            }
        }

        return new GraphParser(
            treebank.TagSet,
            learner.Average(1, smallest: treebank.Pruning * 2.5f),
            RelationLabeller.Train(treebank)
        );
    }

    public override DependencyTree Parse(ParserInput sentence)
    {
        var words = new ParseWords(sentence);
        var arcs = new ArcFeatures(words);
        var features = new FeatureList();
        float[] score = new float[1];
        return labeller.Label(words, SpanningTree.Best(words.Count, LongestArc, (head, dependent) =>
            {
                arcs.Describe(head, dependent, features);
                weights.Score(features, score);
                return score[0];
            }));
    }

    public override void Write(ModelWriter writer)
    {
        weights.Write(writer);
        labeller.Write(writer);
    }
}
