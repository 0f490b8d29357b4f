namespace PosTools.Tests;

public class ClawsTests
{
    [Theory]
    [InlineData(TagSet.Claws5, 62)]
    [InlineData(TagSet.Claws7, 137)]
    public void EveryTagConvertsToRealTags(TagSet set, int count)
    {
        Assert.Equal(count, TagInfo.All(set).Count);
        foreach (TagSet target in new[] { TagSet.Penn, TagSet.Universal, TagSet.Universal12 })
        {
            IEnumerable<string> equivalents = TagInfo.All(set).SelectMany(tag => tag.EquivalentsIn(target));
            Assert.All(equivalents, tag => Assert.NotNull(TagInfo.Find(tag, target)));
        }
    }

    [Theory]
    [InlineData(TagSet.Claws5, TagSet.Penn, "AT0 NN2 PRP VM0 NN1-VVB pnp", "DT NNS IN MD NN PRP")]
    [InlineData(TagSet.Claws7, TagSet.Penn, "MD VM II31 II33 NN121 VV0@ , YSTP", "JJ MD IN IN NN VBP , .")]
    [InlineData(TagSet.Claws7, TagSet.Universal12, "APPGE NP1 XX (", "PRON NOUN ADV .")]
    [InlineData(TagSet.Claws5, TagSet.Penn, "Yes/ITJ ,/PUN go/VVB ./PUN", "Yes/UH ,/, go/VB ./.")]
    [InlineData(TagSet.Claws7, TagSet.Universal, "It/PPH1 has/VHZ failed/VVN", "It/PRON has/AUX failed/VERB")]
    [InlineData(TagSet.Claws7, TagSet.Universal, "It/PPH1 has/VHZ disks/NN2", "It/PRON has/VERB disks/NOUN")]
    public void TagsConvert(TagSet from, TagSet to, string given, string expected) =>
        Assert.Equal(expected, new TagConverter(to) { From = from }.Convert(given));

    [Theory]
    [InlineData("II34")]
    [InlineData("NN1-NOPE")]
    [InlineData("AT0")]
    [InlineData("21")]
    public void OtherTagsAreNotC7(string tag) => Assert.Null(TagInfo.Find(tag, TagSet.Claws7));

    [Fact]
    public void ATaggerTrainedOnThemIsSavedWithItsSet()
    {
        Sentence sentence = Sentence.FromTags(["Dogs", "bark"], ["NN2", "VV0"], TagSet.Claws7);
        using var file = new MemoryStream();
        Tagger.Train(TaggerAlgorithm.MostFrequent, [sentence]).Save(file);
        file.Position = 0;
        Assert.Equal(TagSet.Claws7, Tagger.Load(file).TagSet);
    }
}
