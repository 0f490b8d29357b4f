namespace PosTools.Tests;

public class KindTests
{
    [Theory]
    [InlineData("Word", "disk café localhosts")]
    [InlineData("Number", "42 3.5 1,024")]
    [InlineData("Punctuation", ", ; ( ?")]
    [InlineData("Symbol", "+ = €")]
    [InlineData("Emoji", "👍 :)")]
    [InlineData("Url", "https://example.org/a?b=1 www.example.org/help")]
    [InlineData("Email", "ops@example.org")]
    [InlineData("Host", "web-01.example.org localhost example.com")]
    [InlineData("IPAddress", "192.0.2.5 192.0.2.5:443 fe80::1")]
    [InlineData(
        "IPAddress",
        "8.8.8.0 9.9.9.0 5.39.12.0 10.0.0.0 ::1 ::ffff:192.0.2.13 ::ffff:192.0.2.13:443 ::192.0.2.13"
    )]
    [InlineData("IPAddress", "root@192.0.2.16 dana.vale@192.0.2.16:22 root@2001:db8::1")]
    [InlineData("Path", @"C:\Temp\app.log /var/log \\files01\backup")]
    [InlineData("Version", "7.4.1 v2.0 4.0.0.0 4.8.0.0 4.0.1.0 6.1.1.0")]
    [InlineData("Date", "2026-03-01 3/1/2026")]
    [InlineData("Time", "08:15:00 8:15")]
    [InlineData("Guid", "7c0b6f0e-52a4-4d0b-9b57-3e1f6a8d41c9")]
    [InlineData("Code", "0x80070005 KB5034441")]
    [InlineData("Command", "Get-ChildItem")]
    [InlineData("Switch", "-Recurse --force")]
    [InlineData("Variable", "$env:PATH %TEMP%")]
    public void A_word_in_running_text_has_the_kind_that_its_spelling_shows(string kind, string words)
    {
        foreach (string word in words.Split(' '))
        {
            Token token = Tagger.Default.Tag($"see {word} now").AllTokens()[1];
            Assert.Equal((word, kind), (token.Text, token.Kind));
        }
    }

    [Fact]
    public void An_address_leaves_the_period_to_its_sentence() =>
        Assert.Equal(
            ["From", "::ffff:192.0.2.13", "."],
            Tagger.Default.Tag("From ::ffff:192.0.2.13.").AllTokens().Select(token => token.Text)
        );

    [Theory]
    [InlineData(CountBy.Kind, false, "Word 5|IPAddress 2|Punctuation 1")]
    [InlineData(CountBy.Text, false, "192.0.2.5 2|. 1|Ping 1|and 1|again 1|ping 1|then 1")]
    [InlineData(CountBy.Text, true, "192.0.2.5 2|ping 2|. 1|again 1|and 1|then 1")]
    public void Files_and_tokens_count_alike(CountBy by, bool ignoreCase, string expected)
    {
        const string Text = "Ping 192.0.2.5 and then ping 192.0.2.5 again.";
        using var file = new TempFile(Text);
        var fromFile = new TagCounter(by) { IgnoreCase = ignoreCase };
        fromFile.AddFile(file.Path);
        var fromTokens = new TagCounter(by) { IgnoreCase = ignoreCase };
        Tagger.Default.Tag(Text).AllTokens().ForEach(fromTokens.Add);

        Assert.Equivalent(expected.Split('|'), fromFile.GetCounts().Select(count => $"{count}"), strict: true);
        Assert.Equal(
            fromFile.GetCounts().Select(count => $"{count}"),
            fromTokens.GetCounts().Select(count => $"{count}")
        );
    }
}
