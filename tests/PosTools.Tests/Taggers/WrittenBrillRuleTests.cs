using PosTools.Algorithms.Taggers.Brill;
using PosTools.Learning.Rules;

namespace PosTools.Tests;

public class WrittenBrillRuleTests
{
    /// <summary>Each word but "can" has one tag, and no error repeats, so nothing is learned.</summary>
    private static readonly Sentence[] Small =
    [
        Tagged("we/PRP can/MD go/VB to/TO the/DT park/NN"),
        Tagged("Ann/NNP can/MD sit/VB in/IN #/#"),
        Tagged("can/NN"),
    ];

    [Theory]
    [InlineData("TO -> IN if the next word is tagged DT", "go to the park to go", "VB IN DT NN TO VB")]
    [InlineData("to  ->  in IF the previous word is 'GO'", "go to sit to", "VB IN VB TO")]
    [InlineData(
        "MD -> NN if the word 2 back is 'the' and the word 2 ahead is 'go'",
        "the park can we go can",
        "DT NN NN PRP VB MD"
    )]
    [InlineData("VB -> NN if the next word is outside the sentence", "go go", "VB NN")]
    [InlineData("VB -> NN if the next word ends in 'ark'", "go park go we", "NN NN VB PRP")]
    [InlineData("PRP -> NN if the next word can be NN|MD", "we can we park", "NN MD PRP NN")]
    [InlineData("MD -> NN if the previous word looks like Xx", "Ann can we can", "NNP NN PRP MD")]
    [InlineData("# -> NN if the word is '#'", "#", "NN")]
    [InlineData("# TO -> IN if the word is 'to'", "to", "TO")]
    public void A_written_rule_applies_where_its_tests_hold(string rule, string words, string tags)
    {
        // A rule that the corpus contradicts only once is not worth undoing.
        Assert.Equal(tags, Train(rule, Small).TagWords(words.Split(' ')).Tags());
    }

    [Fact]
    public void Every_rule_of_the_built_in_tagger_reads_back_as_it_prints()
    {
        Tagger brill = Tagger.Get("Brill");
        string[] printed = [.. brill.GetRules().Select(rule => rule.Text)];
        List<BrillRule> read = new BrillGrammar(new RuleText(printed, "printed"), brill.Model.Header).Parse();
        Assert.Equal(printed, read.Select(rule => rule.Describe(brill.Model.Header.Tags)));
    }

    [Fact]
    public void Written_rules_come_first_and_learning_starts_from_their_result()
    {
        const string Harmful = "DT -> NN if the word is 'the'";
        Tagger tagger = Train(Harmful, Sample);
        IReadOnlyList<TaggingRule> rules = tagger.GetRules();
        Assert.Equal((Harmful, null), (rules[0].Text, rules[0].Gain));
        Assert.StartsWith("NN -> DT if", rules[1].Text);
    }

    [Fact]
    public void A_saved_model_carries_its_written_rules()
    {
        Tagger tagger = Train("# Mine\n\nTO -> IN if the next word is unseen", Sample);
        using var file = new TempFile();
        tagger.Save(file.Path);
        Tagger loaded = Tagger.Load(file.Path);
        Assert.Equal("Brill", loaded.Algorithm);
        Assert.Equal("TO -> IN if the next word is unseen", loaded.GetRules()[0].Text);
        Assert.Equal(
            tagger.GetRules().Select(rule => (rule.Text, rule.Gain)),
            loaded.GetRules().Select(rule => (rule.Text, rule.Gain))
        );
    }

    [Theory]
    [InlineData("TO IN", "a rule reads like")]
    [InlineData("TO -> QQ if the word is 'to'", "'QQ' is not a tag")]
    [InlineData("TO -> TO if the word is 'to'", "to itself")]
    [InlineData("TO -> IN if the next word is tagged QQ", "'QQ' is not a tag")]
    [InlineData("TO -> IN if the next word is the", "is not a test")]
    [InlineData("TO -> IN if the next word looks like Ann", "looks like Xx")]
    public void A_bad_line_is_an_error_that_names_the_file_and_line(string rule, string cause)
    {
        string message = Refusal(() => Train("# Mine\n" + rule, Small));
        Assert.Matches(@"input\W+(line )?2\b", message);
        Assert.Contains(cause, message);
    }

    private static Tagger Train(string rules, IEnumerable<Sentence> corpus)
    {
        using var file = new TempFile(rules);
        return Tagger.Train(TaggerAlgorithm.Brill, corpus, new TrainingOptions { RulePath = file.Path });
    }
}
