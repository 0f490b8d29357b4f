namespace PosTools.Tests;

public class ConlluTests
{
    [Fact]
    public void Reads_words_and_passes_over_ranges_and_empty_nodes()
    {
        using var file = new TempFile(
            Conllu(
                "# text = Don't go|1-2 Don't _ _ _ _ _ _ _ _|1 Do do AUX VBP _ 3 aux _ _|2 n't not PART RB _ 3 "
                    + "advmod _ _|2.1 x _ _ _ _ _ _ _ _|3 go go VERB VB _ 0 root _ _"
            )
        );
        Sentence sentence = Assert.Single(Corpus.Read(file.Path));
        Assert.Equal(("Don't go", "Do/VBP n't/RB go/VB"), (sentence.Text, sentence.ToString()));
        Token first = sentence.Tokens[0];
        Assert.Equal(
            ("Penn", "AUX", "do", 3, "aux", 3, false),
            (first.TagSet, first.UniversalTag, first.Lemma, first.Head, first.Relation, first.Line, first.SpaceAfter)
        );
    }

    [Theory]
    [InlineData("1 a a X X _ 0 root _ _|2 b b X X _ 1", "line 2: a CoNLL-U row has 10 columns")]
    [InlineData("1 a a X X _ 0 root _ _|1 b b X X _ 0 root _ _", "line 2: the ID is '1'")]
    [InlineData("# c|1 a a X X _ one root _ _", "line 2: the head 'one'")]
    [InlineData("1 a a X X _ 7 dep _ _", "line 1: the head is 7")]
    [InlineData("1-2 ab _ _ _ _ _ _ _ _|1 a a X X _ 0 root _ _", "line 1: the multiword token")]
    public void A_malformed_line_is_reported_with_its_file_and_number(string rows, string message)
    {
        using var file = new TempFile(Conllu(rows));
        Assert.StartsWith($"{file.Path}, {message}", Refusal(() => Corpus.Read(file.Path)));
    }

    [SharedFact("conllu-cases")]
    public void Reads_and_scores_every_valid_edge_case() =>
        Assert.All(Directory.GetFiles(CorpusPath("conllu-cases/valid")), path =>
        {
            int words = File.ReadLines(path)
                .Count(line => line.Split('\t')[0] is { Length: > 0 } id && id.All(char.IsDigit));
            Assert.Equal(words, Corpus.Read(path).AllTokens().Count);
            Assert.Equal(words, Evaluator.Measure(Corpus.Read(path), Tagger.Default).Total);
        });
}
