using PosTools.Infrastructure.Storage;
using PosTools.Learning.Decoding;
using PosTools.Learning.Linear;
using PosTools.Learning.Models;
using PosTools.Learning.Parsing;

namespace PosTools.Algorithms.Parsers.GraphBased;

/// <summary>
/// Scores every arc by itself, and takes the best tree. As a spanning tree it can have crossing arcs, unlike the
/// transition parser's.
/// </summary>
internal sealed class GraphParser(
    TagSet tagSet,
    GraphDecoder decoder,
    FeatureWeights weights,
    RelationLabeller labeller
) : ParsingModel(tagSet)
{
    /// <summary>Longer arcs are not considered, which keeps the time linear in a very long sentence.</summary>
    private const int LongestArc = 40;

    /// <summary>The head start of a wrong arc in training.</summary>
    private const float Margin = 40;
    private const int UsualEpochs = 5;

    /// <summary>Smaller averaged weights are dropped, once the treebank is large.</summary>
    private const float SmallestWeight = 2.5f;

    public override string Algorithm => decoder == GraphDecoder.SpanningTree ? "Graph" : decoder.ToString();

    public static GraphParser Read(
        TagSet tagSet,
        ModelReader reader,
        GraphDecoder decoder = GraphDecoder.SpanningTree
    ) => new(tagSet, decoder, FeatureWeights.Read(reader, 1), RelationLabeller.Read(reader));

    /// <summary>
    /// The structured perceptron: decode with the wrong arcs given a head start, then move towards the gold tree.
    /// </summary>
    public static GraphParser Train(Treebank treebank, GraphDecoder decoder = GraphDecoder.SpanningTree)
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

            int[] heads = Decode(decoder, sentence.Words.Count, ScoreWithMargin);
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
        return new GraphParser(treebank.TagSet, decoder, averaged, RelationLabeller.Train(treebank));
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

        int[] heads = Decode(decoder, words.Count, ScoreArc);
        return labeller.Label(words, heads);
    }

    public override void Write(ModelWriter writer)
    {
        weights.Write(writer);
        labeller.Write(writer);
    }

    private static int[] Decode(GraphDecoder decoder, int count, Func<int, int, double> score) =>
        decoder switch
        {
            GraphDecoder.SpanningTree => SpanningTree.Best(count, LongestArc, score),
            GraphDecoder.Eisner => Eisner.Best(count, LongestArc, score),
            _ => throw new ArgumentOutOfRangeException(nameof(decoder)),
        };
}
