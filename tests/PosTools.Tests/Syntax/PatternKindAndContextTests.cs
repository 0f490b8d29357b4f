namespace PosTools.Tests;

public class PatternKindAndContextTests
{
    private static readonly Sentence Report = Sentence.FromTags(
        ["mail.example.com", "failed", "to", "reach", "192.0.2.5", "twice"],
        ["NNP", "VBD", "TO", "VB", "CD", "RB"]
    );

    [Theory]
    [InlineData("IPAddress", "192.0.2.5")]
    [InlineData("host | ipaddress", "mail.example.com|192.0.2.5")]
    [InlineData("VERB !Word", "reach 192.0.2.5")]
    [InlineData("<Host>", "")]
    public void A_bare_name_may_be_a_kind(string pattern, string matches) =>
        Assert.Equal(matches, string.Join("|", new PhrasePattern(pattern).Find(Report)));

    [Fact]
    public void Among_custom_tags_a_bare_name_stays_a_tag()
    {
        Sentence sentence = Sentence.FromTags(["ten", "10"], ["NUMBER", "OTHER"], TagSet.Custom);
        Assert.Equal("ten", Assert.Single(new PhrasePattern("NUMBER").Find(sentence)).Text);
    }

    [Theory]
    [InlineData("VB", 0, null, null)]
    [InlineData("VB", 1, "to", "192.0.2.5")]
    [InlineData("VB", int.MaxValue, "mail.example.com failed to", "192.0.2.5 twice")]
    [InlineData("Host", 2, "", "failed to")]
    public void Context_stays_in_the_sentence(string pattern, int context, string before, string after)
    {
        Phrase phrase = Assert.Single(new PhrasePattern(pattern).FindInContext(Report, context));
        Assert.Equal((before, after), (phrase.Before, phrase.After));
    }

    [Fact]
    public void Context_cannot_be_negative() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new PhrasePattern("VB").FindInContext(Report, -1));

    [Theory]
    [InlineData("failed to VERB", "quotes: \"failed\"")]
    [InlineData("NOUNS{2} nouns", "Did you mean NOUN?")]
    [InlineData("IPAdress", "Did you mean IPAddress?")]
    public void An_unknown_name_gives_one_warning(string pattern, string advice)
    {
        string warning = Assert.Single(new PhrasePattern(pattern).WarningsFor(Report));
        Assert.Contains(advice, warning, StringComparison.Ordinal);
    }

    [Fact]
    public void Known_names_give_no_warning() =>
        Assert.Empty(new PhrasePattern("\"failed\" to PRP$ -LRB- PRT propn Url <XY*>").WarningsFor(Report));

    [Theory]
    [InlineData(TagSet.Custom)]
    [InlineData(TagSet.Brown)]
    public void Other_tag_sets_give_no_warning(TagSet set) =>
        Assert.Empty(new PhrasePattern("NN-TL").WarningsFor(Sentence.FromTags(["disk"], ["NN"], set)));

    [Fact]
    public void Lists_of_tokens_print_as_their_words()
    {
        Assert.Equal("mail.example.com failed to reach 192.0.2.5 twice", Report.Tokens.ToString());
        Assert.Equal("to reach", new PhrasePattern("TO VB").Find(Report)[0].Tokens.ToString());
    }
}
