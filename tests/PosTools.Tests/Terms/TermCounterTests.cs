namespace PosTools.Tests;

public class TermCounterTests
{
    private static readonly string[] Tickets =
    [
        "The print server is down. We restarted the print server.",
        "Two print servers lost their drivers.",
        "A flaky unit test blocks the release.",
        "The unit tests need a new driver.",
    ];

    [Fact]
    public void Case_number_and_determiner_make_no_difference()
    {
        TermCounter counter = Counted("The/DET page/NOUN", "pages/NOUN", "Page/PROPN", "my/PRON PAGES/PROPN");
        Assert.Equal("page 4", Assert.Single(counter.GetTerms()).ToString());
    }

    [Theory]
    [InlineData("children/NOUN", "child")]
    [InlineData("cmdlets/NOUN", "cmdlet")]
    [InlineData("APIs/PROPN", "api")]
    [InlineData("ids/NOUN", "id")]
    [InlineData("Services/PROPN", "service")]
    [InlineData("sub-tasks/PROPN", "sub-task")]
    [InlineData("status/NOUN", "status")]
    [InlineData("data/NOUN", "data")]
    [InlineData("hdfs/NOUN", "hdfs")]
    [InlineData("Windows/PROPN", "windows")]
    [InlineData("windows/NOUN", "window")]
    [InlineData("log4j/NOUN", "log4j")]
    public void Gives_the_singular(string word, string term) =>
        Assert.Equal(term, Assert.Single(Counted(word).GetTerms()).Term);

    [Theory]
    [InlineData("it/PRON something/NOUN")]
    [InlineData("42/NOUN 192.0.2.5/PROPN blk_123/NOUN 10:30/NOUN */NOUN")]
    [InlineData("Fri/PROPN Jun/PROPN")]
    [InlineData("uid/NOUN =/SYM 0/NUM")]
    [InlineData("20/NUM seconds/NOUN")]
    [InlineData("slow/ADJ")]
    public void Passes_over_what_is_no_topic(string words) => Assert.Empty(Counted(words).GetTerms());

    [Fact]
    public void A_term_counts_inside_a_longer_one_and_outranks_its_head()
    {
        const string Plain = "unit/NOUN tests/NOUN";
        IReadOnlyList<TermCount> terms = Counted("flaky/ADJ unit/NOUN test/NOUN", Plain, Plain, "test/NOUN").GetTerms();
        string[] expected = ["unit test 3", "flaky unit test 1", "test 4", "unit 3", "flaky unit 1"];
        Assert.Equal(expected, terms.Select(term => term.ToString()));

        // log2(2.1) * (3 - 1)
        Assert.Equal(2.1408, terms[0].Score, 4);
        Assert.Null(terms[0].ReferenceCount);
    }

    [Fact]
    public void Hyphens_join_words()
    {
        var counter = new TermCounter();
        counter.Add("We mounted a read-only disk.");
        Assert.Equal("read-only disk", counter.GetTerms()[0].Term);
    }

    [Fact]
    public void No_term_runs_across_words_that_were_filtered_out()
    {
        Token[] words = Tagged("disk/NOUN of/ADP server/NOUN").Words;
        var counter = new TermCounter();
        counter.Add(new Sentence([words[0], words[2]]));
        Assert.Equal(["disk", "server"], counter.GetTerms().Select(term => term.Term));
    }

    [Fact]
    public void Strings_passages_and_sentences_count_alike()
    {
        var ofPassages = new TermCounter();
        var ofSentences = new TermCounter();
        foreach (string ticket in Tickets)
        {
            ofPassages.Add(PassageReader.ReadText(ticket).Single());
            Tagger.Default.Tag(ticket).ToList().ForEach(ofSentences.Add);
        }

        TermCounter ofStrings = OfTexts(Tickets);
        TermCount top = ofStrings.GetTerms()[0];
        Assert.Equal(("print server", 3, 2), (top.Term, top.Count, top.Documents));
        Assert.Equal("The print server is down.", top.Example);
        Assert.Equal(Rows(ofStrings), Rows(ofPassages));
        Assert.Equal(Rows(ofStrings), Rows(ofSentences));
    }

