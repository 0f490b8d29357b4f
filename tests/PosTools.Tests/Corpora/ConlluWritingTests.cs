namespace PosTools.Tests;

public class ConlluWritingTests
{
    [Theory]
    [InlineData("I can't, sorry", "1 I|2-3 can't ~|2 ca|3 n't|4 ,|5 sorry")]
    [InlineData("It’s the admins' job", "1-2 It’s|1 It|2 ’s|3 the|4-5 admins'|4 admins|5 '|6 job")]
    [InlineData("We cannot say 'no'", "1 We|2-3 cannot|2 can|3 not|4 say|5 ' ~|6 no ~|7 '")]
    [InlineData("You shouldn't've", "1 You|2-4 shouldn't've|2 should|3 n't|4 've")]
    public void A_contraction_is_a_multiword_token(string text, string expected)
    {
        IEnumerable<string[]> rows = Lines(Tagger.Default.Tag(text)).Skip(2).Select(line => line.Split('\t'));
        Assert.Equal(expected, string.Join("|", rows.Select(row => $"{row[0]} {row[1]}{(row[9] == "_" ? "" : " ~")}")));
    }

    [Fact]
    public void New_text_is_composed_and_a_corpus_stays_as_it_was()
    {
        Assert.Equal("# text = a caf\u00E9 👍", Lines(Tagger.Default.Tag("a cafe\u0301 👍"))[1]);

        string corpus = Conllu("# sent_id = x|1 cafe\u0301 _ NOUN _ _ _ _ _ _");
        using var file = new TempFile(corpus);
        Assert.Equal(corpus, UdValidator.Write(Corpus.Read(file.Path)), StringComparer.Ordinal);
    }

    [Fact]
    public void Sentences_from_several_sources_get_different_identifiers()
    {
        IReadOnlyList<Sentence> tagged = Tagger.Default.Tag("It works.");
        using var first = new TempFile(
            Conllu("# sent_id = 1|1 a _ X _ _ _ _ _ _") + Conllu("# sent_id = 5|1 a _ X _ _ _ _ _ _")
        );
        using var second = new TempFile(Conllu("# sent_id = 5|1 b _ X _ _ _ _ _ _"));
        Assert.Equal(
            ["1", "1-2", "5", "5-2", "5-3"],
            Lines([.. tagged, .. Corpus.Read(first.Path), .. Corpus.Read(second.Path), .. tagged])
                .Where(line => line.StartsWith("# sent_id", StringComparison.Ordinal))
                .Select(line => line[12..])
        );
    }

    [Fact]
    public void A_fixed_expression_says_what_it_acts_as()
    {
        Sentence parsed = Parser.Default.Parse(Tagger.Default.Tag("The job failed due to a timeout.")[0]);
        Assert.Contains(
            "ExtPos=ADP",
            Lines([parsed]).Single(line => line.StartsWith("4\tdue", StringComparison.Ordinal))
        );
    }

    private static string[] Lines(IEnumerable<Sentence> sentences) =>
        UdValidator.Write(sentences).Split('\n', StringSplitOptions.RemoveEmptyEntries);
}
