using PosTools.Text.Spelling;

namespace PosTools.Tests;

public class KeptAndSkippedTests
{
    private static readonly Lexicon Products = new(
        "McDonald's Yahoo! max. C++/CLI .NET web-01 => .".Split(' ').Select(word => KeyValuePair.Create(word, "NNP"))
    );

    [Theory]
    [InlineData("Ask Yahoo! About the max. Size. Go", "Ask Yahoo! About the max. Size . | Go")]
    [InlineData("(\"Yahoo!\", 'MAX.', [C++/CLI])", "( \" Yahoo! \" , ' MAX. ' , [ C++/CLI ] )")]
    [InlineData("“McDonald’s” isn't McDonald's.", "“ McDonald’s ” is n't McDonald's .")]
    [InlineData("Yahoo!'s KFC/McDonald's AOL,Yahoo!", "Yahoo! 's KFC / McDonald's AOL , Yahoo!")]
    [InlineData("A Yahoo!-owned (.NET) a=>b", "A Yahoo! - owned ( .NET ) a => b")]
    [InlineData("Set max.size on web-01.example.org", "Set max.size on web-01.example.org")]
    [InlineData("Use the max.\nsize, or max, now", "Use the max. size , or max , now")]
    public void Lexicon_words_stay_whole_and_end_no_sentence(string text, string expected) =>
        Assert.Equal(expected, Tagger.Default.Tag(text, new TaggingOptions { Lexicon = Products }).Layout());

    [Theory]
    [InlineData("\e(B\e[m")]
    [InlineData("\e[m\u000F")]
    [InlineData("\e]0;me@host: ~/my files\a")]
    [InlineData("\e]8;;https://example.org/\e\\")]
    [InlineData("\ekbuild 2\e\\")]
    [InlineData("\eP+q544e\e\\")]
    [InlineData("\e[?25l\e[200~\e[2 q\e[!p\e[3@")]
    [InlineData("\e7\e8\e=\e>\eM\ec\e)0")]
    public void Terminal_sequences_are_skipped(string sequence)
    {
        List<Token> tokens = Tagger.Default.Tag($"{sequence}disk{sequence} full{sequence}").AllTokens();
        Assert.Equal(["disk", "full"], tokens.Select(token => token.Text));
        Assert.Equal(sequence.Length + 1, tokens[0].Column);
        Assert.Equal("disk full", TerminalSequences.Remove($"disk{sequence} full"));
    }

    [Fact]
    public void A_title_that_never_ends_hides_no_words() =>
        Assert.EndsWith("disk full", Tagger.Default.Tag("\e]0; disk full").Layout());
}
