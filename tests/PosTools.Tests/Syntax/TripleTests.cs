using PosTools.Evaluation;
using PosTools.Pipeline.Tagging;

namespace PosTools.Tests;

public class TripleTests
{
    [Fact]
    public void Nine_in_ten_labelled_sentences_give_exactly_their_triples()
    {
        string[][] cases =
        [
            .. File.ReadLines(Path.Combine(Root, "data", "samples", "triples.tsv"))
                .Skip(1)
                .Select(line => line.Split('\t')),
        ];
        string Found(string text) =>
            string.Join(
                " ",
                Triple
                    .Find(Tagger.Default.Tag(text)[0])
                    .Select(triple =>
                        $"{triple.Subject?.Head.Text}|{triple.Verb}{(triple.IsPassive ? "~" : "")}"
                        + $"{(triple.IsNegated ? "!" : "")}|{triple.Object?.Head.Text}"
                    )
            );
        string[] misses =
        [
            .. cases
                .Where(row => Found(row[0]) != string.Join(" ", row[1..]))
                .Select(row => $"{row[0]} {Found(row[0])}"),
        ];
        Assert.True(cases.Length >= 50 && misses.Length <= cases.Length / 10, string.Join("\n", misses));
    }

    [Theory]
    [InlineData("The account was locked by the policy.", "the policy | locked | The account")]
    [InlineData(
        "The script that copies the files never stops.",
        "The script | copies | the files; The script | not stops |"
    )]
    [InlineData("Check the log and restart the service.", "| Check | the log; | restart | the service")]
    [InlineData("That backup is very old.", "That backup | is | very old")]
    [InlineData("We keep two copies of each file.", "We | keep | two copies of each file")]
    [InlineData("Users can log in again.", "Users | log in |")]
    public void A_given_tree_yields_whole_phrases(string text, string expected) =>
        Assert.Equal(expected, string.Join("; ", Triple.Find(Sample.Single(sentence => sentence.Text == text))));

    [Theory]
    [InlineData("The disk is full.", "(S (NP (DT The) (NN disk)) (VP (VBZ is) (ADJP (JJ full))) (. .))")]
    [InlineData(
        "I read the book on the train.",
        "(S (NP (PRP I)) (VP (VBD read) (NP (DT the) (NN book)) (PP (IN on) (NP (DT the) (NN train)))) (. .))"
    )]
    [InlineData(
        "He said that the backup works.",
        "(S (NP (PRP He)) (VP (VBD said) (SBAR (IN that) (S (NP (DT the) (NN backup)) (VP (VBZ works))))) (. .))"
    )]
    public void A_phrase_tree_follows_from_the_dependencies(string text, string brackets)
    {
        var tree = PhraseTree.Of(Sample.Single(sentence => sentence.Text == text));
        Assert.Equal((brackets, text), (tree.ToString(), tree.Text));
    }

    [SharedFact]
    public void Triples_from_predicted_trees_mostly_match_those_from_gold_trees() =>
        Assert.InRange(
            SyntaxScorer
                .TripleF1(
                    EwtTest,
                    new Annotator(Tagger.Default, new TaggingOptions { Parser = Parser.Default }).Retag(EwtTest)
                )
                .Value,
            0.75,
            1
        );

    [SharedFact("danish", "ewt")]
    public void A_phrase_tree_keeps_every_word_in_order_even_where_arcs_cross() =>
        Assert.All(Corpus.Read(CorpusPath("danish/dev.conllu")).Concat(EwtTest), sentence =>
            Assert.Equal(
                sentence.Tokens,
                PhraseTree.Of(sentence).Walk().Select(step => step.Node.Token).OfType<Token>()
            )
        );
}
