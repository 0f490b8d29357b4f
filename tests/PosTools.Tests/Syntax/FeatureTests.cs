namespace PosTools.Tests;

public class FeatureTests
{
    [Theory]
    [InlineData("The servers stopped.", "servers", "Number=Plur")]
    [InlineData("The servers stopped.", "stopped", "Mood=Ind|Number=Plur|Person=3|Tense=Past|VerbForm=Fin")]
    [InlineData("I stopped the server.", "stopped", "Mood=Ind|Number=Sing|Person=1|Tense=Past|VerbForm=Fin")]
    [InlineData("Restart the server.", "Restart", "Mood=Imp|VerbForm=Fin")]
    [InlineData("The file was deleted.", "deleted", "Tense=Past|VerbForm=Part|Voice=Pass")]
    [InlineData("She has deleted the file.", "deleted", "Tense=Past|VerbForm=Part")]
    [InlineData("Log on to it.", "to", null)]
    public void A_word_has_its_features_in_any_tag_set(string text, string word, string expected)
    {
        Sentence sentence = Tagger.Default.Tag(text)[0];
        Sentence[] forms =
        [
            sentence,
            new TagConverter(TagSet.Universal12).Convert(sentence),
            Parser.Default.Parse(sentence),
        ];
        Assert.All(forms, form => Assert.Equal(expected, form.Tokens.Single(token => token.Text == word).Features));
    }

    [Fact]
    public void Words_that_were_picked_out_and_parsed_keep_theirs()
    {
        var nouns = new Sentence([
            .. Tagger.Default.Tag("The user deleted two files.")[0].Tokens.Where(token => token.UniversalTag == "NOUN"),
        ]);
        Assert.Equal(
            ["Number=Sing", "Number=Plur"],
            Parser.Default.Parse(nouns).Tokens.Select(token => token.Features)
        );
    }

    [Fact]
    public void Only_universal_features_count_and_in_any_order()
    {
        static IReadOnlyList<Sentence> Read(string first, string second)
        {
            using var file = new TempFile($"1\ta\ta\tX\t_\t{first}\t_\t_\t_\t_\n2\tb\tb\tX\t_\t{second}\t_\t_\t_\t_\n");
            return Corpus.Read(file.Path);
        }

        AccuracyReport report = Evaluator.Score(
            Read("Case=Nom|Number=Sing", "Number=Sing"),
            Read("Number=Sing|Case=Nom|Style=Coll", "Number=Plur"),
            "other"
        );
        Assert.Equal(0.5, report.FeatureAccuracy);
        Assert.Null(Evaluator.Measure(Sample, Tagger.Default).FeatureAccuracy);
    }

    [SharedFact("conllu-cases")]
    public void The_score_is_that_of_the_official_script()
    {
        AccuracyReport report = Evaluator.Score(
            Corpus.Read(CorpusPath("conllu-cases/eval/cs_pud-gold.conllu")),
            Corpus.Read(CorpusPath("conllu-cases/eval/cs_pud-udpipe-pdtc-ud-2.17-251125.conllu")),
            "UDPipe"
        );
        Assert.Equal(0.9064, report.FeatureAccuracy.Value, precision: 4);
    }

    [SharedFact]
    public void English_features_meet_their_bar() =>
        Assert.InRange(Evaluator.Measure(EwtTest, Tagger.Default).FeatureAccuracy.Value, 0.965, 1);
}
