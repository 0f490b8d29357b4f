using PosTools.Infrastructure.Checks;
using PosTools.Infrastructure.Numerics;
using PosTools.Infrastructure.Storage;
using PosTools.Learning.Linear;
using PosTools.Learning.Models;
using PosTools.Text.Tokens;

namespace PosTools.Learning.Parsing;

/// <summary>Names each arc of a finished tree. Coming last, it can see both ends' other dependents.</summary>
internal sealed class RelationLabeller(string[] relations, FeatureWeights weights)
{
    public const string Root = "root";

    private const float Margin = 20;
    private const int EpochCount = 4;

    public static RelationLabeller Read(ModelReader reader)
    {
        string[] relations = reader.Texts();
        reader.Require(relations.Length is > 0 and <= Limits.Tags, "the number of relations is out of range");
        return new RelationLabeller(relations, FeatureWeights.Read(reader, relations.Length));
    }

    public static RelationLabeller Train(Treebank treebank)
    {
        string[] relations = treebank.Relations;
        var learner = new AveragedPerceptron(relations.Length);
        var features = new FeatureList();
        foreach ((_, Treebank.Example sentence) in treebank.FinishingEpochs(EpochCount))
        {
            int[] heads = sentence.Tree.Heads;
            List<int>[] children = HeadLinks.ChildrenOf(heads);
            for (int word = 1; word <= sentence.Words.Count; word++)
            {
                if (heads[word] == 0)
                {
                    continue;
                }

                RelationFeatures.Describe(sentence.Words, heads, children, word, features);
                float[] scores = learner.Score(features.Hashes, features.Count);
                int gold = Array.IndexOf(relations, sentence.Tree.Relations[word]);
                int rival = Scores.Best(scores, except: gold);
                bool isTooClose = scores[gold] - scores[rival] < Margin;
                learner.Learn(features.Hashes, features.Count, gold, rival, isTooClose);
            }
        }

        return new RelationLabeller(relations, learner.Average(1, smallest: treebank.Pruning));
    }

    public void Write(ModelWriter writer)
    {
        writer.Texts(relations);
        weights.Write(writer);
    }

    public DependencyTree Label(ParseWords words, int[] heads)
    {
        List<int>[] children = HeadLinks.ChildrenOf(heads);
        var features = new FeatureList();
        float[] scores = new float[relations.Length];
        string[] labels = CollectionHelpers.Filled(heads.Length, Root);
        for (int word = 1; word < heads.Length; word++)
        {
            if (heads[word] > 0)
            {
                RelationFeatures.Describe(words, heads, children, word, features);
                weights.Score(features, scores);
                labels[word] = relations[Scores.Best(scores)];
            }
        }

        return new DependencyTree(heads, labels);
    }
}
