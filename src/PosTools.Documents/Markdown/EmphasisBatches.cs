using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Parsers.Inlines;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace PosTools.Documents.Markdown;

/// <summary>
/// Lets a paragraph have any number of emphasis marks. Markdig nests each in the one before until the paragraph ends,
/// and refuses 10,240 whatever its options say. This parser goes before Markdig's and has it pair them in batches.
/// </summary>
internal sealed class EmphasisBatches : InlineParser
{
    /// <summary>A batch of this size ends as soon as each of its marks has a partner.</summary>
    private const int UsualMarks = 200;

    /// <summary>One of this size ends anyway, and its marks with no partner stay in the text.</summary>
    private const int MostMarks = 600;

    private readonly EmphasisInlineParser emphasis;
    private readonly HashSet<(char Mark, int Length)> unpaired = [];
    private Block? block;
    private int marks;

    public EmphasisBatches(EmphasisInlineParser emphasis)
    {
        this.emphasis = emphasis;
        OpeningCharacters = ['*', '_', '~'];
    }

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        bool mayOpen = char.IsWhiteSpace(slice.PeekCharExtra(-1));
        bool isFull = marks >= MostMarks || (marks >= UsualMarks && unpaired.Count == 0);
        if (processor.Block != block)
        {
            StartBatch(processor);
        }
        else if (isFull && (mayOpen || unpaired.Count == 0) && processor.Inline is LeafInline last)
        {
            Inline? firstMark = last.FindParentOfType<EmphasisDelimiterInline>().LastOrDefault();
            emphasis.PostProcess(processor, firstMark, lastChild: null, 0, isFinalProcessing: false);
            StartBatch(processor);
        }

        if (!emphasis.Match(processor, ref slice) || processor.Inline is not EmphasisDelimiterInline mark)
        {
            return false;
        }

        marks++;
        if (!unpaired.Remove((mark.DelimiterChar, mark.DelimiterCount)))
        {
            unpaired.Add((mark.DelimiterChar, mark.DelimiterCount));
        }

        return true;
    }

    private void StartBatch(InlineProcessor processor)
    {
        block = processor.Block;
        marks = 0;
        unpaired.Clear();
    }
}
