using PosTools.Text.Passages;

namespace PosTools.Tests;

public class PassageTaggingTests
{
    [Theory]
    [InlineData("Run it (`a b`) now.", "Run|it|(|a b|)|now|.")]
    [InlineData("Read `x`'s value.", "Read|x|'s|value|.")]
    [InlineData("Type `Stop. Now!` Then wait.", "Type|Stop. Now!|Then|wait|.")]
    [InlineData("It ends. `ls` lists. \"Go.\" `cd` moves.", "It|ends|. / ls|lists|. / \"|Go|.|\" / cd|moves|.")]
    [InlineData("Use a `git`-like `a`/`b`, e.g. `.`.", "Use|a|git|-|like|a|/|b|,|e.g.|.|.")]
    public void A_name_is_one_token_and_ends_no_sentence(string marked, string expected)
    {
        IEnumerable<string> sentences = Tagger
            .Default.Tag(WithNames(marked))
            .Select(sentence => string.Join("|", sentence.Tokens.Select(token => token.Text)));
        Assert.Equal(expected, string.Join(" / ", sentences));
    }

    [Theory]
    [InlineData("Default")]
    [InlineData("Hmm")]
    [InlineData("Perceptron")]
    public void A_name_and_its_neighbours_are_tagged_as_if_it_were_one(string name)
    {
        Tagger tagger = name == "Default" ? Tagger.Default : Tagger.Get(name);
        Sentence sentence = Assert.Single(tagger.Tag(WithNames("`the` needs `Running dogs`.")));
        Assert.Equal("NNP VBZ NNP .", sentence.Tags());
        Assert.Equal(["PROPN", "VERB", "PROPN", "PUNCT"], sentence.Tokens.Select(token => token.UniversalTag));
        Assert.Equal("Running dogs", sentence.Tokens[2].Lemma);
    }

    [Fact]
    public void Custom_tags_stay_the_taggers_choice_and_a_lexicon_wins()
    {
        var custom = Tagger.FromFunction(words => words.Select(word => word == "ls" ? "own" : "NP"), ["own", "NP"]);
        Assert.Equal("NP own", custom.Tag(WithNames("Run `ls`"))[0].Tags());

        var options = new TaggingOptions { Lexicon = new Lexicon([new("ls", "FW")]) };
        Assert.Equal("FW", Tagger.Default.Tag(WithNames("Run `ls`"), options)[0].Tokens[1].Tag);
    }

    [Fact]
    public void Names_stay_whole_in_a_line_longer_than_the_buffer()
    {
        const int Count = 3_000;
        Passage passage = WithNames(string.Concat(Enumerable.Repeat("Go `a b c d e f`. ", Count)));
        Assert.Equal(Count, Tagger.Default.Tag(passage).Count(sentence => sentence.Tokens[1].Text == "a b c d e f"));
    }

    [Fact]
    public void Places_come_from_the_map()
    {
        Passage passage = WithNames("See `a b` etc.");
        passage.Path = "notes.md";
        List<Token> tokens = Tagger.Default.Tag(passage).AllTokens();
        Assert.Equal([1, 6, 11, 14], tokens.Select(token => token.Column));
        Assert.Equal([0, 4, 8, 11], tokens.Select(token => token.Offset));
        Assert.All(tokens, token => Assert.Equal((7, "notes.md", passage), (token.Line, token.Path, token.Source)));
    }

    [Fact]
    public void A_log_entry_runs_on_from_its_place_with_a_sentence_for_each_line()
    {
        var entry = new Passage("failed in\n  the pool", "Message")
        {
            Line = 4,
            Column = 20,
            Header = "ERROR",
        };
        IReadOnlyList<Sentence> sentences = Tagger.Default.Tag(entry);
        Assert.Equal("failed in | the pool", sentences.Layout());
        Assert.Equal(
            [(4, 20), (4, 27), (5, 3), (5, 7)],
            sentences.AllTokens().Select(token => (token.Line, token.Column))
        );
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Endless_passages_are_tagged_lazily_and_in_order(int threads)
    {
        const int Count = 1_000;
        IEnumerable<Passage> passages = Enumerable
            .Range(1, int.MaxValue)
            .Select(line => new Passage("it works and", "Paragraph") { Line = line });
        List<Sentence> first = [.. Tagger.Default.Tag(passages, new() { ThrottleLimit = threads }).Take(Count)];
        Assert.Equal(Enumerable.Range(1, Count), first.Select(sentence => sentence.Line));
        Assert.All(first, sentence => Assert.Equal(1, sentence.Number));
    }

    /// <summary>A passage from line 7 of a file, whose names stand between backticks.</summary>
    private static Passage WithNames(string marked)
    {
        var builder = new PassageBuilder();
        var place = new SourcePlace(7, 1);
        bool isName = false;
        foreach (string piece in marked.Split('`'))
        {
            Action<string, SourcePlace> append = isName ? builder.AppendName : builder.Append;
            append(piece, place);
            place = place.Right(piece.Length + 1);
            isName = !isName;
        }

        return builder.Build("Paragraph");
    }
}
