using System.Runtime.CompilerServices;
using PosTools.Text.Spelling;

namespace PosTools.Text.Splitting;

/// <summary>
/// Ends sentences at the line breaks that <see cref="LineBreakMode.Auto"/> does not join. A join holds only until later
/// lines show a log or a list, so no line has to wait for them.
/// </summary>
internal sealed class LineBreaks(SentenceSplitter sentences)
{
    private readonly LineJoiner joiner = new();

    /// <summary>Whether a line since the last blank one was a log's.</summary>
    public bool HasRecord => joiner.Block.HasRecord;

    /// <summary>Ends the open sentence if the line does not carry it on. Call it once for each line.</summary>
    /// <param name="line">The line without its indent.</param>
    /// <param name="indent">The width of the indent.</param>
    [MethodImpl(Jit.Hot)]
    public void StartLine(TextSlice line, int indent)
    {
        bool wereItems = AreItems();
        if (joiner.Continues(line, indent, sentences.LastWord, EndingOfLastLine()))
        {
            sentences.MarkJoin();
            return;
        }

        if (wereItems || AreItems())
        {
            sentences.UndoJoins();
        }

        sentences.EndSentence();
    }

    /// <summary>Call it at a blank line and at the document's end, before the open sentence is ended.</summary>
    public void EndBlock()
    {
        if (AreItems())
        {
            sentences.UndoJoins();
        }

        joiner.Block.Clear();
    }

    /// <summary>Whether the open sentence's lines are items, should it end here.</summary>
    private bool AreItems() => joiner.Block.IsList || (joiner.Block.IsLikelyList && !sentences.HasEnded);

    private LineEnding EndingOfLastLine()
    {
        if (sentences.HasEnded)
        {
            return LineEnding.Finished;
        }

        return sentences.AwaitsName ? LineEnding.Title : LineJoiner.EndingOf(sentences.LastWord);
    }
}
