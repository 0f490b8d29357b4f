using CsCheck;
using PosTools.Algorithms.Splitters.Boundaries;
using PosTools.Text.Splitting;

namespace PosTools.Tests;

public class LearnedSplittingTests
{
    [Fact]
    public void A_treebank_teaches_its_own_sentence_ends()
    {
        // In this made-up language "stop" ends a sentence, and "fx." is an abbreviation even before a capital.
        string[] names = ["Ola", "Bim", "Zuri", "Teo", "Kasa"];
        List<Sentence> corpus =
        [
            .. Enumerable
                .Range(0, 200)
                .Select(i =>
                    Sentence.FromTags(
                        [names[i % 5], "ser", "fx.", names[i % 3], "med", "den", names[i % 4], "stop"],
                        ["N", "V", "X", "N", "P", "D", "N", "X"],
                        TagSet.Custom
                    )
                ),
        ];
        var judge = new LearnedJudge(SplittingTrainer.Train(corpus));
        List<SentenceBuffer> split = TextSplitter.Split(
            "Nuno ser fx. Pia med den Rex stop Vera ser den Ugo stop",
            judge
        );
        Assert.Equal(
            ["Nuno ser fx. Pia med den Rex stop", "Vera ser den Ugo stop"],
            split.Select(sentence => sentence.ToString())
        );
    }

    [Fact]
    public void A_greeting_with_no_stop_ends_in_prose_and_not_where_lines_are_sentences()
    {
        const string Text = "Thanks for your help Please call me when the parts arrive.";
        Assert.Equal(2, Splitter.Default.Split(Text).Count);
        Assert.Single(Splitter.Default.Split(Text, new TaggingOptions { LineBreak = LineBreakMode.Sentence }));
    }

    [Theory]
    [InlineData("[JDK 11] Fix the build")]
    [InlineData("Parser: Add support for Windows paths")]
    [InlineData("2026-03-01 08:15:02 INFO Pool Started The worker is ready")]
    public void A_title_or_a_log_line_stays_whole(string text) => Assert.Single(Splitter.Default.Split(text));

    [Fact]
    public void A_lexicon_keeps_its_words_from_being_divided_or_joined()
    {
        var options = new TaggingOptions
        {
            Lexicon = new Lexicon([new("its", "NNP"), new("keygen", "NN"), new("USD250", "NNP")]),
        };
        Assert.Equal(
            "i think its broken , ssh - keygen USD250",
            Splitter.Default.Split("i think its broken, ssh-keygen USD250", options).Layout()
        );
    }

    [Fact]
    public void Words_that_are_divided_or_joined_keep_their_places() =>
        Gen.OneOfConst(
                " ",
                " ",
                " ",
                "\n",
                ".",
                "-",
                "its",
                "not",
                "lets",
                "ssh",
                "Dr",
                "Then",
                "user",
                "Name",
                "5",
                "oz",
                "[3]",
                "etc.",
                "USD",
                "**"
            )
            .Array[0, 30]
            .Select(string.Concat)
            .ForAll(5000, text =>
            {
                List<Token> tokens = Splitter.Default.Split(text).AllTokens();
                Assert.Equal(text.Replace("\n", "").Replace(" ", ""), string.Concat(tokens.Select(word => word.Text)));
                Assert.All(tokens, token => Assert.Equal(token.Text, text.Substring(token.Offset, token.Text.Length)));
            });

    [Fact]
    public void Text_with_no_sure_end_still_comes_in_sentences_and_soon()
    {
        using var reader = new StringReader(string.Concat(Enumerable.Repeat("it was ok. we went on. ", 20_000)));
        Assert.Equal("it was ok.", Splitter.Default.Split(reader).First().Text);
        Assert.NotEqual(-1, reader.Peek());
    }

    [SharedFact("gum-open")]
    public void Sentences_of_other_genres_are_found()
    {
        AccuracyReport report = Evaluator.Measure(
            Corpus.Read(CorpusPath("gum-open/dev.conllu")),
            Tagger.Default,
            new EvaluationOptions { FromText = true }
        );
        Assert.InRange(report.SentenceF1.Value, 0.963, 1);
    }
}
