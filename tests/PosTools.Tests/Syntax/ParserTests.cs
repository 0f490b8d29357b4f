using CsCheck;
using PosTools.Learning.Decoding;
using PosTools.Learning.Parsing;

namespace PosTools.Tests;

public class ParserTests
{
    internal static readonly Gen<string[]> WordSalad = Gen.OneOfConst([
        .. Sample.AllTokens().Select(token => token.Text),
        "👍",
        "(",
        "--",
    ]).Array[1, 60];

    [Theory]
    [InlineData("Default")]
    [InlineData("Transition")]
    [InlineData("Graph")]
    [InlineData("Biaffine")]
    public void Every_result_is_one_tree_with_one_root(string name) =>
        WordSalad.ForAll(150, words =>
            AssertOneTree(Tagger.Default.TagWords(words, new TaggingOptions { Parser = Parser.Get(name) }))
        );

    [Theory]
    [InlineData("Default")]
    [InlineData("Transition")]
    [InlineData("Graph")]
    public void A_long_run_without_punctuation_parses(string name) =>
        AssertOneTree(
            Parser
                .Get(name)
                .Parse(
                    Tagger.Default.TagWords(
                        Enumerable.Repeat("the server of the team said".Split(' '), 334).SelectMany(words => words)
                    )
                )
        );

    [Fact]
    public void The_spanning_tree_is_the_best_of_all_trees_with_one_root() =>
        Gen.Int[0, 9]
            .Array[25]
            .ForAll(200, scores =>
            {
                double Total(int[] heads) => Enumerable.Range(1, 4).Sum(word => scores[(5 * heads[word]) + word]);
                IEnumerable<int[]> all = Enumerable
                    .Range(0, 625)
                    .Select(code => new[] { 0, code % 5, code / 5 % 5, code / 25 % 5, code / 125 });
                int[] found = SpanningTree.Best(4, 4, (head, word) => scores[(5 * head) + word]);
                Assert.True(IsOneTree(found));
                Assert.Equal(all.Where(IsOneTree).Max(Total), Total(found));
            });

    [Fact]
    public void Following_the_oracle_rebuilds_the_gold_tree() => Assert.All(Sample, sentence =>
        {
            int[] gold = [0, .. sentence.Tokens.Select(token => token.Head.Value)];
            var state = new ArcHybridState(sentence.Tokens.Count);
            while (!state.IsFinished)
            {
                state.Apply(Enum.GetValues<Move>().First(move => state.Allows(move) && state.Cost(move, gold) == 0));
            }

            Assert.Equal(gold, state.Heads);
        });

    [Theory]
    [InlineData(ParserAlgorithm.Transition)]
    [InlineData(ParserAlgorithm.Graph)]
    public void A_parser_learns_saves_and_loads(ParserAlgorithm algorithm)
    {
        using var file = new TempFile();
        Parser parser = Parser.Train(algorithm, Sample);
        parser.Save(file.Path);
        IEnumerable<(int?, string)> Arcs(Parser model) =>
            Sample.Select(model.Parse).AllTokens().Select(token => (token.Head, token.Relation));
        Assert.Equal(Arcs(parser), Arcs(Parser.Load(file.Path)));
        Assert.InRange(Evaluator.Score(Sample, Sample.Select(parser.Parse), "x").Las.Value, 0.95, 1);
        Assert.Contains("holds a parser, not a tagger", Refusal(() => Tagger.Load(file.Path)));
        Assert.Contains("no dependency tree", Refusal(() => Parser.Train(algorithm, [Tagged("a/DT")])));
    }

    [SharedFact]
    public void The_built_in_parsers_and_lemmas_meet_their_bars()
    {
        AccuracyReport report = Evaluator.Measure(
            EwtTest,
            Tagger.Default,
            new EvaluationOptions { Parser = Parser.Default }
        );
        Assert.InRange(report.LemmaAccuracy.Value, 0.977, 1);
        Assert.InRange(report.Uas.Value, 0.9, 1);
        Assert.InRange(report.Las.Value, 0.875, 1);
        var transition = new EvaluationOptions { Parser = Parser.Get("Transition") };
        Assert.InRange(Evaluator.Measure(EwtTest, Tagger.Default, transition).Las.Value, 0.82, 1);
        Assert.InRange(
            Evaluator
                .Measure(EwtTest, Tagger.Default, new EvaluationOptions { Parser = Parser.Get("Graph") })
                .Uas.Value,
            0.83,
            1
        );
    }

    internal static void AssertOneTree(Sentence sentence)
    {
        Assert.True(IsOneTree([0, .. sentence.Tokens.Select(token => token.Head.Value)]), sentence.Text);
        Assert.All(sentence.Tokens, token => Assert.Equal(token.Head == 0, token.Relation == "root"));
        Assert.Equal(sentence.Text, PhraseTree.Of(sentence).Text);
        Assert.All(Triple.Find(sentence), triple => Assert.NotEmpty(triple.Verb.Text));
    }

    private static bool IsOneTree(int[] heads) =>
        heads.Skip(1).Count(head => head == 0) == 1
        && Enumerable
            .Range(1, heads.Length - 1)
            .All(word => Enumerable.Range(0, heads.Length).Aggregate(word, (at, _) => heads[at]) == 0);
}
