using Markdig.Extensions.Tables;
using Markdig.Helpers;
using Markdig.Syntax;
using PosTools.Reading.Input;

namespace PosTools.Documents.Markdown;

/// <summary>Finds the slips in Markdown that hide text which its writer meant to show.</summary>
internal sealed class HiddenText(string file, UnclosedTags tags, UnreadText unread)
{
    public void Note(ContainerBlock container)
    {
        foreach (Block block in container)
        {
            if (CauseIn(block) is { } cause)
            {
                unread.Add("line", block.Line + 1, cause);
            }

            if (block is ContainerBlock inner)
            {
                Note(inner);
            }
        }
    }

    private string? CauseIn(Block block) =>
        block switch
        {
            FencedCodeBlock code when IsUnclosed(code) => "a code fence is not closed, so what follows counts as code",
            HtmlBlock { Type: HtmlBlockType.Comment } comment when !comment.Lines.ToString().Contains("-->") =>
                "a comment is not closed, and hides what follows",
            HtmlBlock html when tags.HidesRest(html.Span.Start) => "an HTML tag is not closed, and hides what follows",
            TableRow row when HasMoreCells(row) => "a table's row has more cells than its header",
            _ => null,
        };

    /// <summary>A fence that lacks its end runs to the end of the file, or takes the end of the next fence.</summary>
    private static bool IsUnclosed(FencedCodeBlock code)
    {
        string fence = new(code.FencedChar, code.OpeningFencedCharCount);
        IEnumerable<string> lines = code.Lines.Lines?.Take(code.Lines.Count).Select(Text) ?? [];
        return code.ClosingFencedCharCount == 0
            ? lines.Any(static line => line.Any(char.IsLetter))
            : lines.Any(line => line.StartsWith(fence, StringComparison.Ordinal));

        static string Text(StringLine line) => line.Slice.ToString();
    }

    private bool HasMoreCells(TableRow row)
    {
        ReadOnlySpan<char> rest = file.AsSpan(Math.Clamp(row.Span.Start, 0, file.Length));
        int lineEnd = rest.IndexOfAny('\r', '\n');
        string line = (lineEnd < 0 ? rest : rest[..lineEnd]).ToString().Replace("\\|", "").Trim();
        string[] cells = (line.StartsWith('|') ? line[1..] : line).Split('|');
        return cells.Skip(row.Count).Any(static cell => cell.Any(char.IsLetterOrDigit));
    }
}
