namespace PosTools.Learning.Parsing;

/// <summary>
/// The arc-standard system (Nivre 2004). An arc joins the top two words of the stack, and removes the dependent. The
/// root lies at the bottom, and takes the one word that is left at the end.
/// </summary>
internal sealed class ArcStandardState(int count) : ParserState(count)
{
    public override bool HasDynamicOracle => false;

    private int UnderTop => Depth > 1 ? Stack(1) : Root;

    public override bool Allows(Move move) =>
        move switch
        {
            Move.Shift => !IsBufferEmpty,
            Move.Left => Depth > 1,
            Move.Right => Depth > 1 || (Depth == 1 && IsBufferEmpty),
            _ => false,
        };

    public override void Apply(Move move)
    {
        switch (move)
        {
            case Move.Shift:
                PushNext();
                break;
            case Move.Left:
                int under = RemoveUnderTop();
                AttachLeft(head: Stack(0), dependent: under);
                break;
            default:
                int head = UnderTop;
                AttachRight(head, dependent: Pop());
                break;
        }
    }

    public override int Cost(Move move, int[] gold) => move == GoldMove(gold) ? 0 : 1;

    /// <summary>The static oracle. A word leaves with its arc, so it must first have all its dependents.</summary>
    private Move GoldMove(int[] gold)
    {
        int top = Stack(0);
        if (Depth > 1 && gold[UnderTop] == top)
        {
            return Move.Left;
        }

        bool isTopReady = Depth > 0 && gold[top] == UnderTop && GoldDependentsInBuffer(top, gold) == 0;
        return isTopReady ? Move.Right : Move.Shift;
    }

    private int RemoveUnderTop()
    {
        int top = Pop();
        int under = Pop();
        Push(top);
        return under;
    }
}
