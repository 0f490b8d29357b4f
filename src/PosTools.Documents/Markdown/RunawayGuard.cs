using System.Text.RegularExpressions;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;
using PosTools.Documents.Html;
using PosTools.Infrastructure.Checks;
using PosTools.Reading.Input;

namespace PosTools.Documents.Markdown;

/// <summary>
/// Refuses what would take Markdig quadratic time. It searches to the end of the paragraph for the end of each link or
/// tag. As its last inline parser, this one sees just those searches that failed.
/// </summary>
internal sealed partial class RunawayGuard : InlineParser
{
    /// <summary>Markdig moves all the later definitions of links or footnotes as it reads each one.</summary>
    private const int MostDefinitions = 10_000;

    private readonly DocumentInput input;
    private Block? block;
    private int unclosed;

    public RunawayGuard(DocumentInput input)
    {
        this.input = input;
        OpeningCharacters = ['<', '('];
    }

    /// <summary>Markdig checks the depth only once it has read everything, and it reads a line once a level.</summary>
    public static void CheckLines(string markdown, DocumentInput input)
    {
        int definitions = 0;
        foreach (ReadOnlySpan<char> line in markdown.AsSpan().EnumerateLines())
        {
            int depth = line.Length > Limits.DocumentNesting ? LeadingMark().Count(line) : 0;
            if (depth > Limits.DocumentNesting)
            {
                throw PageWalker.TooDeep(input);
            }

            definitions += Definition().IsMatch(line) ? 1 : 0;
            if (definitions > MostDefinitions)
            {
                throw input.Fault(Invariant($"defines more than {MostDefinitions:N0} links and footnotes."));
            }
        }
    }

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        input.Options.Cancellation.ThrowIfCancellationRequested();
        if (processor.Block != block)
        {
            block = processor.Block;
            unclosed = 0;
        }

        bool isUnclosedLink = slice.CurrentChar == '(' && slice.PeekCharExtra(-1) == ']';
        bool isUnclosedTag = slice.CurrentChar == '<' && slice.PeekChar() is '!' or '?';
        if (isUnclosedLink || isUnclosedTag)
        {
            unclosed++;
        }

        if (unclosed > Limits.DocumentNesting)
        {
            string place = Invariant($"in the paragraph on line {block?.Line + 1}");
            throw input.Fault(Invariant($"has more than {Limits.DocumentNesting} unclosed links or tags {place}."));
        }

        return false;
    }

    [GeneratedRegex(@"\A[ \t>]*\[[^\]]+\]:")]
    private static partial Regex Definition();

    /// <summary>The mark of a quotation or a list item, straight after the one before.</summary>
    [GeneratedRegex(@"\G[ \t]*(>|([-+*]|[0-9]{1,9}[.)])[ \t])")]
    private static partial Regex LeadingMark();
}
