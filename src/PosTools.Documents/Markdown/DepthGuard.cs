using Markdig.Parsers;
using Markdig.Syntax;
using PosTools.Infrastructure.Checks;
using PosTools.Reading.Input;

namespace PosTools.Documents.Markdown;

/// <summary>
/// Refuses lists and quotations as soon as they are too deep. Markdig checks the depth only once it has read
/// everything, and it reads a line once a level. As its first block parser, this one sees each level open.
/// </summary>
internal sealed class DepthGuard : BlockParser
{
    private readonly DocumentInput input;

    public DepthGuard(DocumentInput input)
    {
        this.input = input;
        OpeningCharacters = [.. ">-+*[0123456789"];
    }

    public static PosToolsException TooDeep(DocumentInput input, int? line, Exception? cause = null)
    {
        string place = line is null ? "" : Invariant($" at line {line}");
        return input.Fault(
            Invariant($"is nested too deeply{place}. The limit is {Limits.DocumentNesting} levels."),
            cause
        );
    }

    public override BlockState TryOpen(BlockProcessor processor)
    {
        input.Options.Cancellation.ThrowIfCancellationRequested();
        int depth = 0;
        for (Block? block = processor.CurrentContainer; block?.Parent is not null; block = block.Parent)
        {
            depth++;
        }

        return depth > Limits.DocumentNesting ? throw TooDeep(input, processor.LineIndex + 1) : BlockState.None;
    }
}
