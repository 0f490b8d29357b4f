using System.IO.Compression;

namespace PosTools.Tests;

/// <summary>
/// Files saved by a release must open in every later one. The fixtures are never regenerated: a new format version adds
/// a folder.
/// </summary>
public class FixtureTests
{
    internal const string AllLayers = "all-layers.postagger.gz";

    private const string Probe = "The operator can book a new room.";

    internal static IEnumerable<string> ModelNames => Expected.Select(row => row[0]);

    public static IEnumerable<object[]> Models => Expected;

    private static IEnumerable<string[]> Expected =>
        File.ReadLines(PathOf("expected.tsv")).Select(line => line.Split('\t'));

    [Theory]
    [MemberData(nameof(Models))]
    public void A_saved_model_gives_what_it_gave_when_it_was_saved(string name, string expected)
    {
        using var file = new TempFile(Read(name));
        Assert.Equal(
            expected,
            name.Contains(".posparser")
                ? string.Join(
                    " ",
                    Parser.Load(file.Path).Parse(Sample[2]).Tokens.Select(token => $"{token.Head}:{token.Relation}")
                )
                : Tagger.Load(file.Path).Tag(Probe)[0].Tags()
        );
    }

    [Fact]
    public void A_saved_model_with_all_layers_gives_what_it_gave()
    {
        Tagger french = Tagger.Load(new MemoryStream(Read(AllLayers)));
        Sentence sentence = french.Tag("L'équipe parle du routeur.", new TaggingOptions { Parser = french.Parser })[0];
        Assert.Equal(
            "le DET 2 det|équipe NOUN 3 nsubj|parler VERB 0 root|"
                + "de ADP 6 case|le DET 6 det|routeur NOUN 3 obl|. PUNCT 3 punct",
            string.Join(
                "|",
                sentence.Tokens.Select(token => $"{token.Lemma} {token.Tag} {token.Head} {token.Relation}")
            )
        );
        Assert.Equal("Gender=Masc|Number=Sing", sentence.Tokens[5].Features);
    }

    [Fact]
    public void Every_algorithm_has_a_fixture() =>
        Assert.All(
            [.. Enum.GetNames<TaggerAlgorithm>(), .. Enum.GetNames<ParserAlgorithm>(), Tagger.Default.Algorithm],
            algorithm =>
                Assert.Contains(ModelNames, name => name.Contains(algorithm, StringComparison.OrdinalIgnoreCase))
        );

    [Theory]
    [MemberData(nameof(FormatTests.Formats), MemberType = typeof(FormatTests))]
    public void A_saved_corpus_opens_whole(CorpusFormat format) =>
        Assert.Equal(
            ["Do/VB n't/RB run/VB =SUM(A1)/NN ,/, \"/`` café/NN \"/'' and/or/CC x_y/NN", "It/PRP works/VBZ ./."],
            Corpus.Read(PathOf($"corpus.{format}".ToLowerInvariant())).Select(sentence => sentence.ToString())
        );

    internal static string PathOf(string name) => Path.Combine(Root, "tests", "Fixtures", "v1", name);

    /// <summary>
    /// The networks' tables are mostly zeros in the fixtures, and stored compressed. A name may end in the kind to open
    /// the file as.
    /// </summary>
    internal static byte[] Read(string name)
    {
        using FileStream file = File.OpenRead(PathOf(name.Split(' ')[0]));
        using var bytes = new MemoryStream();
        (name.Contains(".gz") ? new GZipStream(file, CompressionMode.Decompress) : (Stream)file).CopyTo(bytes);
        return bytes.ToArray();
    }
}
