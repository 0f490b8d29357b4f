namespace PosTools.Parts.Decoding;

/// <summary>
/// The best tree over scored arcs, by Chu-Liu-Edmonds with mergeable heaps (Tarjan 1977). Each word takes its best
/// incoming arc; a cycle is contracted into one node, which takes the best arc into it in turn.
/// </summary>
internal static class SpanningTree
{
    /// <summary>A price on arcs from the root, so high that the best tree has just one.</summary>
    private const double RootPrice = 1e9;

    /// <summary>Gives each word's head, counting words from 1. Any word may be the root's; other arcs reach at most <paramref name="longestArc"/> words.</summary>
    public static int[] Best(int count, int longestArc, Func<int, int, double> score)
    {
        // Nodes past the words are contracted cycles.
        int size = (2 * count) + 1;
        var incoming = new Arc?[size];
        for (int word = 1; word <= count; word++)
        {
            incoming[word] = new Arc(0, word, score(0, word) - RootPrice);
            for (int head = Math.Max(1, word - longestArc); head <= Math.Min(count, word + longestArc); head++)
            {
                incoming[word] =
                    head == word ? incoming[word] : Arc.Merge(incoming[word], new Arc(head, word, score(head, word)));
            }
        }

        var chosen = new Arc[size];
        int[] cycleOf = new int[size];
        int[] outermost = [.. Enumerable.Range(0, size)];
        int[] visitedFrom = new int[size];
        visitedFrom[0] = -1;
        int nodes = count + 1;
        for (int start = 1; start <= count; start++)
        {
            for (int node = Find(outermost, start); visitedFrom[node] == 0; )
            {
                visitedFrom[node] = start;
                chosen[node] = TakeBest(ref incoming[node], outermost, node);
                node = Find(outermost, chosen[node].Head);
                if (visitedFrom[node] == start)
                {
                    int cycle = nodes++;
                    for (; node != cycle; node = Find(outermost, chosen[node].Head))
                    {
                        // Entering the cycle here gives up the arc that this node has now.
                        incoming[node]?.AddToAll(-chosen[node].Score);
                        incoming[cycle] = Arc.Merge(incoming[cycle], incoming[node]);
                        cycleOf[node] = outermost[node] = cycle;
                    }
                }
            }
        }

        return Expand(count, nodes, chosen, cycleOf);
    }

    /// <summary>From the outermost cycle inwards: an arc into a cycle replaces the arcs of the nodes that it passes through.</summary>
    private static int[] Expand(int count, int nodes, Arc[] chosen, int[] cycleOf)
    {
        int[] heads = new int[count + 1];
        bool[] isReplaced = new bool[nodes];
        for (int node = nodes - 1; node > 0; node--)
        {
            if (!isReplaced[node])
            {
                heads[chosen[node].Dependent] = chosen[node].Head;
                for (int inner = chosen[node].Dependent; inner != node; inner = cycleOf[inner])
                {
                    isReplaced[inner] = true;
                }
            }
        }

        return heads;
    }

    private static Arc TakeBest(ref Arc? heap, int[] outermost, int node)
    {
        while (true)
        {
            // The heap never runs out, since every word has an arc from the root.
            Arc best = heap!;
            heap = best.WithoutTop();
            if (Find(outermost, best.Head) != node)
            {
                return best;
            }
        }
    }

    private static int Find(int[] outermost, int node)
    {
        while (outermost[node] != node)
        {
            node = outermost[node] = outermost[outermost[node]];
        }

        return node;
    }

    /// <summary>An arc, and the top of a leftist heap of arcs with lower scores.</summary>
    private sealed class Arc(int head, int dependent, double score)
    {
        private Arc? left;
        private Arc? right;
        private int rank = 1;
        private double owedBelow;

        public int Head => head;

        public int Dependent => dependent;

        public double Score { get; private set; } = score;

        public static Arc? Merge(Arc? a, Arc? b)
        {
            if (a is null || b is null)
            {
                return a ?? b;
            }

            (Arc top, Arc other) = b.Score > a.Score ? (b, a) : (a, b);
            top.PassDown();
            Arc merged = Merge(top.right, other)!;
            (top.left, top.right) = top.left?.rank >= merged.rank ? (top.left, merged) : (merged, top.left);
            top.rank = 1 + (top.right?.rank ?? 0);
            return top;
        }

        public void AddToAll(double amount) => (Score, owedBelow) = (Score + amount, owedBelow + amount);

        public Arc? WithoutTop()
        {
            PassDown();
            return Merge(left, right);
        }

        private void PassDown()
        {
            left?.AddToAll(owedBelow);
            right?.AddToAll(owedBelow);
            owedBelow = 0;
        }
    }
}
