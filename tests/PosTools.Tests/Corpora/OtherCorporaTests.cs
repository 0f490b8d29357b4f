using static PosTools.Tests.TableLayoutTests;

namespace PosTools.Tests;

/// <summary>Corpora that are not tables, and damaged ones. "|" ends a line and "→" is a tab.</summary>
public class OtherCorporaTests
{
    [Theory]
    [InlineData("[('Cats', 'NNS'), (\"'re\", 'VBP')]|[('1/2', 'CD')]")]
    [InlineData("[[(u'Cats', u'NNS'),|  (u'\\'re', u'VBP')],| [(u'1\\x2f2', u'CD')]]")]
    [InlineData("[|[|[|\"Cats\",|\"NNS\"|],|[\"'re\", \"VBP\"]],|[[\"1\\/2\", \"CD\"]]]")]
    [InlineData("('Cats', 'NNS', 'B-NP')|(\"'re\", 'VBP', 'O')||('1/2', 'CD', 'O')")]
    [InlineData("*x* A banner *x*|======||[ Cats/NNS ]||'re/VBP|======|[ 1\\/2/CD ]")]
    [InlineData("[ Cats/NNS ]|'re/VBP||[ 1/2/CD ]")]
    [InlineData("[ Cats/NNS ] 're/VBP|[ 1/2/CD ]")]
    public void Reads_lists_of_pairs_and_chunked_text(string text) =>
        Assert.Equal("Cats/NNS 're/VBP | 1/2/CD", Read(text));

    [Fact]
    public void A_full_stop_ends_a_sentence_of_chunks() =>
        Assert.Equal("We/PRP left/VBD ./. ''/'' | Go/VB", Read("[ We/PRP ]|left/VBD ./. ''/''|Go/VB"));

    [Theory]
    [InlineData("ID FORM UPOS LEMMA XPOS FEATS HEAD DEPREL DEPS MISC", "1 Cats NOUN cat _ _ 0 root _ _")]
    [InlineData("ID FORM LEMMA UPOS HEAD DEPREL PARSEME:MWE", "1 Cats cat NOUN 0 root *")]
    [InlineData("FORM DEPREL HEAD LEMMA UPOS", "Cats root 0 cat NOUN")]
    public void Honours_global_columns_and_writes_the_standard_ones(string columns, string row)
    {
        using var file = new TempFile();
        Corpus.Write(file.Path, Corpus.Parse(Conllu($"# global.columns = {columns}|# text = Cats|{row}")));
        Assert.Equal(Conllu("# text = Cats|1 Cats cat NOUN _ _ 0 root _ _"), File.ReadAllText(file.Path));
    }

    [Theory]
    [InlineData("ADV1", "VERB1", "PUNCT")]
    [InlineData("RB", "VB", ".")]
    public void Trains_and_scores_where_a_word_has_no_XPOS(string first, string second, string standIn)
    {
        string text = Conllu(
            $"1 Now now ADV {first} _ 2 advmod _ _|2 go go VERB {second} _ 0 root _ _|3 ! ! PUNCT _ _ 2 punct _ _"
        );
        IReadOnlyList<Sentence> corpus = Corpus.Parse(text);
        Tagger tagger = Tagger.Train(TaggerAlgorithm.MostFrequent, corpus);
        Assert.Equal($"{first} {second} {standIn}", tagger.TagWords(["Now", "go", "!"]).Tags());
        Assert.InRange(Evaluator.Measure(corpus, tagger).Total, 2, 3);

        using var file = new TempFile();
        Corpus.Write(file.Path, corpus);
        Assert.Equal(text, File.ReadAllText(file.Path));
    }

    [Theory]
    [InlineData("a_DT|U. S._NNP|b_NN", 2)]
    [InlineData("a→DT|x||b→NN", 2)]
    [InlineData("a→DT|→NN||b→NN", 2)]
    [InlineData("Word,Tag|a,DT|\"x\"y,NN||b,NN", 3)]
    [InlineData("Word,Tag|a,DT|1,000,CD||b,NN", 3)]
    [InlineData("(S (DT a))|(S (DT x) (NN y z)|  (NN w))|(S (NN b))", 2)]
    [InlineData("(S (DT a))|(S (DT x)|(S (NN b))", 2)]
    [InlineData("[('a', 'DT')]|[('x', 'DT'), ('y', None)]|[('b', 'NN')]", 2)]
    [InlineData("1→a→_→_→DT→_→_→_→_→_||1→x→_→_→DT→_→_→_→_→_|2→y|3→z||1→b→_→_→NN→_→_→_→_→_", 4)]
    public void A_damaged_line_is_refused_or_skipped_with_a_warning(string sample, int line)
    {
        using var file = new TempFile(sample.Replace('|', '\n').Replace('→', '\t'));
        string place = $"{file.Path}, line {line}: ";
        string refusal = Refusal(() => Corpus.Read(file.Path));
        Assert.StartsWith(place, refusal);
        Assert.Contains("-SkipInvalid", refusal);

        var warnings = new List<string>();
        Assert.Equal("a | b", Corpus.Read(file.Path, new() { SkipInvalid = true, Warning = warnings.Add }).Layout());
        Assert.StartsWith(place, Assert.Single(warnings));
    }

    [Fact]
    public void A_word_of_white_space_is_skipped_with_a_warning()
    {
        var warnings = new List<string>();
        Assert.Equal("x/X | y/Y", Read("x→X|\u00A0→:||y→Y", new() { Warning = warnings.Add }));
        Assert.StartsWith("Line 2: the word is only white space", Assert.Single(warnings));
    }

    [Fact]
    public void Errors_and_warnings_escape_control_characters()
    {
        const string Text = "a/DT b/NN|c/DT x\a\u009B\u001B";
        const string Shown = @"'x\u0007\u009B\u001B'";
        Assert.Contains(Shown, Refusal(() => Read(Text)));

        var warnings = new List<string>();
        Read(Text, new() { SkipInvalid = true, Warning = warnings.Add });
        Assert.Contains(Shown, Assert.Single(warnings));
    }

    [SharedFact("masc")]
    public void Reads_spoken_MASC_but_for_its_damaged_lines()
    {
        string[] files = Directory.GetFiles(CorpusPath("masc/spoken"));
        var warnings = new List<string>();
        var options = new CorpusOptions { SkipInvalid = true, Warning = warnings.Add };
        int sentences = files.Sum(file => Corpus.Read(file, options).Count);
        int lines = files.SelectMany(File.ReadLines).Count(line => line.Trim().Length > 0);
        Assert.Equal((4, lines - 4), (warnings.Count, sentences));
    }
}
