using System.Text.RegularExpressions;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;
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

    public static void CheckDefinitions(string markdown, DocumentInput input)
    {
        int definitions = 0;
        foreach (ReadOnlySpan<char> line in markdown.AsSpan().EnumerateLines())
        {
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
}