    [Fact]
    public void Results_add_up_to_those_of_one_run()
    {
        var sum = new TermCounter();
        foreach (string ticket in Tickets)
        {
            OfTexts(ticket).GetTerms().ToList().ForEach(sum.Add);
        }

        Assert.Equal(Rows(OfTexts(Tickets)), Rows(sum));
    }

    [Fact]
    public void Compares_by_log_likelihood()
    {
        TermCounter now = OfCounts(("vpn", 30), ("disk", 70));
        TermCounter before = OfCounts(("vpn", 10), ("disk", 140), ("fax", 50));
        IReadOnlyList<TermCount> terms = now.GetTerms(before);
        Assert.Equal(["vpn 30", "disk 70", "fax 0"], terms.Select(term => term.ToString()));
        Assert.Equal([10, 140, 50], terms.Select(term => term.ReferenceCount));

        // 2 (30 ln(30/13.33) + 70 ln(70/86.67) + 10 ln(10/26.67) + 190 ln(190/173.33))
        Assert.Equal(34.03, terms[0].Score, 2);
        Assert.Equal(0, terms[1].Score);

        // -2 (100 ln(100/83.33) + 50 ln(50/33.33) + 150 ln(150/166.67))
        Assert.Equal(-45.40, terms[2].Score, 2);
    }

    [Fact]
    public void A_comparison_keeps_only_the_parts_that_also_occur_elsewhere()
    {
        IReadOnlyList<TermCount> terms = Counted("paper/NOUN jam/NOUN").GetTerms(Counted("paper/NOUN"));
        Assert.Equal(["paper jam", "paper"], terms.Select(term => term.Term));
    }

    [Fact]
    public void An_empty_side_shows_no_change()
    {
        Assert.Equal(0, Assert.Single(Counted("disk/NOUN").GetTerms(new TermCounter())).Score);
        Assert.Empty(new TermCounter().GetTerms(Counted("disk/NOUN")));
    }

    [Fact]
    public void A_long_example_is_cut_round_the_term()
    {
        string filler = string.Join(" ", Enumerable.Repeat("very/ADV", 100));
        string example = Assert.Single(Counted($"{filler} disks/NOUN {filler}").GetTerms()).Example;
        Assert.Matches(@"^\.\.\.(very )+disks( very)+\.\.\.$", example);
        Assert.InRange(example.Length, 100, 166);
    }

    [Fact]
    public void Penn_tags_work_and_custom_tags_are_refused()
    {
        var counter = new TermCounter();
        counter.Add(Sentence.FromTags(["old", "disks"], ["JJ", "NNS"]));
        Assert.Equal("old disk", counter.GetTerms()[0].Term);
        Assert.Throws<PosToolsException>(() => counter.Add(Sentence.FromTags(["disk"], ["N"], TagSet.Custom)));
    }

    private static Sentence Tagged(string text)
    {
        string[][] pairs = [.. text.Split(' ').Select(pair => pair.Split('/'))];
        string[] words = [.. pairs.Select(pair => pair[0])];
        string[] tags = [.. pairs.Select(pair => pair[1])];
        return Sentence.FromTags(words, tags, TagSet.Universal);
    }

    private static TermCounter Counted(params string[] sentences)
    {
        var counter = new TermCounter();
        Array.ForEach(sentences, sentence => counter.Add(Tagged(sentence)));
        return counter;
    }

    private static TermCounter OfTexts(params string[] texts)
    {
        var counter = new TermCounter();
        Array.ForEach(texts, counter.Add);
        return counter;
    }

    private static TermCounter OfCounts(params (string Term, long Count)[] counts)
    {
        var counter = new TermCounter();
        Array.ForEach(counts, pair => counter.Add(new TermCount(pair.Term, pair.Count, 1, 0, pair.Term)));
        return counter;
    }

    private static IEnumerable<(string, long, long, double, string)> Rows(TermCounter counter) =>
        counter.GetTerms().Select(term => (term.Term, term.Count, term.Documents, term.Score, term.Example));
}
