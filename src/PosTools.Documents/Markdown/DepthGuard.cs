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

    public override BlockState TryOpen(BlockProcessor processor)
    {
        input.Options.Cancellation.ThrowIfCancellationRequested();
        int depth = 0;
        for (Block? block = processor.CurrentContainer; block?.Parent is not null; block = block.Parent)
        {
            depth++;
        }

        if (depth > Limits.DocumentNesting)
        {
            string place = Invariant($"at line {processor.LineIndex + 1}");
            throw input.Fault(
                Invariant($"is nested too deeply {place}. The limit is {Limits.DocumentNesting} levels.")
            );
        }

        return BlockState.None;
    }
}
