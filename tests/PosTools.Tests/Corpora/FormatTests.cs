namespace PosTools.Tests;

public class FormatTests
{
    public static readonly TheoryData<CorpusFormat> Formats = [.. Enum.GetValues<CorpusFormat>()];

    [Theory]
    [InlineData("The/DT 1/2/CD\n\n\tGo/VB\n")]
    [InlineData("The_DT 1/2_CD\nGo_VB")]
    [InlineData("( (S (NP (DT The) (CD 1/2))\n  (VP (-NONE- *T*))))\n(S (VB Go))")]
    [InlineData("The\tDT\n1/2\tCD\n\nGo\tVB\n")]
    [InlineData("The DT B-NP\n1/2  CD I-NP\n\nGo VB B-VP\n")]
    [InlineData("The,DT\n1/2,CD\n,\nGo,VB")]
    [InlineData("Tagged words\nSentence #;POS;WORD\nSentence: 1; dt ;The\n;;\n;cd;1/2\nSentence: 2;vb;Go")]
    public void Detects_the_format(string text)
    {
        IReadOnlyList<Sentence> corpus = Corpus.Parse(text);
        Assert.Equal(["The/DT 1/2/CD", "Go/VB"], corpus.Select(sentence => sentence.ToString()));
        Assert.Equal("Penn", corpus[0].Tokens[0].TagSet);
    }

    [Theory]
    [InlineData("a/DT b/NN\nc/DT d", "Line 2: 'd' is not word/TAG")]
    [InlineData("(S (DT a))\n(S (DT a)", "Line 2: the bracket that opens here")]
    [InlineData("(S (DT a b))", "Line 1: 'b' is out of place")]
    [InlineData("Word,Tag\na,DT\nb,", "Line 3: the row has no tag")]
    [InlineData("Sentence,Word\n1,a", "needs both a Word and a Tag column")]
    [InlineData("This is just prose, with no tags at all.\nSo is this.", "no corpus format")]
    public void Bad_input_is_reported(string text, string message) =>
        Assert.Contains(message, Refusal(() => Corpus.Parse(text)));

    [Theory]
    [MemberData(nameof(Formats))]
    public void Awkward_words_survive_a_round_trip(CorpusFormat format)
    {
        Sentence[] corpus =
        [
            Tagged(
                "#/NN and/or/CC a_b/NN \"/`` \"x\"/NN ,/, ;/: (/-LRB- f(x)/NN =SUM(A1)/NN '=/NN -/HYPH 's/POS "
                    + "_/NFP café/NN"
            ),
            Tagged("Word/NN Tag/NN"),
        ];
        using var file = new TempFile();
        Corpus.Write(file.Path, corpus, format);
        Assert.Equal(
            corpus.Select(sentence => sentence.ToString()),
            Corpus.Read(file.Path).Select(sentence => sentence.ToString())
        );
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_word_with_a_space_survives_a_round_trip(CorpusFormat format)
    {
        string[] words = ["Open", @"C:\Program Files (x86)\App", "␣", "now"];
        using var file = new TempFile();
        Corpus.Write(file.Path, [Sentence.FromTags(words, ["VB", "NNP", "SYM", "RB"])], format);
        Assert.Equal(words, Corpus.Read(file.Path)[0].Tokens.Select(token => token.Text));
    }

    [Fact]
    public void A_printed_sentence_reads_back_as_the_same_words() =>
        Assert.Equal(
            ["Open", @"C:\Program Files"],
            Corpus
                .Parse(Tagger.Default.Tag(@"Open C:\Program Files")[0].ToString())[0]
                .Tokens.Select(token => token.Text)
        );

    [Theory]
    [InlineData(CorpusFormat.Slash)]
    [InlineData(CorpusFormat.Brackets)]
    [InlineData(CorpusFormat.Columns)]
    public void A_word_that_would_gain_a_space_is_refused(CorpusFormat format)
    {
        using var file = new TempFile();
        Assert.Contains("'a␣b'", Refusal(() => Corpus.Write(file.Path, [Sentence.FromTags(["a␣b"], ["NN"])], format)));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_word_that_a_format_cannot_hold_is_refused_and_the_old_file_stays(CorpusFormat format)
    {
        using var file = new TempFile("old");
        Assert.Contains(
            "'a\nb'",
            Refusal(() => Corpus.Write(file.Path, [Sample[0], Sentence.FromTags(["a\nb"], ["NN"])], format))
        );
        Assert.Equal(("old", 1), (File.ReadAllText(file.Path), file.FilesInFolder));
    }

    [Fact]
    public void A_formula_in_a_CSV_file_opens_as_text()
    {
        using var file = new TempFile();
        Corpus.Write(file.Path, [Tagged("=SUM(A1)/NN @x/NN")], CorpusFormat.Csv);
        Assert.Equal(["Sentence,Word,Tag", "1,'=SUM(A1),NN", "1,'@x,NN"], File.ReadAllLines(file.Path));
    }

    [Fact]
    public void Options_pick_the_column_and_cut_the_tags()
    {
        string row = Conllu("1 has have AUX VBZ _ 0 root _ _");
        Assert.Equal("has/AUX", Corpus.Parse(row, new CorpusOptions { TagSet = TagSet.Universal })[0].ToString());
        Assert.Equal("a/NP b/.", Corpus.Parse("a/np-tl b/.", new CorpusOptions { TagLength = 2 })[0].ToString());
        Assert.Contains(
            "no Penn tag column",
            Refusal(() => Corpus.Parse(row.Replace("VBZ", "_"), new CorpusOptions { TagSet = TagSet.Penn }))
        );
    }

    [Fact]
    public void A_split_rounds_down_and_a_seed_repeats()
    {
        Assert.Equal(Sample.Take(11), Corpus.Split(Sample, 0.29).Train);
        CorpusSplit shuffled = Corpus.Split(Sample, 0.5, seed: 3);
        Assert.Equal(shuffled.Train, Corpus.Split(Sample, 0.5, seed: 3).Train);
        Assert.NotEqual(Sample.Take(20), shuffled.Train);
        Assert.Equal(Sample.ToHashSet(), [.. shuffled.Train, .. shuffled.Test]);
    }

    [Fact]
    public void Conllu_survives_a_round_trip_whole() =>
        AssertRoundTrip(
            Conllu(
                "# newdoc|# text = Don't|0.1 x _ _ _ _ _ _ _ _|1-2 Don't _ _ _ _ _ _ _ A=b|1 Do do AUX VBP "
                    + "Mood=Imp 0 root 0:root _|2 n't not PART RB _ 1 advmod _ B=c|2.1 y _ _ _ _ _ _ _ _"
            )
        );

    [SharedFact("ewt", "danish", "conllu-cases")]
    public void Treebanks_survive_a_round_trip_whole() =>
        Assert.All(
            [
                CorpusPath("ewt/dev.conllu"),
                CorpusPath("danish/dev.conllu"),
                CorpusPath("conllu-cases/eval/cs_pud-gold.conllu"),
                .. Directory.GetFiles(CorpusPath("conllu-cases/valid")),
            ],
            path => AssertRoundTrip(File.ReadAllText(path))
        );

    private static void AssertRoundTrip(string conllu)
    {
        using var file = new TempFile();
        Corpus.Write(file.Path, Corpus.Parse(conllu));
        Assert.Equal(conllu, File.ReadAllText(file.Path));
    }
}
