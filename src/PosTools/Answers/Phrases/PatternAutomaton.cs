namespace PosTools.Answers.Phrases;

/// <summary>Part of a pattern: the tests that can start it and end it, and whether it can match no words.</summary>
internal sealed record PatternPart(int[] First, int[] Last, bool MayBeEmpty);

/// <summary>A Glushkov automaton: one state for each test in the pattern, and for each the tests that can follow it.</summary>
internal sealed class PatternAutomaton
{
    private readonly List<Func<Token, bool>> tests = [];
    private readonly List<HashSet<int>> followers = [];
    private int[][] next = [];
    private int[] first = [];
    private bool[] isLast = [];

    public int Size => tests.Count;

    public static PatternPart Either(PatternPart a, PatternPart b) =>
        new([.. a.First, .. b.First], [.. a.Last, .. b.Last], a.MayBeEmpty || b.MayBeEmpty);

    public PatternPart Test(Func<Token, bool> test)
    {
        tests.Add(test);
        followers.Add([]);
        return new PatternPart([Size - 1], [Size - 1], false);
    }

    public PatternPart Then(PatternPart a, PatternPart b)
    {
        Link(a, b);
        return new PatternPart(
            a.MayBeEmpty ? [.. a.First, .. b.First] : a.First,
            b.MayBeEmpty ? [.. a.Last, .. b.Last] : b.Last,
            a.MayBeEmpty && b.MayBeEmpty
        );
    }

    public void Link(PatternPart from, PatternPart to) =>
        Array.ForEach(from.Last, state => followers[state].UnionWith(to.First));

    public PatternAutomaton Finish(PatternPart whole)
    {
        (first, next, isLast) = (
            whole.First,
            [.. followers.Select(static states => states.ToArray())],
            [.. tests.Select((_, state) => whole.Last.Contains(state))]
        );
        return this;
    }

    /// <summary>For each start, where its longest match ends, or 0. One pass from the right finds them all, so nothing is read twice.</summary>
    public int[] LongestMatchEnds(Token[] tokens)
    {
        int[] ends = new int[tokens.Length];
        (int[] here, int[] after) = (new int[Size], new int[Size]);
        for (int at = tokens.Length - 1; at >= 0; at--)
        {
            // No match runs across words that were filtered out.
            bool continues = at + 1 < tokens.Length && tokens[at + 1].Index <= tokens[at].Index + 1;
            for (int state = 0; state < Size; state++)
            {
                int end = Math.Max(isLast[state] ? at + 1 : 0, continues ? Furthest(next[state], after) : 0);
                here[state] = end > 0 && tests[state](tokens[at]) ? end : 0;
            }

            ends[at] = Furthest(first, here);
            (here, after) = (after, here);
        }

        return ends;
    }

    private static int Furthest(int[] states, int[] ends)
    {
        int furthest = 0;
        foreach (int state in states)
        {
            furthest = Math.Max(furthest, ends[state]);
        }

        return furthest;
    }
}
