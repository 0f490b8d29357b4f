namespace PosTools.Learning.Parsing;

/// <summary>
/// The arc-hybrid system (Kuhlmann et al. 2011). Both arcs pop the stack: Left makes the next word its head, and Right
/// the word under it. The root comes after the last word and takes one dependent, so the result is one tree.
/// </summary>
internal sealed class ArcHybridState(int count) : ParserState(count)
{
    public override bool IsRootLast => true;

    public override bool Allows(Move move) =>
        move switch
        {
            Move.Shift => !IsBufferEmpty,
            Move.Left => Depth > 0 && (!IsBufferEmpty || Depth == 1),
            Move.Right => Depth > 1,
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
                AttachLeft(head: IsBufferEmpty ? Root : Next, dependent: Pop());
                break;
            default:
                int top = Pop();
                AttachRight(head: Stack(0), dependent: top);
                break;
        }
    }

    /// <summary>
    /// The dynamic oracle (Goldberg and Nivre 2013): how many gold arcs that are still within reach the move would
    /// lose.
    /// </summary>
    public override int Cost(Move move, int[] gold) => move == Move.Shift ? CostOfShift(gold) : CostOfPop(move, gold);

    /// <summary>Once shifted, a word can take no dependent from the stack, and no head there but the top.</summary>
    private int CostOfShift(int[] gold)
    {
        int lostDependents = 0;
        for (int fromTop = 0; fromTop < Depth; fromTop++)
        {
            lostDependents += GoldHead(Stack(fromTop), gold) == Next ? 1 : 0;
        }

        int head = GoldHead(Next, gold);
        bool losesHead = IsOnStack(head) && head != Stack(0);

        // Only the word at the bottom of the stack can go to the root.
        bool losesRoot = gold[Next] == Root && Depth > 0 && lostDependents == 0;
        return lostDependents + (losesHead || losesRoot ? 1 : 0);
    }

    /// <summary>Once popped, a word can take no dependent from the buffer, and no head but the move's.</summary>
    private int CostOfPop(Move move, int[] gold)
    {
        int top = Stack(0);
        int head = GoldHead(top, gold);
        bool isHeadUnder = Depth > 1 && head == Stack(1);
        bool losesHead = move == Move.Left ? head > Next || isHeadUnder : head >= Next;
        return GoldDependentsInBuffer(top, gold) + (losesHead ? 1 : 0);
    }

    /// <summary>A word's gold head, with the root placed after the last word.</summary>
    private int GoldHead(int word, int[] gold) => gold[word] == Root ? WordCount + 1 : gold[word];
}
