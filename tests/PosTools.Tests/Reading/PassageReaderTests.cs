using System.IO.Compression;
using CsCheck;

namespace PosTools.Tests;

/// <summary>Detection, gzip, plain text and JSON.</summary>
public class PassageReaderTests
{
    private const string Log = "2026-03-01 08:00:00 WARN disk low\n2026-03-01 08:00:01 INFO all well\n";

    [Theory]
    [InlineData("a.html", Log, "disk low|all well")]
    [InlineData("a.txt", "<!DOCTYPE html><p>One <b>two</b>", "One two")]
    [InlineData("a.pdf", "Just text.", "Just text.")]
    [InlineData("a.log", "{\"msg\":\"one\"}\n{\"msg\":\"two\"}", "one|two")]
    [InlineData("a.docx", "From: a@example.org\nSubject: Hello\n\nBody.", "Hello|Body.")]
    [InlineData("a.md", "1\n00:00:01,000 --> 00:00:02,000\nHello there.\n", "Hello there.")]
    [InlineData("a", "# Title\n\nSee [this](b.md).", "Title|See this.")]
    [InlineData("a.md", "<p>Logo</p>\n\nSome *text*.", "Logo|Some text.")]
    [InlineData("a.txt", "Use <b> for bold, * for a bullet.", "Use <b> for bold, * for a bullet.")]
    [InlineData("a.log.1", "started\nstopped", "started|stopped")]
    [InlineData("a.txt", "", "")]
    public void The_content_counts_before_the_name(string name, string content, string texts)
    {
        using var file = new TempFile();
        string path = Path.Combine(Path.GetDirectoryName(file.Path), name);
        File.WriteAllText(path, content);
        File.WriteAllBytes(path + ".gz", Gzip(Encoding.UTF8.GetBytes(content)));
        Assert.Equal(texts, string.Join("|", PassageReader.ReadFile(path)));
        Assert.Equal(texts, string.Join("|", PassageReader.ReadFile(path + ".gz")));
    }

    [Fact]
    public void Bad_gzip_is_refused_with_its_cause()
    {
        byte[] whole = Gzip(
            Encoding.UTF8.GetBytes(string.Concat(Enumerable.Range(0, 9_000).Select(i => $"Line {i * i}.\n")))
        );
        Assert.Contains("cut short", RefusalOf(whole[..(whole.Length / 2)]));
        Assert.Contains("damaged", RefusalOf([.. whole[..10], .. Enumerable.Repeat((byte)0xFF, 50)]));
        Assert.Contains("more than once", RefusalOf(Gzip(whole)));
        Assert.Contains("500 times", RefusalOf(Gzip([.. Enumerable.Repeat((byte)'\n', 20 << 20)])));
    }

    [Fact]
    public void Plain_text_has_headings_paragraphs_and_items()
    {
        const string Text = "Backups\n=======\n\nThey run at\n  night. Check them.\n- the disk\n2) the\n   tape\n";
        Assert.Equal(
            [
                "Heading 1:1 Backups",
                "Paragraph 4:1 They run at night. Check them.",
                "ListItem 6:3 the disk",
                "ListItem 7:4 the tape",
            ],
            PassageReader.ReadText(Text).Select(passage => $"{passage.Kind} {passage.Line}:{passage.Column} {passage}")
        );
    }

    [Fact]
    public void A_list_of_titles_gives_a_passage_for_each() =>
        Assert.Equal(30, PassageReader.ReadText(string.Concat(Enumerable.Repeat("Printer is offline\n", 30))).Count());

    [Theory]
    [InlineData("""{"level":50,"time":1772353800120,"msg":"down"}""", "Error 1772353800120 down")]
    [InlineData("""{"@timestamp":"T","log":{"level":"WARN"},"message":"low"}""", "Warning T low")]
    [InlineData("""{"PRIORITY":"3","MESSAGE":"failed"}""", "Error  failed")]
    [InlineData("""{"log":"started\n","stream":"stdout","time":"T"}""", " T started")]
    [InlineData("{\n \"Records\": [\n  { \"message\": \"one\" },\n  { \"message\": \"two\" }\n ]\n}", "  one|  two")]
    [InlineData(
        "{\"level\":\"error\",\"msg\":\"boom\"}\n  at Main()\n{\"msg\":\"next\"}",
        "Error  boom\n  at Main()|  next"
    )]
    public void Json_fields_are_found_by_their_usual_names(string json, string expected) =>
        Assert.Equal(
            expected,
            string.Join(
                "|",
                PassageReader.ReadText(json).Select(passage => $"{passage.Level} {passage.Time} {passage}")
            )
        );

    [Fact]
    public void A_word_in_json_is_placed_past_the_escapes_before_it()
    {
        Passage passage = PassageReader.ReadText("""{"msg":"caf\u00e9\n\"shut\""}""").Single();
        Token shut = Tagger.Default.Tag(passage).AllTokens().Single(token => token.Text == "shut");
        Assert.Equal((1, 22), (shut.Line, shut.Column));
    }

    [Fact]
    public void Json_without_text_is_never_passed_over_in_silence()
    {
        var warnings = new List<string>();
        var options = new PassageOptions { Warning = warnings.Add };
        Assert.Equal(
            2,
            PassageReader.ReadText("{\"msg\":\"a\"}\n{\"n\":1}\n{\"n\":2}\n{\"msg\":\"cut", options).Count()
        );
        Assert.Collection(
            warnings,
            damage => Assert.Contains("line 4", damage),
            count => Assert.StartsWith("2 record(s)", count)
        );
        Assert.Contains("Likely ones: note, id", RefusalOf("""{"id":"a","note":"two words"}"""u8.ToArray()));
        Assert.Contains("damaged JSON, near line 3", RefusalOf("[\n{\"msg\":\n]"u8.ToArray()));
    }

    [Fact]
    public void Any_text_gives_placed_words_or_a_refusal()
    {
        Gen<string> pieces = Gen.OneOfConst(
            "{\"msg\":\"",
            "\"}",
            "\\u00",
            "\\",
            "\n",
            "\r\n",
            "\n\n",
            "- ",
            "1. ",
            "===",
            " ",
            "word",
            "It is.",
            "[",
            "\"",
            "/*\"*/",
            "\t"
        );
        pieces
            .Array[0, 25]
            .Select(string.Concat)
            .ForAll(1_500, text =>
            {
                string[] lines = text.Split(["\r\n", "\n"], StringSplitOptions.None);
                Exception error = Record.Exception(() =>
                {
                    IEnumerable<Token> words = Tagger
                        .Default.Tag(PassageReader.ReadText(text))
                        .AllTokens()
                        .Where(token => token.Text == "word");
                    Assert.All(words, word => Assert.StartsWith("word", lines[word.Line - 1][(word.Column - 1)..]));
                });
                Assert.True(error is null or PosToolsException, $"{text}\n{error}");
            });
    }

    private static string RefusalOf(byte[] bytes) =>
        Refusal(() => _ = PassageReader.Read(new MemoryStream(bytes)).ToList());

    private static byte[] Gzip(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.SmallestSize))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }
}
