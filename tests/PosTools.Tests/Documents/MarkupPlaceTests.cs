using System.Text.RegularExpressions;
using PosTools.Text.Passages;

namespace PosTools.Tests;

/// <summary>
/// In the templates, "@" becomes a word that occurs once in the document, and "%" becomes inline text.
/// </summary>
public partial class MarkupPlaceTests
{
    private const int Documents = 400;

    private static readonly string[] LineEnds = ["\n", "\r\n", "\r"];

    private static readonly string[] HtmlInlines =
    [
        "@",
        "@\t@",
        "@\n@",
        "😀 @",
        "&lt;@&#233;@&nbsp;@",
        "<b>@</b>@",
        "<a\nhref='x>y'>@</a>",
        "<code>@ &amp;\n@</code>",
        "<img src=x\nalt=\"@ &gt; @\">",
        "@<br>@<!-- x -->@",
    ];

    private static readonly string[] MarkdownInlines =
    [
        .. HtmlInlines.Where(inline => !inline.Contains("x>y", StringComparison.Ordinal)),
        "*@* **@**",
        "\\*@\\\\@\\|@",
        "`@`",
        "`` @`\n  @ ``",
        "[@\n@](x)",
        "![@](x)",
        "[@] (@",
        "<http://@>",
        "@  \n@",
    ];

    private static readonly string[] HtmlBlocks =
    [
        "<p>%",
        "<h2>\n%</h2>",
        "<ul>\n\t<li>%\n<li>%</ul>",
        "<table><tr><td>%<td>%</table>",
        "<script>\n'<p>'\n</script>%",
    ];

    /// <summary>Each template, with what follows a line end in its inline text.</summary>
    private static readonly (string Template, string NextLine)[] MarkdownBlocks =
    [
        ("@ %", "\n"),
        ("  @ %", "\n\t"),
        ("##\t@ % ##", " "),
        ("-\t#  %", " "),
        ("@ %\n===", "\n"),
        ("> @ %", "\n> "),
        (">\t@ %", "\n>\t"),
        ("> > @ %", "\n"),
        ("- @ %\n\t- [x] @ %", "\n\t  "),
        ("1.\t@ %\n\n\t@ %", "\n\t"),
        ("| % |\t% |\n|-|-|\n%|`@\\|@` %", " "),
        ("> | % |\n> |-|\n> | % |", " "),
        ("> <div>\n> @ &amp; @\n>\t@</div>", " "),
        ("-\t<div>\n\t@\n\t@</div>", " "),
    ];

    [Fact]
    public void EveryCharacterOfHtmlPointsAtItself() =>
        Check(PassageFormat.Html, random => Fill(Pick(random, HtmlBlocks), HtmlInlines, "\n", random));

    [Fact]
    public void EveryCharacterOfMarkdownPointsAtItself() => Check(PassageFormat.Markdown, NewMarkdownBlock);

    [Theory]
    [InlineData(PassageFormat.Html)]
    [InlineData(PassageFormat.Markdown)]
    public void DamagedMarkupIsStillRead(PassageFormat format)
    {
        var random = new Random(2);
        for (int i = 0; i < Documents; i++)
        {
            string text = NewDocument(random, NewMarkdownBlock);
            string damaged = string.Concat(text.Where(_ => random.Next(8) > 0));
            int lines = LineEnd().Count(damaged) + 1;

            Assert.All(Markup.Read(format, damaged), passage => Assert.InRange(passage.Line, 1, lines));
        }
    }

    private static void Check(PassageFormat format, Func<Random, string> newBlock)
    {
        var random = new Random(1);
        for (int i = 0; i < Documents; i++)
        {
            string text = NewDocument(random, newBlock);
            string[] lines = LineEnd().Split(text);
            Passage[] passages = Markup.Read(format, text);

            Assert.Equal(Words(text), Words(string.Join(' ', passages.Select(passage => passage.Text))));
            foreach (Passage passage in passages)
            {
                CheckPlaces(passage, lines);
            }
        }
    }

    private static void CheckPlaces(Passage passage, string[] lines)
    {
        for (int i = 0; i < passage.Text.Length; i++)
        {
            if (char.IsWhiteSpace(passage.Text[i]))
            {
                continue;
            }

            SourcePlace place = passage.Map!.Locate(i);
            string line = lines[place.Line - 1];
            string written = line[Math.Min(place.Column - 1, line.Length)..];
            Match word = Word().Match(passage.Text, i);
            string expected = word.Success && word.Index == i ? word.Value : passage.Text[i].ToString();
            bool isEntity = "<>é".Contains(passage.Text[i], StringComparison.Ordinal) && written.StartsWith('&');
            bool isThere = isEntity || written.StartsWith(expected, StringComparison.Ordinal);
            Assert.True(isThere, $"'{expected}' is not at {place} in:\n{string.Join('\n', lines)}");
        }
    }

    private static string NewDocument(Random random, Func<Random, string> newBlock)
    {
        IEnumerable<string> blocks = Enumerable.Range(0, random.Next(1, 5)).Select(_ => newBlock(random));
        string[] parts = string.Join("\n\n<!-- -->\n\n", blocks).Split('@');
        string text = parts[0] + string.Concat(parts.Skip(1).Select((part, number) => $"w{number}z{part}"));
        return text.Replace("\n", Pick(random, LineEnds), StringComparison.Ordinal);
    }

    private static string NewMarkdownBlock(Random random)
    {
        (string template, string nextLine) = Pick(random, MarkdownBlocks);
        return Fill(template, MarkdownInlines, nextLine, random);
    }

    private static string Fill(string template, string[] inlines, string nextLine, Random random)
    {
        string[] parts = template.Split('%');
        return parts[0] + string.Concat(parts.Skip(1).Select(part => NewText() + part));

        string NewText() =>
            string.Join(' ', random.GetItems(inlines, random.Next(1, 5)))
                .Replace("\n", nextLine, StringComparison.Ordinal);
    }

    private static T Pick<T>(Random random, T[] choices) => choices[random.Next(choices.Length)];

    private static string[] Words(string text) => [.. Word().Matches(text).Select(word => word.Value)];

    [GeneratedRegex("w[0-9]+z")]
    private static partial Regex Word();

    [GeneratedRegex("\r\n|\r|\n")]
    private static partial Regex LineEnd();
}
