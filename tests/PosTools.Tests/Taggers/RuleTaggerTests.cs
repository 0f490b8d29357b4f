namespace PosTools.Tests;

public class RuleTaggerTests
{
    private static readonly IReadOnlyList<Sentence> Cans = Corpus.Parse(
        "we/PRP can/MD go/VB\nwe/PRP can/MD go/VB\nthe/DT can/NN"
    );

    [Fact]
    public void Patterns_apply_as_words_then_expressions_then_the_default()
    {
        Tagger tagger = FromRules(
            TaggerAlgorithm.Pattern,
            "# mine\nDEFAULT NN\nMATCH VBG ing$\nmatch nns s$\nWORDS IN during"
        );
        Assert.Equal("IN VBG NNS NN", tagger.TagWords(["During", "sings ing", "things", "cat"]).Tags());
        Assert.Equal(
            "during/IN, not VBG: rule 1, WORDS IN ... during ..., fired; rule 2, MATCH VBG ing$, would have come next",
            tagger.Explain("during")[0].ToString()
        );
    }

    [Theory]
    [InlineData("", "DT MD")]
    [InlineData("REMOVE MD IF (-1 DT)", "DT NN")]
    [InlineData("LIST Article = \"the\" \"a\"\nSELECT NN IF (-1 Article) (1 <s>)", "DT NN")]
    [InlineData("SELECT NN IF (NOT -1C DT)", "DT MD")]
    [InlineData("REMOVE MD\nREMOVE NN\nREMOVE DT", "DT NN")]
    public void Constraints_narrow_the_candidates_but_never_take_the_last(string rules, string expected) =>
        Assert.Equal(expected, FromRules(TaggerAlgorithm.Constraint, rules).TagWords(["the", "can"]).Tags());

    [Theory]
    [InlineData(TaggerAlgorithm.Pattern, "DEFAULT NN\nMATCH VB (", "line 2: the regular expression is not valid")]
    [InlineData(TaggerAlgorithm.Pattern, "WORDS DT the", "line 1: the file ends without")]
    [InlineData(TaggerAlgorithm.Pattern, "\nPICK DT the", "line 2: a rule is")]
    [InlineData(TaggerAlgorithm.Constraint, "SELECT NN IF (-1 Nope)", "line 1: 'Nope' is neither")]
    [InlineData(TaggerAlgorithm.Constraint, "SELECT NN IF (-1 DT", "line 1: a test stands in brackets")]
    [InlineData(TaggerAlgorithm.Constraint, "SELECT NN IF (left DT)", "line 1: a test is a position")]
    public void A_bad_rule_is_reported_with_its_line(TaggerAlgorithm algorithm, string rules, string message) =>
        Assert.Contains(message, Refusal(() => FromRules(algorithm, rules)));

    [Fact]
    public void A_runaway_expression_is_stopped() =>
        Assert.Contains(
            "line 1: the regular expression took more than",
            Refusal(() =>
                FromRules(TaggerAlgorithm.Pattern, "MATCH NN ^(a|aa)+\\1$\nDEFAULT NN")
                    .TagWords([new string('a', 90) + "!"])
            )
        );

    [Fact]
    public void Brill_learns_the_rule_that_mends_most()
    {
        Tagger brill = Tagger.Train(TaggerAlgorithm.Brill, [.. Cans, .. Cans, .. Cans]);
        TaggingRule rule = Assert.Single(brill.GetRules());
        Assert.Equal(("MD -> NN if the previous word is tagged DT", 3), (rule.Text, rule.Gain));
        Assert.Equal(
            "can/NN, not MD: starts as MD, its commonest tag (MD 6, NN 3); rule 1 fired: " + rule.Text,
            brill.Explain("the can")[1].ToString()
        );
    }

    [Fact]
    public void NGram_backs_off_to_shorter_contexts()
    {
        Tagger ngram = Tagger.Train(TaggerAlgorithm.NGram, Cans);
        Assert.Equal(
            ["DT NN", "VB MD"],
            new[] { ngram.TagWords(["the", "can"]).Tags(), ngram.TagWords(["go", "can"]).Tags() }
        );
    }

    private static Tagger FromRules(TaggerAlgorithm algorithm, string rules)
    {
        using var file = new TempFile(rules);
        return Tagger.Train(algorithm, Cans, new TrainingOptions { RulePath = file.Path });
    }
}
