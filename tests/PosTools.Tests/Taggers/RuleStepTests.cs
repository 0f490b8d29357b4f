namespace PosTools.Tests;

public class RuleStepTests
{
    private static readonly Sentence[] Small =
    [
        Tagged("we/PRP can/MD go/VB to/TO the/DT park/NN"),
        Tagged("we/PRP can/MD go/VB in/IN"),
        Tagged("the/DT can/NN"),
    ];

    [Fact]
    public void Brill_has_a_step_for_each_rule_that_changes_something()
    {
        Tagger tagger = Train(
            TaggerAlgorithm.Brill,
            """
            MD -> NN if the previous word is 'the'
            VB -> NN if the word is 'sit'
            TO -> IN if the word 2 ahead is tagged NN
            """
        );
        IReadOnlyList<RuleStep> steps = tagger.GetRuleSteps("go to the can");
        Assert.Equal(["VB TO DT MD", "VB TO DT NN", "VB IN DT NN"], steps.Select(step => string.Join(" ", step.Tags)));
        Assert.Equal([(0, null), (1, 1), (2, 3)], steps.Select(step => (step.Step, step.RuleNumber)));
        Assert.Equal(["", "can: MD -> NN", "to: TO -> IN"], steps.Select(step => string.Concat(step.Changes)));
        Assert.Equal("MD -> NN if the previous word is 'the'", steps[1].Rule);
    }

    [Fact]
    public void Constraints_narrow_the_candidates_and_then_the_commonest_wins()
    {
        IReadOnlyList<RuleStep> steps = Train(TaggerAlgorithm.Constraint, "REMOVE MD IF (-1 DT)")
            .GetRuleSteps("the can can go");
        Assert.Equal(
            ["DT MD|NN MD|NN VB", "DT NN MD|NN VB", "DT NN MD VB"],
            steps.Select(step => string.Join(" ", step.Tags))
        );
        Assert.Equal([null, "REMOVE MD IF (-1 DT)", "The commonest candidate wins"], steps.Select(step => step.Rule));
        Assert.Equal(["can: MD|NN -> NN"], steps[1].Changes);
    }

    [Theory]
    [InlineData("Brill")]
    [InlineData("Constraint")]
    public void The_last_step_of_each_sentence_has_the_taggers_tags(string name)
    {
        Tagger tagger = Tagger.Get(name);
        string text = ReadSample("doc.txt") + ReadSample("runbook.md") + ReadSample("app.log");
        IReadOnlyList<RuleStep> steps = tagger.GetRuleSteps(text);
        Assert.Equal(
            tagger.Tag(text).Select(sentence => sentence.ToString()),
            steps.GroupBy(step => step.Sentence).Select(sentence => sentence.Last().ToString())
        );
        Assert.All(steps, step => Assert.Equal(step.Step == 0, step.Changes.Count == 0));
    }

    [Fact]
    public void Another_tagger_is_refused() =>
        Assert.Contains("Only Brill and Constraint", Refusal(() => Tagger.Get("Hmm").GetRuleSteps("Hello")));

    private static string ReadSample(string name) => File.ReadAllText(Path.Combine(Root, "data", "samples", name));

    private static Tagger Train(TaggerAlgorithm algorithm, string rules)
    {
        using var file = new TempFile(rules);
        return Tagger.Train(algorithm, Small, new TrainingOptions { RulePath = file.Path });
    }
}
