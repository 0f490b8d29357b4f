using PosTools.Algorithms.Parsers.GraphBased;
using PosTools.Algorithms.Parsers.TransitionBased;
using PosTools.Infrastructure.Storage;
using PosTools.Learning.Decoding;
using PosTools.Learning.Models;
using PosTools.Learning.Parsing;
using PosTools.Text.Spelling;
using PosTools.Text.Tokens;

namespace PosTools.Pipeline.Catalog;

/// <summary>
/// Three parsers vote on the arcs, and the tree with the most votes wins (Sagae and Lavie 2006). One reads forward, one
/// backward, and one scores a graph, so their mistakes differ. They see lemmas and features besides the tags.
/// </summary>
internal sealed class VotingParser(TransitionParser forward, TransitionParser backward, GraphParser graph)
    : ParsingModel(forward.TagSet)
{
    public const string Name = "Voting";

    private const int LongestArc = 80;
    private const double Share = 1.0 / 3;

    /// <summary>Where all three differ, the first wins. Any two outweigh the third.</summary>
    private static readonly double[] Votes = [1.2, 1.1, 1];

    /// <summary>
    /// The features that say most about a word's place in a tree. The others would only thin the data.
    /// </summary>
    private static readonly HashSet<string> Telling =
    [
        "VerbForm",
        "PronType",
        "Case",
        "Poss",
        "Reflex",
        "Voice",
        "ExtPos",
    ];

    public override string Algorithm => Name;

    public static VotingParser Read(TagSet tagSet, ModelReader reader) =>
        new(
            forward: TransitionParser.Read(tagSet, reader),
            backward: TransitionParser.Read(tagSet, reader),
            graph: GraphParser.Read(tagSet, reader)
        );

    public static VotingParser Train(Treebank treebank, TrainingOptions options)
    {
        Treebank.Example Forward(Sentence sentence, DependencyTree tree) =>
            new(new ParseWords(Describe(sentence, treebank.TagSet)), tree);
        Treebank.Example Backward(Sentence sentence, DependencyTree tree) =>
            new(new ParseWords(Mirror(Describe(sentence, treebank.TagSet))), Mirror(tree));

        return new VotingParser(
            TransitionParser.Train(treebank.ReadAs(Forward, options.ForPart(0, Share))),
            TransitionParser.Train(treebank.ReadAs(Backward, options.ForPart(Share, 2 * Share))),
            GraphParser.Train(treebank.ReadAs(Forward, options.ForPart(2 * Share, 1)))
        );
    }

    public override ParserInput InputOf(Sentence sentence) => Describe(sentence, TagSet);

    public override DependencyTree Parse(ParserInput sentence)
    {
        DependencyTree[] trees =
        [
            forward.Parse(sentence),
            Mirror(backward.Parse(Mirror(sentence))),
            graph.Parse(sentence),
        ];
        double VotesFor(int head, int word)
        {
            double sum = 0;
            for (int voter = 0; voter < trees.Length; voter++)
            {
                sum += trees[voter].Heads[word] == head ? Votes[voter] : 0;
            }

            return sum;
        }

        int[] heads = SpanningTree.Best(sentence.Forms.Length, LongestArc, VotesFor);
        return forward.Label(sentence, heads);
    }

    public override void Write(ModelWriter writer)
    {
        forward.Write(writer);
        backward.Write(writer);
        graph.Write(writer);
    }

    private static ParserInput Describe(Sentence sentence, TagSet set)
    {
        string TagOf(Token word) => word.TagIn(set) ?? word.Tag;
        Token[] words = sentence.Words;
        string[] forms = Array.ConvertAll(words, static word => WordForm.Normalize(word.Text));
        string[] tags = Array.ConvertAll(words, word =>
            TagOf(word) + FeatureText.Keep(word.Features, Telling.Contains)
        );
        string[] coarseTags = Array.ConvertAll(words, word => word.UniversalTag ?? TagOf(word));
        string[] lemmas = Array.ConvertAll(words, static word => WordForm.Simplify(word.Lemma ?? word.Text));
        return new ParserInput(forms, tags, coarseTags) { Lemmas = lemmas };
    }

    private static string[] Reversed(IEnumerable<string> values) => [.. values.Reverse()];

    private static ParserInput Mirror(ParserInput sentence) =>
        new(Reversed(sentence.Forms), Reversed(sentence.Tags), Reversed(sentence.CoarseTags))
        {
            Lemmas = sentence.Lemmas is { } lemmas ? Reversed(lemmas) : null,
        };

    private static DependencyTree Mirror(DependencyTree tree)
    {
        int Opposite(int word) => word == 0 ? 0 : tree.Heads.Length - word;
        int[] words = [.. Enumerable.Range(0, tree.Heads.Length).Select(Opposite)];
        int[] heads = Array.ConvertAll(words, word => Opposite(tree.Heads[word]));
        return new DependencyTree(heads, Array.ConvertAll(words, word => tree.Relations[word]));
    }
}
