using CsCheck;

namespace PosTools.Tests;

public class LineJoiningTests
{
    [Theory]
    [InlineData("[Tue Mar 03 04:47:44 2026] [notice] ready to\n[Tue Mar 03 04:47:45 2026] [error] lost the")]
    [InlineData("03-17 16:13:38.811 17 23 D Pool: opening a\n03-17 16:13:38.900 17 23 D Pool: closed")]
    [InlineData("260301 203615 148 INFO store: sent to\n260301 203616 149 WARN store: gave up")]
    [InlineData("api.log.1 2026-03-01 00:00:00 7 INFO asked for\napi.log.1 2026-03-01 00:00:01 7 INFO got it")]
    [InlineData("web01 sshd[12]: session opened\ndb02 cron[7]: job ran\nweb01 sshd[12]: session closed")]
    [InlineData("<13>1 host app - - queue is empty\n<11>1 host app - - queue is full")]
    [InlineData("I0301 08:15:02.1 1 main.go:7] waiting for\nW0301 08:15:03.2 1 main.go:9] still waiting")]
    [InlineData("I/Radio( 12): signal lost\nW/Power( 7): battery low")]
    [InlineData("worker|7|job taken\nworker|8|job done")]
    [InlineData("north\t12\tlink down\nsouth\t9\tlink up")]
    [InlineData("{\"msg\":\"a line that is longer than any margin would be\",\"n\":1}\n{\"msg\":\"two\"}")]
    [InlineData("connection closed by peer\nretrying in 5 seconds\nconnected\ncache is warm")]
    [InlineData("Starting the pool...\nloading settings...\nlistening on port 80")]
    [InlineData("3f2a9c1 say what it is for\n77b01de and then some\n1234567 more\nabcdefa less")]
    [InlineData("fix typo\nadd tests")]
    [InlineData("fix: keep the order\nfeat(api): paging\nchore: new keys\ndocs: say what it is for\nfix: a leak")]
    [InlineData("Keep the released lines of the list in their first order\nSatisfy the checker\nAdd a test")]
    [InlineData("java.io.IOException: no room\n\tat a.b.Disk.write(Disk.java:7)\n\tat a.b.App.main(App.java:3)")]
    [InlineData("It broke\n   at App.Save(String name) in C:\\a\\App.cs:line 7\n   at App.Main()")]
    [InlineData("TypeError: no value\n    at save (/app/a.js:3:7)\n    at /app/b.js:9:1")]
    [InlineData("Traceback (most recent call last):\n  File \"a.py\", line 3, in f\n    g()\nKeyError: 1")]
    [InlineData("goroutine 1 [running]:\nmain.save()\n\t/app/a.go:12 +0x1d\nmain.main()\n\t/app/a.go:5 +0x2")]
    [InlineData("08:15:02 paged Dr.\n08:15:03 paged Prof.\nno answer")]
    [InlineData("- call the Dr.\n- buy tapes etc.\n- ask Mrs.\nNext week")]
    [InlineData("a) bring the forms that we got from the Dr.\nb) sign them")]
    public void No_sentence_joins_two_items(string text) => Assert.Empty(Joined(Tagger.Default.Tag(text)));

    [Theory]
    [InlineData("ERROR")]
    [InlineData("SEVERE")]
    [InlineData("FINE")]
    [InlineData("WRN")]
    [InlineData("PANIC")]
    public void Any_level_opens_an_entry(string level)
    {
        string entry = $"{level} the nightly job on the second host could not write its report to the";
        Assert.Equal(3, Tagger.Default.Tag($"{entry}\n{entry}\n{entry}").Count);
    }

    [Theory]
    [InlineData("We sent the results to Dr.\nVale on Monday.")]
    [InlineData("- send the results to Dr.\n  Vale on Monday")]
    [InlineData(
        "The nightly job on the second host started at\n08:15:02 and went on with the next part from\n09:00:00 to noon."
    )]
    [InlineData("Nobody who was on call that night noticed that the last good\nbackup ran 2026-03-01 and\nfailed.")]
    [InlineData("Anyone who has a copy of this program and its manual may\nuse it, change it, and\nmake more copies.")]
    [InlineData("when the disk fills up the service stops writing and nobody\ngets told about it until the\nnext day")]
    [InlineData("The server that we moved to the new rack last week cannot reach\nweb01 or db02 from\n/var/run.")]
    [InlineData("> We moved the server to the new rack last week, and since\n> then it cannot reach the\n> gateway.")]
    public void Wrapped_prose_is_one_sentence(string text) => Assert.Single(Tagger.Default.Tag(text));

    [Fact]
    public void Lines_that_are_parted_later_keep_their_words_and_places()
    {
        IReadOnlyList<Sentence> sentences = Tagger.Default.Tag("more tapes etc.\nfix the pool\nadd a disk\nfix it");
        Assert.Equal("more tapes etc . | fix the pool | add a disk | fix it", sentences.Layout());
        Assert.Equal([1, 2, 3, 4], sentences.Select(sentence => sentence.Number));
        Assert.Equal([0, 16, 29, 40], sentences.Select(sentence => sentence.Tokens[0].Offset));
    }

    [Fact]
    public void Any_lines_keep_every_character_in_order() =>
        Gen.OneOfConst("\n", "\n", "\n", " ", "fix ", "add", "no.", "Dr.", "etc.", "5", "the", ".", "a:", "1:00:00")
            .Array[0, 30]
            .Select(string.Concat)
            .ForAll(3000, text =>
            {
                List<Token> tokens = Tagger.Default.Tag(text).AllTokens();
                Assert.Equal(text.Replace("\n", "").Replace(" ", ""), string.Concat(tokens.Select(word => word.Text)));
                Assert.All(tokens, token => Assert.Equal(token.Text, text.Substring(token.Offset, token.Text.Length)));
            });

    [SharedFact("loghub")]
    public void No_sentence_joins_two_lines_of_a_real_log()
    {
        string[] logs = Directory.GetFiles(CorpusPath("loghub"), "*.log");
        Assert.NotEmpty(logs);
        Assert.All(logs, log => Assert.Empty(Joined(Tagger.Default.TagFile(log))));
    }

    private static IEnumerable<string> Joined(IEnumerable<Sentence> sentences) =>
        sentences.Where(sentence => sentence.Tokens[^1].Line != sentence.Line).Select(sentence => sentence.Text);
}
