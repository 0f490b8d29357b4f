using PosTools.Ground.Checks;
using PosTools.Ground.Numerics;
using PosTools.Ground.Storage;
using PosTools.Parts.Linear;
using PosTools.Parts.Models;
using PosTools.Words.Tokens;
using static PosTools.Parts.Parsing.ParseWords;

namespace PosTools.Parts.Parsing;

/// <summary>Names each arc of a finished tree. Coming last, it can see both ends' other dependents.</summary>
internal sealed class RelationLabeller(string[] relations, FeatureWeights weights)
{
    public const string Root = "root";

    private const float Margin = 20;
    private const int MostRelatives = 8;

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
        foreach ((_, Treebank.Example sentence) in treebank.Epochs(4, isMainWork: false))
        {
            List<int>[] children = HeadLinks.ChildrenOf(sentence.Tree.Heads);
            foreach (int word in Enumerable.Range(1, sentence.Words.Count).Where(word => sentence.Tree.Heads[word] > 0))
            {
                Describe(sentence.Words, sentence.Tree.Heads, children, word, features);
                float[] scores = learner.Score(features.Hashes, features.Count);
                int gold = Array.IndexOf(relations, sentence.Tree.Relations[word]);
                int rival = Scores.Best(scores, except: gold);
                learner.Learn(features.Hashes, features.Count, gold, rival, scores[gold] - scores[rival] < Margin);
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
                Describe(words, heads, children, word, features);
                weights.Score(features, scores);
                labels[word] = relations[Scores.Best(scores)];
            }
        }

        return new DependencyTree(heads, labels);
    }

    private static void Describe(ParseWords words, int[] heads, List<int>[] children, int d, FeatureList features)
    {
        (Atom[] w, Atom[] t, Atom[] c, Atom[] stem) = (words.Word, words.Tag, words.Coarse, words.Stem);
        int h = heads[d];
        Atom side = Atom.Of(h < d),
            fine = t[h] & t[d] & side,
            coarse = c[h] & c[d] & side;
        int first = children[d].Count > 0 && children[d][0] < d ? children[d][0] : words.None;
        int place = children[h].BinarySearch(d);
        int Sibling(int offset) =>
            place + offset >= 0 && place + offset < children[h].Count ? children[h][place + offset] : words.None;
        features.Clear();
        features.Add(
            w[d] & side,
            t[d] & side,
            fine,
            coarse & Distance(h, d),
            w[d] & c[h] & side,
            stem[h] & c[d] & side
        );
        features.Add(
            stem[h] & stem[d],
            coarse & w[first],
            stem[h] & w[first] & c[d],
            fine & t[first],
            fine & t[Sibling(-1)],
            fine & t[Sibling(1)]
        );
        features.Add(
            coarse & t[words.At(d - 1)],
            coarse & t[words.At(d + 1)],
            coarse & w[words.At(d - 1)],
            coarse & w[words.At(d + 1)],
            coarse & c[heads[h]],
            w[d] & t[h] & t[Sibling(1)]
        );
        foreach (int child in children[d].Take(MostRelatives))
        {
            features.Add(1000, "dependent", coarse & t[child] & Atom.Of(child < d));
            features.Add(
                1001,
                "dependent word",
                c[d] & (c[child].Text is "NOUN" or "PROPN" or "VERB" or "ADJ" or "NUM" ? c[child] : w[child])
            );
        }

        foreach (int sibling in children[h].Take(MostRelatives).Where(sibling => sibling != d))
        {
            features.Add(
                1002,
                "sibling",
                t[h] & c[d] & side & (c[sibling].Text == "AUX" ? w[sibling] : c[sibling]) & Atom.Of(sibling < d)
            );
        }
    }
}
