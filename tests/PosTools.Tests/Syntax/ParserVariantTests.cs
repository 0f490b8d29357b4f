using CsCheck;
using PosTools.Learning.Decoding;
using PosTools.Learning.Parsing;

namespace PosTools.Tests;

public class ParserVariantTests
{
    private const int MostWords = 6;

    /// <summary>For each length from 1, every projective tree with one root, found by trying all heads.</summary>
    private static readonly int[][][] Trees =
    [
        .. Enumerable.Range(1, MostWords).Select(count => AllHeads(count).Where(IsProjectiveTree).ToArray()),
    ];

    public static TheoryData<TransitionSystem> Systems => [.. Enum.GetValues<TransitionSystem>()];

    [Fact]
    public void The_trees_tried_are_as_many_as_the_formula_says() =>
        // C(3n - 2, n - 1) / n
        Assert.Equal([1, 2, 7, 30, 143, 728], Trees.Select(trees => trees.Length));

    [Theory]
    [InlineData(MostWords)]
    [InlineData(2)]
    public void Eisner_finds_the_best_of_all_projective_trees_with_one_root(int longestArc) =>
        Gen.Select(Gen.Int[1, MostWords], Gen.Int[-20, 20].Array[(MostWords + 1) * (MostWords + 1)])
            .ForAll(300, drawn =>
            {
                (int count, int[] scores) = drawn;
                IEnumerable<int> words = Enumerable.Range(1, count);
                double Score(int head, int word) => scores[((MostWords + 1) * head) + word];
                double Total(int[] heads) => words.Sum(word => Score(heads[word], word));
                bool IsInReach(int[] heads) =>
                    words.All(word => heads[word] == 0 || Math.Abs(heads[word] - word) <= longestArc);

                int[] found = Eisner.Best(count, longestArc, Score);
                Assert.True(IsProjectiveTree(found) && IsInReach(found));
                Assert.Equal(Trees[count - 1].Where(IsInReach).Max(Total), Total(found));
            });

    [Fact]
    public void Eisner_refuses_a_sentence_too_long_for_its_chart() =>
        Assert.Contains("2,501 words", Refusal(() => Eisner.Best(2_501, 40, (_, _) => 0)));

    [Theory]
    [MemberData(nameof(Systems))]
    public void Any_moves_that_cost_nothing_rebuild_any_projective_tree(TransitionSystem system)
    {
        var random = new Random(1);
        foreach (int[] gold in Trees.SelectMany(trees => trees))
        {
            var state = ParserState.Start(system, gold.Length - 1);
            RunAtRandom(state, random, move => state.Cost(move, gold) == 0);
            Assert.Equal(gold, state.Heads);
        }
    }

    [Theory]
    [MemberData(nameof(Systems))]
    public void Any_allowed_moves_end_in_one_projective_tree(TransitionSystem system)
    {
        var random = new Random(1);
        for (int run = 0; run < 2_000; run++)
        {
            var state = ParserState.Start(system, random.Next(1, 12));
            RunAtRandom(state, random, _ => true);
            Assert.True(IsProjectiveTree(state.Heads), string.Join(" ", state.Heads));
        }
    }

    [Theory]
    [InlineData(ParserAlgorithm.Transition, TransitionSystem.ArcEager, null, "ArcEager")]
    [InlineData(ParserAlgorithm.Transition, TransitionSystem.ArcStandard, null, "ArcStandard")]
    [InlineData(ParserAlgorithm.Transition, TransitionSystem.ArcHybrid, null, "Transition")]
    [InlineData(ParserAlgorithm.Graph, null, GraphDecoder.Eisner, "Eisner")]
    public void A_variant_learns_saves_and_loads(
        ParserAlgorithm algorithm,
        TransitionSystem? system,
        GraphDecoder? decoder,
        string name
    )
    {
        var options = new TrainingOptions { Transitions = system, GraphDecoder = decoder };
        using var file = new TempFile();
        Parser.Train(algorithm, Sample, options).Save(file.Path);
        Parser loaded = Parser.Load(file.Path);
        Assert.Equal(name, loaded.Algorithm);
        Assert.InRange(Evaluator.Score(Sample, Sample.Select(loaded.Parse), name).Las.Value, 0.95, 1);
        ParserTests.WordSalad.ForAll(20, words =>
        {
            Sentence parsed = loaded.Parse(Tagger.Default.TagWords(words));
            Assert.True(IsProjectiveTree([0, .. parsed.Tokens.Select(token => token.Head.Value)]));
        });
    }

    [Fact]
    public void A_variant_of_another_algorithm_is_refused()
    {
        var eager = new TrainingOptions { Transitions = TransitionSystem.ArcEager };
        var eisner = new TrainingOptions { GraphDecoder = GraphDecoder.Eisner };
        Assert.Contains(
            "Transitions does not apply to Graph",
            Refusal(() => Parser.Train(ParserAlgorithm.Graph, Sample, eager))
        );
        Assert.Contains(
            "Decoder does not apply to Transition",
            Refusal(() => Parser.Train(ParserAlgorithm.Transition, Sample, eisner))
        );
        Assert.Contains(
            "Decoder does not apply to Hmm",
            Refusal(() => Tagger.Train(TaggerAlgorithm.Hmm, Sample, eisner))
        );
    }

    private static void RunAtRandom(ParserState state, Random random, Func<Move, bool> isWanted)
    {
        while (!state.IsFinished)
        {
            Move[] moves = [.. Enum.GetValues<Move>().Where(state.Allows).Where(isWanted)];
            Assert.NotEmpty(moves);
            state.Apply(moves[random.Next(moves.Length)]);
        }
    }

    private static IEnumerable<int[]> AllHeads(int count)
    {
        IEnumerable<int[]> lists =
        [
            [0],
        ];
        for (int word = 1; word <= count; word++)
        {
            lists = lists.SelectMany(heads =>
                Enumerable.Range(0, count + 1).Select(head => heads.Append(head).ToArray())
            );
        }

        return lists;
    }

    /// <summary>One word hangs from the root, all lead to it, and no two arcs cross.</summary>
    private static bool IsProjectiveTree(int[] heads)
    {
        int[] words = [.. Enumerable.Range(1, heads.Length - 1)];
        bool ReachesRoot(int word) => words.Aggregate(word, (at, _) => heads[at]) == 0;
        var arcs = words.Select(word => (Low: Math.Min(word, heads[word]), High: Math.Max(word, heads[word])));
        return words.Count(word => heads[word] == 0) == 1
            && words.All(ReachesRoot)
            && !arcs.Any(a => arcs.Any(b => a.Low < b.Low && b.Low < a.High && a.High < b.High));
    }
}
