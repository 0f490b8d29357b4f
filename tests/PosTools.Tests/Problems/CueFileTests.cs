namespace PosTools.Tests;

public class CueFileTests
{
    [Theory]
    [InlineData("The uplink is flapping", "uplink flapped", "")]
    [InlineData("The server falls over", "server fell over", "")]
    [InlineData("Brownouts in the basement", "brownout in basement", "")]
    [InlineData("Gateway timeout", "", "gateway timeout")]
    [InlineData("Bad weather", "", "bad weather")]
    [InlineData("Bad checksum", "bad checksum", "bad checksum")]
    public void The_manuals_file_adds_cues_and_switches_some_off(string text, string withFile, string without)
    {
        string manual = File.ReadAllText(Path.Combine(Root, "docs", "rule-files.md"));
        int start = manual.IndexOf("# Our own words", StringComparison.Ordinal);
        using var file = new TempFile(manual[start..manual.IndexOf("```", start, StringComparison.Ordinal)]);

        Assert.Equal(withFile, Names(ProblemFinder.Load(file.Path), text));
        Assert.Equal(without, Names(ProblemFinder.Default, text));
    }

    [Fact]
    public void A_file_may_be_in_UTF16()
    {
        using var file = new TempFile([
            .. Encoding.Unicode.GetPreamble(),
            .. Encoding.Unicode.GetBytes("state Kapütt"),
        ]);

        Assert.Equal("kapütt pump", Names(ProblemFinder.Load(file.Path), "The pump is kapütt"));
    }

    [Theory]
    [InlineData("WORD broken", "a line starts with VERB")]
    [InlineData("VERB", "a phrase is missing")]
    [InlineData("VERB sank,", "a phrase is missing")]
    [InlineData("VERB sank|", "lacks a word")]
    [InlineData("VERB has? sunk", "cannot be optional")]
    [InlineData("VERB sink*", "is not a word")]
    [InlineData("VERB sank # boats", "is not a word")]
    [InlineData("NOUN <n>", "needs a word")]
    public void A_bad_line_is_named(string line, string cause)
    {
        using var file = new TempFile("# Ours\n" + line);

        string message = Refusal(() => ProblemFinder.Load(file.Path));

        Assert.Contains(file.Path, message, StringComparison.Ordinal);
        Assert.Contains("line 2", message, StringComparison.Ordinal);
        Assert.Contains(cause, message, StringComparison.Ordinal);
    }

    [Fact]
    public void Any_file_is_refused_with_its_name_or_works()
    {
        string[] keywords = "VERB UNABLE NOT LACK NOUN STATE PREDICATE REPAIR REQUEST IGNORE x".Split(' ');
        string[] pieces = ["pump", "the", "no", "sank", " ", " ", " ", ",", "|", "/", "?", "*", "<n>", "é", "\n", "."];
        var random = new Random(1);
        int loaded = 0;
        const int Rounds = 300;
        for (int round = 0; round < Rounds; round++)
        {
            string body = string.Concat(random.GetItems(pieces, random.Next(1, 6)));
            using var file = new TempFile(keywords[random.Next(keywords.Length)] + " " + body);
            try
            {
                Names(ProblemFinder.Load(file.Path), "The pump sank 3 times, no pump.");
                loaded++;
            }
            catch (PosToolsException error)
            {
                Assert.Contains(file.Path, error.Message, StringComparison.Ordinal);
            }
        }

        Assert.InRange(loaded, 1, Rounds - 1);
    }

    private static string Names(ProblemFinder finder, string text) =>
        string.Join("|", Tagger.Default.Tag(text).SelectMany(finder.Find));
}
