namespace PosTools.Parts.Parsing;

/// <summary>
/// The arc-hybrid system (Kuhlmann et al. 2011). The root comes after the last word and takes one dependent, so the
/// result is one tree.
/// </summary>
internal sealed class ArcHybridState(int count)
{
    private readonly int[] stack = new int[count];
    private readonly bool[] isOnStack = new bool[count + 2];
    private int depth;

    public int[] Heads { get; } = new int[count + 1];

    /// <summary>For each word, its outermost dependent on that side so far; past the last word for none.</summary>
    public int[] Leftmost { get; } = CollectionHelpers.Filled(count + 2, count + 1);

    public int[] Rightmost { get; } = CollectionHelpers.Filled(count + 2, count + 1);

    /// <summary>For each dependent, the next one nearer to its head on the same side.</summary>
    public int[] Inner { get; } = CollectionHelpers.Filled(count + 2, count + 1);

    public int[] LeftCount { get; } = new int[count + 2];

    public int[] RightCount { get; } = new int[count + 2];

    /// <summary>The next word of the buffer; past the last word when only the root is left.</summary>
    public int Next { get; private set; } = 1;

    public bool IsStackEmpty => depth == 0;

    public bool IsFinished => depth == 0 && Next > count;

    public int Stack(int fromTop) => fromTop < depth ? stack[depth - 1 - fromTop] : count + 1;

    public bool Allows(Move move) =>
        move switch
        {
            Move.Shift => Next <= count,
            Move.Left => depth > 0 && (Next <= count || depth == 1),
            _ => depth > 1,
        };

    public void Apply(Move move)
    {
        switch (move)
        {
            case Move.Shift:
                Push(Next);
                Next++;
                break;
            case Move.Left:
                PopAndAttach(Next <= count ? Next : 0, Leftmost, LeftCount);
                break;
            default:
                PopAndAttach(Stack(1), Rightmost, RightCount);
                break;
        }
    }

    /// <summary>
    /// The dynamic oracle (Goldberg and Nivre 2013): how many gold arcs that are still within reach the move would
    /// lose.
    /// </summary>
    public int Cost(Move move, int[] gold) => move == Move.Shift ? CostOfShift(gold) : CostOfPop(move, gold);

    private void Push(int word)
    {
        stack[depth] = word;
        depth++;
        isOnStack[word] = true;
    }

    private void PopAndAttach(int head, int[] outermost, int[] dependentCounts)
    {
        depth--;
        int dependent = stack[depth];
        isOnStack[dependent] = false;
        Heads[dependent] = head;
        Inner[dependent] = outermost[head];
        outermost[head] = dependent;
        dependentCounts[head]++;
    }

    /// <summary>Once shifted, a word can take no dependent from the stack, and no head there but the top.</summary>
    private int CostOfShift(int[] gold)
    {
        int lostDependents = 0;
        for (int i = 0; i < depth; i++)
        {
            lostDependents += GoldHead(stack[i], gold) == Next ? 1 : 0;
        }

        int head = GoldHead(Next, gold);
        bool losesHead = isOnStack[head] && head != Stack(0);

        // Only the word at the bottom of the stack can go to the root.
        bool losesRoot = gold[Next] == 0 && depth > 0 && lostDependents == 0;
        return lostDependents + (losesHead || losesRoot ? 1 : 0);
    }

    /// <summary>Once popped, a word can take no dependent from the buffer, and no head but the move's.</summary>
    private int CostOfPop(Move move, int[] gold)
    {
        int top = Stack(0);
        int lostDependents = 0;
        for (int word = Next; word <= count; word++)
        {
            lostDependents += gold[word] == top ? 1 : 0;
        }

        int head = GoldHead(top, gold);
        bool isHeadUnder = depth > 1 && head == Stack(1);
        bool losesHead = move == Move.Left ? head > Next || isHeadUnder : head >= Next;
        return lostDependents + (losesHead ? 1 : 0);
    }

    /// <summary>A word's gold head, with the root placed after the last word.</summary>
    private int GoldHead(int word, int[] gold) => gold[word] == 0 ? count + 1 : gold[word];
}
