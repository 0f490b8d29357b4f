using CsCheck;

namespace PosTools.Tests;

/// <summary>Readers, places, and the stages on their own.</summary>
public class StageTests
{
    private static readonly Gen<string> Texts = Gen.OneOfConst(
            "Dr.",
            "dogs",
            "It's",
            ".",
            " ",
            "  ",
            "\n",
            "\r\n",
            "\r",
            "\t",
            "👍",
            "é",
            "C:\\a",
            "\u001B[0m",
            "\u2028"
        )
        .Array[0, 60]
        .Select(string.Concat);

    [Fact]
    public void A_reader_is_read_only_as_far_as_the_sentences_that_are_asked_for()
    {
        var reader = new EndlessReader("The job failed.\n");
        IEnumerable<Sentence> sentences = Tagger.Default.Tag(reader);
        Assert.Equal(0, reader.Reads);
        Assert.Equal([1, 2, 3], sentences.Take(3).Select(sentence => sentence.Line));
        Assert.Equal(4, reader.Reads);
    }

    [Fact]
    public void An_offset_points_at_its_word() =>
        Texts.ForAll(300, text =>
            Assert.All(Tagger.Default.Tag(new StringReader(text)).AllTokens(), token =>
                Assert.Equal(token.Text, text.Substring(token.Offset, token.Text.Length))
            )
        );

    [Fact]
    public void Offsets_hold_past_the_first_block_and_on_two_threads()
    {
        string text = string.Concat(Enumerable.Repeat("One two.\r\n", 9_000)) + "End";
        Assert.Equal(
            90_000,
            Tagger.Default.Tag(new StringReader(text), new() { ThrottleLimit = 2 }).Last().Tokens[0].Offset
        );
    }

    [Fact]
    public void A_sentence_knows_its_place()
    {
        using var file = new TempFile("One.\n\nTwo\nlines.");
        Sentence second = Tagger.Default.TagFile(file.Path).Last();
        Assert.Equal((2, file.Path, 3, null), (second.Number, second.Path, second.Line, second.Source));
    }

    [Fact]
    public void Splitting_and_then_tagging_is_the_same_as_tagging() =>
        Texts.ForAll(100, text =>
            Assert.Equal(
                Describe(Tagger.Default.Tag(text)),
                Describe(Splitter.Default.Split(text).Select(sentence => Tagger.Default.TagSentence(sentence)))
            )
        );

    [Fact]
    public void The_splitter_gives_no_tags_and_takes_the_options()
    {
        var options = new TaggingOptions
        {
            LineBreak = LineBreakMode.Sentence,
            Lexicon = new([new("well-known", "JJ")]),
        };
        Assert.Equal(
            ["a/_ well-known/_", "fact/_"],
            Splitter.Default.Split("a well-known\nfact", options).Select(sentence => $"{sentence}")
        );
    }

    [Theory]
    [InlineData("saw", "VBD", "see")]
    [InlineData("saw", "nn", "saw")]
    [InlineData("servers", "NOUN", "server")]
    [InlineData("running", "VERB", "run")]
    public void The_lemmatizer_takes_Penn_and_Universal_tags(string word, string tag, string lemma) =>
        Assert.Equal(lemma, Lemmatizer.Default.Lemmatize(word, tag));

    [Fact]
    public void The_lemmatizer_reads_a_sentence_in_context_and_refuses_unknown_tags()
    {
        Assert.Equal(
            ["she", "see", "the", "saw"],
            Lemmatizer.Default.Lemmatize(Tagged("She/PRON saw/VERB the/DET saws/NOUN", TagSet.Universal))
        );
        Assert.Contains("'Nom'", Refusal(() => Lemmatizer.Default.Lemmatize("chats", "Nom")));
        Assert.Contains("'Nom'", Refusal(() => Lemmatizer.Default.Lemmatize(Tagged("chats/Nom", TagSet.Custom))));
    }

    [Fact]
    public void A_null_word_is_an_argument_error() =>
        Assert.Contains("Word 2", Assert.Throws<ArgumentException>(() => Tagger.Default.TagWords(["a", null])).Message);

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    public void Training_needs_at_least_one_iteration(int iterations)
    {
        var options = new TrainingOptions { Iterations = iterations };
        Assert.Contains("Iterations", Refusal(() => Tagger.Train(TaggerAlgorithm.Perceptron, Sample, options)));
        Assert.Contains("Iterations", Refusal(() => Parser.Train(ParserAlgorithm.Graph, Sample, options)));
    }

    [Fact]
    public void A_tagger_with_custom_tags_warns_that_it_cannot_give_another_set()
    {
        Tagger tagger = Tagger.Train(TaggerAlgorithm.MostFrequent, [Tagged("chat/Nom", TagSet.Custom)]);
        var warnings = new List<string>();
        Assert.Equal("Nom", tagger.Tag("chat", new() { TagSet = TagSet.Universal, Warning = warnings.Add })[0].Tags());
        Assert.Contains("Universal tags do not follow", Assert.Single(warnings));
    }

    private static IEnumerable<string> Describe(IEnumerable<Sentence> sentences) =>
        sentences
            .AllTokens()
            .Select(token => $"{token} {token.Sentence} {token.Line}:{token.Column} {token.Offset} {token.SpaceAfter}");

    private sealed class EndlessReader(string line) : TextReader
    {
        public int Reads { get; private set; }

        public override int Read(char[] buffer, int index, int count)
        {
            Reads++;
            line.CopyTo(0, buffer, index, line.Length);
            return line.Length;
        }
    }
}
