namespace PosTools.Tests;

public class DefaultTaggerTests
{
    private static readonly EvaluationOptions InUniversal = new() { TagSet = TagSet.Universal };

    [Fact]
    public void Gives_Penn_and_Universal_tags()
    {
        Sentence sentence = Tagger.Default.Tag("The cats were running.")[0];
        Assert.Equal("The/DT cats/NNS were/VBD running/VBG ./.", sentence.ToString());
        Assert.Equal(["DET", "NOUN", "AUX", "VERB", "PUNCT"], sentence.Tokens.Select(token => token.UniversalTag));
        Assert.Equal("DET NOUN VERB VERB .", Tagger.Default.Tag("The cats were running.", new TaggingOptions { TagSet = TagSet.Universal12 })[0].Tags());
    }

    [Fact]
    public void Both_tags_agree_and_confidence_is_a_probability() => SplittingTests.MessyText.ForAll(300, text =>
        Assert.All(Tagger.Default.Tag(text).AllTokens(), token =>
        {
            Assert.Contains(token.UniversalTag, TagInfo.Find(token.Tag, TagSet.Penn).EquivalentsIn(TagSet.Universal));
            Assert.InRange(token.Confidence.Value, 0.001, 1);
        }));

    [Theory]
    [InlineData("She said \"it isn't the admin's fault\".", "She said “it isn’t the admin’s fault”.")]
    [InlineData("The café reopened yesterday.", "The cafe\u0301 re\u00ADopened yesterday.")]
    public void Look_alike_spellings_tag_alike(string plain, string other) => Assert.Equal(
        Tagger.Default.Tag(plain).AllTokens().Select(token => (token.Tag, token.Confidence)),
        Tagger.Default.Tag(other).AllTokens().Select(token => (token.Tag, token.Confidence)));

    [Fact]
    public void A_lexicon_pins_tags_in_any_case_and_keeps_its_words_whole()
    {
        var options = new TaggingOptions { Lexicon = new Lexicon(new Dictionary<string, string> { ["quickly"] = "nnp", ["web-prod"] = "PROPN" }) };
        Assert.Equal(
            [("QUICKLY", "NNP", "PROPN", 1.0), ("web-prod", "NNP", "PROPN", 1.0)],
            Tagger.Default.Tag("We moved QUICKLY to web-prod.", options)[0].Tokens.Where(token => token.Index is 3 or 5).Select(token => (token.Text, token.Tag, token.UniversalTag, token.Confidence.Value)));
    }

    [Fact]
    public void A_lexicon_with_an_unknown_tag_is_refused() => Assert.Contains(
        "'HOST' of 'web'", Refusal(() => Tagger.Default.Tag("x", new TaggingOptions { Lexicon = new Lexicon([new("web", "HOST")]) })));

    [Fact]
    public void Threads_can_share_a_tagger()
    {
        string text = File.ReadAllText(Path.Combine(Root, "data", "samples", "doc.txt"));
        string expected = string.Join("\n", Tagger.Default.Tag(text));
        Parallel.For(0, 50, _ => Assert.Equal(expected, string.Join("\n", Tagger.Default.Tag(text))));
    }

    [SharedFact]
    public void Meets_its_accuracy_bars_on_gold_words()
    {
        Assert.InRange(Evaluator.Measure(EwtTest, Tagger.Default).Accuracy.Value, 0.940, 1);
        Assert.InRange(Evaluator.Measure(EwtTest, Tagger.Default, InUniversal).Accuracy.Value, 0.945, 1);
        IEnumerable<Sentence> lowerCased = EwtTest.Select(sentence =>
            Sentence.FromTags([.. sentence.Tokens.Select(token => token.Text.ToLowerInvariant())], [.. sentence.Tokens.Select(token => token.UniversalTag)], TagSet.Universal));
        Assert.InRange(Evaluator.Measure(lowerCased, Tagger.Default).Accuracy.Value, 0.925, 1);
    }

    [SharedFact]
    public void Meets_its_accuracy_bars_on_raw_text()
    {
        AccuracyReport report = Evaluator.Measure(EwtTest, Tagger.Default, new EvaluationOptions { TagSet = TagSet.Universal, FromText = true });
        Assert.InRange(report.WordF1.Value, 0.989, 1);
        Assert.InRange(report.SentenceF1.Value, 0.85, 1);
        Assert.InRange(report.Accuracy.Value, 0.937, 1);
    }
}
