using PosTools.Documents;
using PosTools.Reading.Input;

namespace PosTools.Tests;

public class MarkdownReaderTests
{
    [Theory]
    [InlineData("---\ntitle: A\n---\nKept\n\n```\nB\n```\n\n    C\n\n<!-- D -->", "Kept")]
    [InlineData("+++\r\ntitle = 'A'\r\n+++\r\nKept", "Kept")]
    [InlineData("---\n\nOne\n\n---\n\nTwo", "One / Two")]
    [InlineData("Un**break**able. *It ends.* ~~Old~~ snake_case 2 * 3", "Unbreakable. It ends. Old snake_case 2 * 3")]
    [InlineData("> Run `git\n> status` or `` a`b ``.", "Run «git status» or «a`b».")]
    [InlineData("\\*a\\* &amp; b\nc  \nd", "*a* & b c\nd")]
    [InlineData(
        "See [the guide](a.md 'T'), [this][r] and [not] a [b\n\n[r]: b.md",
        "See the guide, this and [not] a [b"
    )]
    [InlineData("<https://example.org/a> <me@example.org>", "https://example.org/a me@example.org")]
    [InlineData("# Tool [![Build](b.svg)](ci)\n\n![A *red* light](a.png)", "Tool / A red light")]
    [InlineData("- [x] Done\n- [ ] Open", "Done / Open")]
    [InlineData("> [!NOTE]\n> Save first.\n\n- > [!TIP]\n  > Rest.", "Save first. / Rest.")]
    [InlineData("## Install {#setup}", "Install")]
    [InlineData("It ends.[^1] Next.\n\n[^1]: A note.", "It ends. Next. / A note.")]
    [InlineData("| A | `b\\|c` |\n|---|---|\n| d<br>e | |", "A / «b|c» / d\ne")]
    [InlineData("Press <kbd>Ctrl C</kbd><span hidden>A</span>.", "Press «Ctrl C».")]
    [InlineData("<details><summary>More</summary>\n\n*Inside*\n\n</details>", "More / Inside")]
    [InlineData("<div hidden>\n\nA\n\n</div>\n\nKept", "Kept")]
    [InlineData("Use <script> with care\n\nKept", "Use with care / Kept")]
    [InlineData("Set the <title> first.<button>Copy</button>", "Set the first.")]
    [InlineData("It ends.[^1]\n\n[^1]: A note.\n\n[^2]: A *stray* note.", "It ends. / A note. / A stray note.")]
    public void KeepsTheProseAlone(string markdown, string expected) =>
        Assert.Equal(expected, Markup.Show(Markup.Read(PassageFormat.Markdown, markdown)));

    [Fact]
    public void GivesKindsAndSections()
    {
        const string Text = "A\n# B\n- C\n  1. D\n\nE\n--\nF|G\n-|-\n\n> H";

        Assert.Equal(
            "A:Paragraph: B:Heading: C:ListItem:B D:ListItem:B E:Heading:B F:Cell:E G:Cell:E H:Paragraph:E",
            string.Join(' ', Markup.Read(PassageFormat.Markdown, Text).Select(p => $"{p.Text}:{p.Kind}:{p.Section}"))
        );
    }

    [Theory]
    [InlineData("> ", "", "nested too deeply")]
    [InlineData("- ", "", "nested too deeply")]
    [InlineData("*", "*", "nested too deeply")]
    [InlineData("[", "", "nested too deeply")]
    [InlineData("<ins>", "", "nested too deeply")]
    [InlineData("[a](", "", "unclosed links or tags in the paragraph on line 1")]
    [InlineData("a <?", "", "unclosed links or tags")]
    [InlineData("[a]: b\n", "", "more than 10,000 links")]
    public void RefusesWhatWouldRunAway(string before, string after, string cause)
    {
        string markdown = Markup.Repeat(before, 12_000) + "word" + Markup.Repeat(after, 12_000);

        var error = Assert.Throws<PosToolsException>(() => Markup.Read(PassageFormat.Markdown, markdown));
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "*a* [b](c) ", 1)]
    [InlineData("|a|b|\n|-|-|\n", "|*a*|b|\n", 2002)]
    public void LengthIsNotNesting(string start, string part, int passages) =>
        Assert.Equal(passages, Markup.Read(PassageFormat.Markdown, start + Markup.Repeat(part, 1000)).Length);

    [Theory]
    [InlineData("A *b* and **c _d_ e** ~~f~~\n", "A b and c d e f ")]
    [InlineData("*a\nb* [**c**](d) ", "a b c ")]
    [InlineData("(*a*)(__b__) ", "(a)(b) ")]
    [InlineData("a *b\n", "a *b ")]
    public void AParagraphMayHaveAnyNumberOfEmphasisMarks(string part, string shown)
    {
        Passage[] passages = Markup.Read(PassageFormat.Markdown, Markup.Repeat(part, 12_000));
        Assert.Equal(Markup.Repeat(shown, 12_000).TrimEnd(), Assert.Single(passages).Text);
    }

    [Theory]
    [InlineData("  ", "- item\n", 130)]
    [InlineData("\t", "1. item\n\n", 259)]
    public void AListThatIsIndentedTooDeeplyIsRefusedWhereItGetsSo(string indent, string item, int line)
    {
        string list = string.Concat(Enumerable.Range(0, 1_000).Select(level => Markup.Repeat(indent, level) + item));
        var error = Assert.Throws<PosToolsException>(() => Markup.Read(PassageFormat.Markdown, list));
        Assert.Contains($"nested too deeply at line {line}.", error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("A\n\n```sh\nls\n\nLost.", "At line 3, a code fence is not closed")]
    [InlineData("~~~sh\nls\n\nLost.\n\n~~~sh\nls\n~~~", "At line 1, a code fence is not closed")]
    [InlineData("A\n\n<!-- note\n\nLost.", "At line 3, a comment is not closed")]
    [InlineData("A\n\n<style>\n\nLost.", "At line 3, an HTML tag is not closed")]
    [InlineData("| A | B |\n|-|-|\n| c | d |\n| `e|f` | Lost. |", "At line 4, a table's row has more cells")]
    [InlineData("````md\n```sh\nls\n```\n````\n<!-- B -->\n\n> A | B\n> -|-\n> c \\| d | e | |\n\n```", "")]
    public void ASlipThatHidesTextIsNoted(string markdown, string expected)
    {
        var input = DocumentInput.OfText(markdown, "page", new PassageOptions());
        Assert.DoesNotContain("Lost.", Markup.Show(new DocumentReaders().Read(PassageFormat.Markdown, input)));
        Assert.Equal(expected == "", input.Unread.IsEmpty);
        Assert.StartsWith(expected, input.Unread.Describe());
    }
}
