using PosTools.Evaluation;
using PosTools.Learning.Models;
using PosTools.Learning.Parsing;

namespace PosTools.Tests;

public class DefaultParserTests
{
    private static readonly string[] Relations = ["dep", "punct", "nsubj", "obj", "obl", "aux"];

    [Fact]
    public void It_parses_a_plain_sentence() =>
        Assert.Equal(
            "2:det 3:nsubj 0:root 5:det 3:obj 8:case 8:det 3:obl 3:punct",
            Arcs(Parser.Default.Parse(Tagger.Default.Tag("The script copies the files to a share.")[0]))
        );

    [Fact]
    public void It_reads_other_taggers_and_universal_tags()
    {
        Sentence universal = Tagged("She/PRON closed/VERB the/DET ticket/NOUN", TagSet.Universal);
        Assert.Equal("2:nsubj 0:root 4:det 2:obj", Arcs(Parser.Default.Parse(universal)));
        Assert.Equal(
            "2:nsubj 0:root 4:det 2:obj",
            Arcs(Parser.Default.Parse(Tagger.Get("Hmm").TagSentence(universal)))
        );
    }

    [Fact]
    public void It_saves_and_loads_and_is_small()
    {
        using var stream = new MemoryStream();
        Parser.Default.Save(stream);
        Assert.InRange(stream.Length, 1, 5_000_000);
        stream.Position = 0;
        Assert.Equal(
            Sample.Select(Parser.Default.Parse).Select(Arcs),
            Sample.Select(Parser.Load(stream).Parse).Select(Arcs)
        );
    }

    [Fact]
    public void Even_nonsense_keeps_to_the_rules_of_UD() =>
        ParserTests.WordSalad.ForAll(300, words =>
            Assert.Empty(UdValidator.Faults(UdValidator.Write([Parser.Default.Parse(Tagger.Default.TagWords(words))])))
        );

    [SharedFact]
    public void Raw_web_text_keeps_to_them_where_the_perceptron_parser_does_not()
    {
        IReadOnlyList<Sentence> tagged = Tagger.Default.Tag(
            string.Join("\n\n", EwtTest.Select(sentence => sentence.Text))
        );
        Assert.Empty(UdValidator.Faults(UdValidator.Write(tagged.Select(Parser.Default.Parse))));

        List<string> faults = UdValidator.Faults(UdValidator.Write(tagged.Select(Parser.Get("Transition").Parse)));
        Assert.Superset(
            new HashSet<string> { "tag", "leaf", "subjects" },
            faults.Select(fault => fault.Split(':')[0]).ToHashSet()
        );
    }

    [SharedFact]
    public void Its_triples_meet_their_bar()
    {
        List<Sentence> parsed =
        [
            .. EwtTest.Select(sentence => Parser.Default.Parse(Tagger.Default.TagSentence(sentence))),
        ];
        Assert.InRange(SyntaxScorer.TripleF1(EwtTest, parsed).Value, 0.85, 1);
    }

    [Fact]
    public void Of_two_subjects_the_one_with_a_good_second_choice_gives_way()
    {
        int[][] scores =
        [
            [0, 0, 9, 0, 8, 0],
            [0, 0, 7, 0, 1, 0],
            [0, 0, 0, 0, 0, 0],
        ];
        Assert.Equal("3:obl 3:nsubj 0:root", Mend("NOUN PRON VERB", [3, 3, 0], scores));
    }

    [Fact]
    public void A_word_that_hangs_from_a_mark_takes_its_place()
    {
        int[][] scores =
        [
            [0, 0, 0, 0, 0, 0],
            [0, 1, 0, 9, 0, 0],
            [0, 0, 0, 5, 0, 9],
        ];
        Assert.Equal("0:root 3:punct 1:obj", Mend("VERB PUNCT NOUN", [0, 1, 2], scores));
    }

    private static string Arcs(Sentence sentence) =>
        string.Join(" ", sentence.Tokens.Select(token => $"{token.Head}:{token.Relation}"));

    private static string Mend(string tags, int[] heads, int[][] scores)
    {
        var tree = new ScoredTree([0, .. heads], Relations.Length);
        for (int word = 1; word <= heads.Length; word++)
        {
            scores[word - 1].CopyTo(tree.Scores, word * Relations.Length);
            tree.Relations[word] = Array.IndexOf(scores[word - 1], scores[word - 1].Max());
        }

        DependencyTree mended = new TreeMender(Relations).Mend(tree, tags.Split(' '));
        return string.Join(" ", mended.Heads.Zip(mended.Relations, (head, relation) => $"{head}:{relation}").Skip(1));
    }
}
