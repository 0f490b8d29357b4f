namespace PosTools.Learning.Parsing;

/// <summary>
/// A shift-reduce parser's configuration: a stack, a buffer and the arcs so far. Words count from 1. Each transition
/// system adds its moves and its oracle.
/// </summary>
internal abstract class ParserState(int count)
{
    protected const int Root = 0;

    private readonly int[] stack = new int[count];
    private readonly bool[] isOnStack = new bool[count + 2];

    public int[] Heads { get; } = new int[count + 1];

    /// <summary>For each word, its outermost dependent on that side so far; past the last word for none.</summary>
    public int[] Leftmost { get; } = CollectionHelpers.Filled(count + 2, count + 1);

    public int[] Rightmost { get; } = CollectionHelpers.Filled(count + 2, count + 1);

    /// <summary>For each dependent, the next one nearer to its head on the same side.</summary>
    public int[] Inner { get; } = CollectionHelpers.Filled(count + 2, count + 1);

    public int[] LeftCount { get; } = new int[count + 2];

    public int[] RightCount { get; } = new int[count + 2];

    /// <summary>The next word of the buffer; past the last word when none is left.</summary>
    public int Next { get; private set; } = 1;

    /// <summary>The number of words on the stack. The root is not one.</summary>
    public int Depth { get; private set; }

    /// <summary>The dependent of the latest arc; 0 before the first.</summary>
    public int LastAttached { get; private set; }

    public bool IsStackEmpty => Depth == 0;

    public bool IsBufferEmpty => Next > count;

    public bool IsFinished => IsStackEmpty && IsBufferEmpty;

    /// <summary>Whether the root waits at the end of the buffer, and not at the bottom of the stack.</summary>
    public virtual bool IsRootLast => false;

    /// <summary>Whether <see cref="Cost"/> still holds after a wrong move.</summary>
    public virtual bool HasDynamicOracle => true;

    /// <summary>The system has the first so many of <see cref="Move"/>.</summary>
    public virtual int MoveCount => (int)Move.Right + 1;

    protected int WordCount => count;

    public static ParserState Start(TransitionSystem system, int count) =>
        system switch
        {
            TransitionSystem.ArcHybrid => new ArcHybridState(count),
            TransitionSystem.ArcEager => new ArcEagerState(count),
            TransitionSystem.ArcStandard => new ArcStandardState(count),
            _ => throw new ArgumentOutOfRangeException(nameof(system)),
        };

    public int Stack(int fromTop) => fromTop < Depth ? stack[Depth - 1 - fromTop] : count + 1;

    public abstract bool Allows(Move move);

    public abstract void Apply(Move move);

    /// <summary>The oracle: 0 for a move that leads to the gold tree, and more for one that does not.</summary>
    public abstract int Cost(Move move, int[] gold);

    /// <summary>Takes the oracle's moves to the end, which builds the tree if it is projective.</summary>
    public List<Move> FollowOracle(int[] gold)
    {
        Move[] all = [.. Enumerable.Range(0, MoveCount).Select(static move => (Move)move)];
        var taken = new List<Move>();
        while (!IsFinished)
        {
            Move cheapest = all.Where(Allows).OrderBy(move => Cost(move, gold)).First();
            taken.Add(cheapest);
            Apply(cheapest);
        }

        return taken;
    }

    protected bool IsOnStack(int word) => isOnStack[word];

    /// <summary>Moves the next word from the buffer to the stack.</summary>
    protected void PushNext()
    {
        Push(Next);
        Next++;
    }

    protected void Push(int word)
    {
        stack[Depth] = word;
        isOnStack[word] = true;
        Depth++;
    }

    protected int Pop()
    {
        Depth--;
        int word = stack[Depth];
        isOnStack[word] = false;
        return word;
    }

    protected void AttachLeft(int head, int dependent) => Attach(head, dependent, Leftmost, LeftCount);

    protected void AttachRight(int head, int dependent) => Attach(head, dependent, Rightmost, RightCount);

    protected int GoldDependentsInBuffer(int head, int[] gold)
    {
        int dependents = 0;
        for (int word = Next; word <= count; word++)
        {
            dependents += gold[word] == head ? 1 : 0;
        }

        return dependents;
    }

    private void Attach(int head, int dependent, int[] outermost, int[] dependentCounts)
    {
        Heads[dependent] = head;
        Inner[dependent] = outermost[head];
        outermost[head] = dependent;
        dependentCounts[head]++;
        LastAttached = dependent;
    }
}
