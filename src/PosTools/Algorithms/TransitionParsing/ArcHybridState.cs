namespace PosTools.Algorithms.TransitionParsing;

internal enum Move
{
    /// <summary>Pushes the next word onto the stack.</summary>
    Shift,

    /// <summary>Pops the stack, and makes the next word its head.</summary>
    Left,

    /// <summary>Pops the stack, and makes the word under it its head.</summary>
    Right,
}

/// <summary>The arc-hybrid system (Kuhlmann et al. 2011). The root comes after the last word and takes one dependent, so the result is one tree.</summary>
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
        if (move == Move.Shift)
        {
            isOnStack[stack[depth++] = Next++] = true;
            return;
        }

        int dependent = stack[--depth];
        int head =
            move == Move.Right ? stack[depth - 1]
            : Next <= count ? Next
            : 0;
        int[] outermost = move == Move.Left ? Leftmost : Rightmost;
        (Heads[dependent], isOnStack[dependent], Inner[dependent], outermost[head]) = (
            head,
            false,
            outermost[head],
            dependent
        );
        (move == Move.Left ? LeftCount : RightCount)[head]++;
    }

    /// <summary>The dynamic oracle (Goldberg and Nivre 2013): how many gold arcs that are still within reach the move would lose.</summary>
    public int Cost(Move move, int[] gold)
    {
        int HeadOf(int word) => gold[word] == 0 ? count + 1 : gold[word];
        int top = Stack(0);
        int lost = 0;
        if (move == Move.Shift)
        {
            for (int i = 0; i < depth; i++)
            {
                lost += HeadOf(stack[i]) == Next ? 1 : 0;
            }

            return lost
                + (
                    (isOnStack[HeadOf(Next)] && HeadOf(Next) != top) || (gold[Next] == 0 && depth > 0 && lost == 0)
                        ? 1
                        : 0
                );
        }

        for (int word = Next; word <= count; word++)
        {
            lost += gold[word] == top ? 1 : 0;
        }

        bool losesHead =
            move == Move.Left ? HeadOf(top) > Next || (depth > 1 && HeadOf(top) == Stack(1)) : HeadOf(top) >= Next;
        return lost + (losesHead ? 1 : 0);
    }
}
