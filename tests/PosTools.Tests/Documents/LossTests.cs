using CsCheck;

namespace PosTools.Tests;

/// <summary>The rule for all readers: nothing is lost without a word.</summary>
public class LossTests
{
    /// <summary>
    /// For each kind of file: how it starts, pieces that hold no prose, and one that holds the word "kept".
    /// </summary>
    private static readonly Dictionary<string, (string Start, string[] Idle, string Prose)> Kinds = new()
    {
        ["a.txt"] = ("", ["\n", "  \n", "=====\n\n"], "It is kept.\n\n"),
        ["a.log"] = ("#Version: 1.0\n", ["\n", "#Remark: none\n"], "2026-03-01 08:00:00 INFO It is kept.\n"),
        ["a.md"] = ("", ["\n", "```\ncode\n```\n\n", "<!-- note -->\n\n", "```\n"], "It is *kept*.\n\n"),
        ["a.html"] = (
            "<html><body>",
            ["<script>x()</script>", "<nav>Home</nav>", "<script>", "<!--", "<button>"],
            "<p>It is kept.</p>"
        ),
        ["a.csv"] = ("Id,Message\n", ["\n", "1,\n", ",\n"], "2,It is kept.\n"),
        ["a.jsonl"] = ("{\"msg\":\"\"}\n", ["\n", "{\"msg\":\" \"}\n"], "{\"msg\":\"It is kept.\"}\n"),
        ["a.vtt"] = (
            "WEBVTT\n\n",
            ["NOTE a note\n\n", "00:01.000 --> 00:02.000\n\n"],
            "00:03.000 --> 00:04.000\nIt is kept.\n\n"
        ),
        ["a.eml"] = ("From: a@example.org\nTo: b@example.org\n\n", ["\n", "> quoted\n\n"], "It is kept.\n\n"),
    };

    [Theory]
    [InlineData("a.txt")]
    [InlineData("a.log")]
    [InlineData("a.md")]
    [InlineData("a.html")]
    [InlineData("a.csv")]
    [InlineData("a.jsonl")]
    [InlineData("a.vtt")]
    [InlineData("a.eml")]
    public void A_file_gives_its_prose_or_one_warning_that_names_it(string name)
    {
        using var folder = new TempFile();
        string path = Path.Combine(Path.GetDirectoryName(folder.Path), name);
        (string start, string[] idle, string prose) = Kinds[name];
        Gen.Select(Gen.OneOfConst(idle).Array[0, 4], Gen.Bool)
            .ForAll(80, drawn =>
            {
                (string[] pieces, bool hasProse) = drawn;
                File.WriteAllText(path, start + string.Concat(pieces) + (hasProse ? prose : ""));
                (List<Passage> passages, List<string> warnings) = Read(path);
                bool isLost = hasProse && !passages.Exists(passage => passage.Text.Contains("kept"));
                Assert.InRange(warnings.Count, isLost || passages.Count == 0 ? 1 : 0, 1);
                Assert.All(warnings, warning => Assert.Contains(path, warning));
                Assert.True(!isLost || warnings[0].Contains("At line"), string.Concat(warnings));
            });
    }

    [Fact]
    public void Several_losses_share_one_warning()
    {
        using var file = new TempFile();
        File.WriteAllText(file.Path, "<html><p>Let\n<math><mi>x</mi></math> be\n<math></math> small.\n\n<!-- <p>Gone");
        Assert.EndsWith(
            "was read. At lines 2-3, a formula is written in MathML. "
                + "At line 5, a comment is never closed, so all after it is left out.",
            Assert.Single(Read(file.Path).Warnings)
        );
    }

    [Theory]
    [InlineData("From: a@example.org\nSubject: =?utf-8?q?Disk_=1B[2J_failed?=\n\nIt \e]0;title\afailed\b.")]
    [InlineData("{\"msg\":\"Disk \\u001b[2J failed\\u0007\\u009b\"}")]
    [InlineData("<html><h1>Disk &#27;[2J failed</h1><p>It failed")]
    [InlineData("# Disk \e[2J failed\n\nIt **failed**, see [x](y).")]
    [InlineData("Id,Message\n1,Disk \e[2J failed\n")]
    [InlineData("1\n00:00:01,000 --> 00:00:02,000\nDisk \e[2J failed\n")]
    [InlineData("08:00:00 INFO Disk \a\e[2Jfailed\b")]
    [InlineData("Disk \e[2J failed")]
    public void No_terminal_code_reaches_the_screen(string document)
    {
        Passage[] passages = [.. PassageReader.ReadText(document)];
        Assert.Equal("Disk failed", passages[0].Text);
        Assert.DoesNotContain(string.Concat(passages.Select(each => each.Text + each.Section)), char.IsControl);
    }

    [Fact]
    public void No_control_character_reaches_a_report()
    {
        const string Hostile = "a\e[31mb\a\u009B\0";
        string html = HtmlViews.Page(
            new object[] { Hostile, new Passage(Hostile), Tagger.Default.Tag(Hostile)[0] },
            Hostile
        );
        Assert.DoesNotContain(html, c => char.IsControl(c) && c is not ('\n' or '\r'));
        Assert.DoesNotContain("&#155;", html);
    }

    private static (List<Passage> Passages, List<string> Warnings) Read(string path)
    {
        var warnings = new List<string>();
        return ([.. PassageReader.ReadFile(path, new PassageOptions { Warning = warnings.Add })], warnings);
    }
}
