namespace PosTools.Learning.Decoding;

/// <summary>
/// The best tree over scored arcs, by Chu-Liu-Edmonds with mergeable heaps (Tarjan 1977). Each word takes its best
/// incoming arc; a cycle is contracted into one node, which takes the best arc into it in turn.
/// </summary>
/// <remarks>Node 0 is the root, the words follow, and the nodes past the words are contracted cycles.</remarks>
internal sealed class SpanningTree
{
    private const int Root = 0;
    private const int NotVisited = 0;

    /// <summary>A price on arcs from the root, so high that the best tree has just one.</summary>
    private const double RootPrice = 1e9;

    private readonly int wordCount;

    /// <summary>For each node, the arcs into it that it has not tried yet.</summary>
    private readonly ArcHeap?[] incoming;
    private readonly ArcHeap[] chosen;

    /// <summary>The cycle that each node was contracted into.</summary>
    private readonly int[] cycleOf;

    /// <summary>A union-find forest, which leads from each node to the outermost cycle around it.</summary>
    private readonly int[] outer;
    private int nodeCount;

    private SpanningTree(int wordCount)
    {
        this.wordCount = wordCount;
        nodeCount = wordCount + 1;
        int mostNodes = (2 * wordCount) + 1;
        incoming = new ArcHeap?[mostNodes];
        chosen = new ArcHeap[mostNodes];
        cycleOf = new int[mostNodes];
        outer = [.. Enumerable.Range(0, mostNodes)];
    }

    /// <summary>Gives each word's head, counting words from 1.</summary>
    /// <param name="count">The number of words.</param>
    /// <param name="longestArc">How many words an arc may reach. Any word may be the root's.</param>
    /// <param name="score">The score of the arc from a head to a dependent.</param>
    public static int[] Best(int count, int longestArc, Func<int, int, double> score)
    {
        var tree = new SpanningTree(count);
        for (int word = 1; word <= count; word++)
        {
            tree.incoming[word] = tree.ArcsInto(word, longestArc, score);
        }

        tree.ChooseArcs();
        return tree.Expand();
    }

    private ArcHeap? ArcsInto(int word, int longestArc, Func<int, int, double> score)
    {
        ArcHeap? arcs = new(Root, word, score(Root, word) - RootPrice);
        int firstHead = Math.Max(1, word - longestArc);
        int lastHead = Math.Min(wordCount, word + longestArc);
        for (int head = firstHead; head <= lastHead; head++)
        {
            if (head != word)
            {
                arcs = ArcHeap.Merge(arcs, new ArcHeap(head, word, score(head, word)));
            }
        }

        return arcs;
    }

    /// <summary>Walks from each word along the best arcs until it meets the root or an earlier walk.</summary>
    private void ChooseArcs()
    {
        int[] visitedFrom = new int[incoming.Length];
        visitedFrom[Root] = -1;
        for (int start = 1; start <= wordCount; start++)
        {
            int node = Outermost(start);
            while (visitedFrom[node] == NotVisited)
            {
                visitedFrom[node] = start;
                chosen[node] = TakeBestArcInto(node);
                node = Outermost(chosen[node].Head);
                bool closesCycle = visitedFrom[node] == start;
                if (closesCycle)
                {
                    node = ContractCycleAt(node);
                }
            }
        }
    }

    /// <summary>Gives the new node that stands for the cycle.</summary>
    private int ContractCycleAt(int node)
    {
        int cycle = nodeCount;
        nodeCount++;
        while (node != cycle)
        {
            // Entering the cycle here gives up the arc that this node has now.
            incoming[node]?.AddToAll(-chosen[node].Score);
            incoming[cycle] = ArcHeap.Merge(incoming[cycle], incoming[node]);
            cycleOf[node] = cycle;
            outer[node] = cycle;
            node = Outermost(chosen[node].Head);
        }

        return cycle;
    }

    /// <summary>
    /// From the outermost cycle inwards: an arc into a cycle replaces the arcs of the nodes that it passes through.
    /// </summary>
    private int[] Expand()
    {
        int[] heads = new int[wordCount + 1];
        bool[] isReplaced = new bool[nodeCount];
        for (int node = nodeCount - 1; node > Root; node--)
        {
            if (isReplaced[node])
            {
                continue;
            }

            ArcHeap arc = chosen[node];
            heads[arc.Dependent] = arc.Head;
            for (int inner = arc.Dependent; inner != node; inner = cycleOf[inner])
            {
                isReplaced[inner] = true;
            }
        }

        return heads;
    }

    private ArcHeap TakeBestArcInto(int node)
    {
        while (true)
        {
            // The heap never runs out, since every word has an arc from the root.
            ArcHeap best = incoming[node]!;
            incoming[node] = best.WithoutTop();
            bool comesFromOutside = Outermost(best.Head) != node;
            if (comesFromOutside)
            {
                return best;
            }
        }
    }

    private int Outermost(int node)
    {
        while (outer[node] != node)
        {
            // Skipping a level halves the way for the next search.
            outer[node] = outer[outer[node]];
            node = outer[node];
        }

        return node;
    }
}
