namespace PosTools.Tests;

public class ConversionTests
{
    [Theory]
    [InlineData("NNS VBD", TagSet.Universal, "NOUN VERB")]
    [InlineData("MD", TagSet.Universal12, "VERB")]
    [InlineData("PROPN", TagSet.Penn, "NNP")]
    [InlineData("np$-tl bedz* fw-in pps+bez", TagSet.Universal12, "NOUN VERB X PRT")]
    [InlineData("It/PRP has/VBZ failed/VBN", TagSet.Universal, "It/PRON has/AUX failed/VERB")]
    [InlineData("It/PRP has/VBZ two/CD disks/NNS", TagSet.Universal, "It/PRON has/VERB two/NUM disks/NOUN")]
    [InlineData("The/DET dogs/NOUN ran/VERB", TagSet.Penn, "The/DT dogs/NNS ran/VBD")]
    [InlineData("The/DET dogs/VERB barked/ADJ", TagSet.Penn, "The/DT dogs/VBZ barked/JJ")]
    [InlineData("They/ppss have/hv the/at keys/nns", TagSet.Penn, "They/PRP have/VBP the/DT keys/NNS")]
    public void Converts_strings(string given, TagSet to, string expected) =>
        Assert.Equal(expected, new TagConverter(to) { Warning = Assert.Fail }.Convert(given));

    [Fact]
    public void An_unknown_tag_stays_and_is_named_once()
    {
        var warnings = new List<string>();
        Assert.Equal(
            "a/DET b/QQ c/QQ",
            new TagConverter(TagSet.Universal) { Warning = warnings.Add }.Convert("a/DT b/QQ c/QQ")
        );
        Assert.Contains("'QQ'", Assert.Single(warnings));
    }

    [Fact]
    public void Converting_there_and_back_loses_nothing() =>
        Assert.All(Sample, sentence =>
            Assert.Equal(
                sentence.ToString(),
                new TagConverter(TagSet.Penn).Convert(new TagConverter(TagSet.Universal12).Convert(sentence)).ToString()
            )
        );

    [Theory]
    [InlineData(TagSet.Penn, 51)]
    [InlineData(TagSet.Universal, 17)]
    [InlineData(TagSet.Universal12, 12)]
    [InlineData(TagSet.Brown, 82)]
    public void Tables_are_complete_and_point_at_real_tags(TagSet set, int count)
    {
        Assert.Equal(count, TagInfo.All(set).Count);
        foreach (TagSet target in new[] { TagSet.Penn, TagSet.Universal, TagSet.Universal12 })
        {
            Assert.All(TagInfo.All(set).SelectMany(tag => tag.EquivalentsIn(target)), tag =>
                Assert.NotNull(TagInfo.Find(tag, target))
            );
        }
    }

    [SharedTheory("tag-maps")]
    [InlineData("en-ptb.map", TagSet.Penn, "")]
    [InlineData("en-brown.map", TagSet.Brown, "AP$ CD$ DO+PPSS JJ$-TL PPSS+BER-N RB$ WDT+BER+PP WDT+DO+PPS WRB+IN")]
    public void Agrees_with_the_published_12_tag_maps(string file, TagSet from, string knownDifferences)
    {
        var converter = new TagConverter(TagSet.Universal12) { From = from };
        IEnumerable<string> differences = File.ReadLines(CorpusPath("tag-maps/" + file))
            .Select(line => line.Split('\t'))
            .Where(row =>
                (from == TagSet.Brown || TagInfo.Find(row[0], from) is not null) && converter.Convert(row[0]) != row[1]
            )
            .Select(row => row[0]);
        Assert.Equal(knownDifferences, string.Join(" ", differences));
    }

    [SharedFact]
    public void Gold_Penn_tags_become_the_gold_Universal_ones_99_times_in_100()
    {
        var converter = new TagConverter(TagSet.Universal);
        List<Token> converted = EwtTest
            .Select(sentence =>
                converter.Convert(
                    Sentence.FromTags(
                        [.. sentence.Tokens.Select(token => token.Text)],
                        [.. sentence.Tokens.Select(token => token.Tag)]
                    )
                )
            )
            .AllTokens();
        Assert.InRange(
            converted.Zip(EwtTest.AllTokens()).Average(pair => pair.First.Tag == pair.Second.UniversalTag ? 1.0 : 0),
            0.99,
            0.9999
        );
    }
}
