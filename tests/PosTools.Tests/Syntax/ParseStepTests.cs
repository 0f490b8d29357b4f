using CsCheck;

namespace PosTools.Tests;

public class ParseStepTests
{
    [Theory]
    [InlineData(
        TransitionSystem.ArcStandard,
        "[ROOT] [We fixed it] Shift",
        "[ROOT We] [fixed it] Shift",
        "[ROOT We fixed] [it] LeftArc fixed -> We (nsubj)",
        "[ROOT fixed] [it] Shift",
        "[ROOT fixed it] [] RightArc fixed -> it (obj)",
        "[ROOT fixed] [] RightArc ROOT -> fixed (root)",
        "[ROOT] [] Done"
    )]
    [InlineData(
        TransitionSystem.ArcEager,
        "[ROOT] [We fixed it] Shift",
        "[ROOT We] [fixed it] LeftArc fixed -> We (nsubj)",
        "[ROOT] [fixed it] RightArc ROOT -> fixed (root)",
        "[ROOT fixed] [it] RightArc fixed -> it (obj)",
        "[ROOT fixed it] [] Reduce",
        "[ROOT fixed] [] Reduce",
        "[ROOT] [] Done"
    )]
    [InlineData(
        TransitionSystem.ArcHybrid,
        "[] [We fixed it ROOT] Shift",
        "[We] [fixed it ROOT] LeftArc fixed -> We (nsubj)",
        "[] [fixed it ROOT] Shift",
        "[fixed] [it ROOT] Shift",
        "[fixed it] [ROOT] RightArc fixed -> it (obj)",
        "[fixed] [ROOT] LeftArc ROOT -> fixed (root)",
        "[] [ROOT] Done"
    )]
    public void Each_system_takes_the_textbook_steps(TransitionSystem system, params string[] expected)
    {
        IReadOnlyList<Sentence> treebank = Corpus.Parse(
            Conllu("1 We _ PRON PRP _ 2 nsubj _ _|2 fixed _ VERB VBD _ 0 root _ _|3 it _ PRON PRP _ 2 obj _ _")
        );
        Parser parser = Parser.Train(
            ParserAlgorithm.Transition,
            treebank,
            new TrainingOptions { Transitions = system }
        );
        IReadOnlyList<ParseStep> steps = parser.GetParseSteps("We fixed it");
        Assert.Equal(expected, steps.Select(step => step.ToString()));
        Assert.Equal(Enumerable.Range(0, expected.Length), steps.Select(step => step.Step));
    }

    [Theory]
    [InlineData("Default")]
    [InlineData("Transition")]
    public void The_arcs_of_a_built_in_parsers_steps_are_its_parse(string name) => AssertArcsAreParse(Parser.Get(name));

    [Theory]
    [InlineData(TransitionSystem.ArcEager)]
    [InlineData(TransitionSystem.ArcStandard)]
    public void The_arcs_of_a_trained_parsers_steps_are_its_parse(TransitionSystem system) =>
        AssertArcsAreParse(
            Parser.Train(ParserAlgorithm.Transition, Sample, new TrainingOptions { Transitions = system })
        );

    [Fact]
    public void A_graph_parser_is_refused() =>
        Assert.Contains("'Graph' has no shift-reduce steps", Refusal(() => Parser.Get("Graph").GetParseSteps("Hello")));

    /// <summary>Many marks make the default parser mend some of its trees.</summary>
    private static void AssertArcsAreParse(Parser parser) =>
        Gen.OneOfConst("the", "disk", "failed", "of", "and", "(", ")", ",", "-", "\"", ":", ".")
            .Array[1, 20]
            .ForAll(300, words =>
            {
                string text = string.Join(" ", words);
                var parsed = Tagger.Default.Tag(text, new TaggingOptions { Parser = parser }).AllTokens();
                var arcs = parser.GetParseSteps(text).Where(step => step.Arc is not null);
                Assert.Equal(
                    parsed.Select(token => (token.Sentence, token.Index, token.Head.Value, token.Relation)),
                    arcs.Select(step => (step.Sentence, step.Arc.Dependent, step.Arc.Head, step.Arc.Relation)).Order()
                );
            });
}
