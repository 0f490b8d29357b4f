namespace PosTools.Learning.Decoding;

/// <summary>An arc, and the top of a leftist heap of arcs with lower scores.</summary>
internal sealed class ArcHeap(int head, int dependent, double score)
{
    private ArcHeap? left;
    private ArcHeap? right;

    /// <summary>The length of the way down to the right, which is kept the shorter way.</summary>
    private int rank = 1;

    /// <summary>What is yet to be added to the score of every arc below this one.</summary>
    private double owedBelow;

    public int Head => head;

    public int Dependent => dependent;

    public double Score { get; private set; } = score;

    public static ArcHeap? Merge(ArcHeap? a, ArcHeap? b)
    {
        if (a is null || b is null)
        {
            return a ?? b;
        }

        return b.Score > a.Score ? b.Absorb(a) : a.Absorb(b);
    }

    public void AddToAll(double amount)
    {
        Score += amount;
        owedBelow += amount;
    }

    public ArcHeap? WithoutTop()
    {
        PassDown();
        return Merge(left, right);
    }

    /// <summary>Takes in a heap whose top is no better than this arc.</summary>
    private ArcHeap Absorb(ArcHeap lower)
    {
        PassDown();
        ArcHeap merged = Merge(right, lower)!;
        if (left is not null && left.rank >= merged.rank)
        {
            right = merged;
        }
        else
        {
            right = left;
            left = merged;
        }

        rank = 1 + (right?.rank ?? 0);
        return this;
    }

    private void PassDown()
    {
        left?.AddToAll(owedBelow);
        right?.AddToAll(owedBelow);
        owedBelow = 0;
    }
}
