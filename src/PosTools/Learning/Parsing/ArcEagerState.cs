namespace PosTools.Learning.Parsing;

/// <summary>
/// The arc-eager system (Nivre 2003). An arc joins the top of the stack and the next word. A right dependent is
/// attached at once and pushed, and Reduce pops it when it has its own dependents. The root lies at the bottom.
/// </summary>
/// <remarks>
/// The plain system can end with several trees. Here the root's one dependent stays on the stack to the end, and the
/// last word leaves the buffer only when that gives every word a head.
/// </remarks>
internal sealed class ArcEagerState(int count) : ParserState(count)
{
    private readonly bool[] hasHead = new bool[count + 2];
    private int headlessOnStack;

    public override int MoveCount => (int)Move.Reduce + 1;

    private int Top => IsStackEmpty ? Root : Stack(0);

    private bool IsRootFree => RightCount[Root] == 0;

    public override bool Allows(Move move) =>
        move switch
        {
            Move.Shift => Next < WordCount,
            Move.Left => !IsBufferEmpty && !IsStackEmpty && !hasHead[Top],
            Move.Right => Next < WordCount || (Next == WordCount && headlessOnStack == 0),
            _ => hasHead[Top] && (Heads[Top] != Root || IsBufferEmpty),
        };

    public override void Apply(Move move)
    {
        switch (move)
        {
            case Move.Shift:
                headlessOnStack++;
                PushNext();
                break;
            case Move.Left:
                headlessOnStack--;
                AttachLeft(head: Next, dependent: Pop());
                break;
            case Move.Right:
                hasHead[Next] = true;
                AttachRight(head: Top, dependent: Next);
                PushNext();
                break;
            default:
                Pop();
                break;
        }
    }

    /// <summary>
    /// The dynamic oracle (Goldberg and Nivre 2012): how many gold arcs that are still within reach the move would
    /// lose. A pushed word loses its arcs with the stack, and a popped word those with the buffer.
    /// </summary>
    public override int Cost(Move move, int[] gold) =>
        move switch
        {
            Move.Shift => GoldDependentsOnStack(gold) + (IsWaitingOnStack(gold[Next]) ? 1 : 0),
            Move.Left => GoldDependentsInBuffer(Top, gold) + (gold[Top] > Next ? 1 : 0),
            Move.Right => GoldDependentsOnStack(gold) + ArcsLostToWrongHead(gold),
            _ => GoldDependentsInBuffer(Top, gold),
        };

    private bool IsWaitingOnStack(int head) => head == Root ? IsRootFree : IsOnStack(head);

    /// <summary>The next word's gold dependents that can still take it as their head.</summary>
    private int GoldDependentsOnStack(int[] gold) =>
        Enumerable.Range(0, Depth).Select(Stack).Count(word => !hasHead[word] && gold[word] == Next);

    private int ArcsLostToWrongHead(int[] gold)
    {
        int head = gold[Next];
        if (head == Top)
        {
            return 0;
        }

        bool losesOwnHead = head > Next || IsWaitingOnStack(head);
        int lostRootArcs = Top == Root ? GoldDependentsInBuffer(Root, gold) : 0;
        return lostRootArcs + (losesOwnHead ? 1 : 0);
    }
}
