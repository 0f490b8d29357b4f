namespace PosTools.Analysis.Phrases;

/// <summary>
/// A Glushkov automaton: one state for each test in the pattern, and for each the tests that can follow it.
/// </summary>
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
        int state = tests.Count;
        tests.Add(test);
        followers.Add([]);
        return new PatternPart([state], [state], MayBeEmpty: false);
    }

    public PatternPart Then(PatternPart a, PatternPart b)
    {
        Link(a, b);
        int[] starts = a.MayBeEmpty ? [.. a.First, .. b.First] : a.First;
        int[] ends = b.MayBeEmpty ? [.. a.Last, .. b.Last] : b.Last;
        return new PatternPart(starts, ends, a.MayBeEmpty && b.MayBeEmpty);
    }

    /// <summary>Lets one part follow another.</summary>
    public void Link(PatternPart from, PatternPart to)
    {
        foreach (int state in from.Last)
        {
            followers[state].UnionWith(to.First);
        }
    }

    /// <summary>Makes the automaton ready to match the whole pattern.</summary>
    public void Finish(PatternPart whole)
    {
        first = whole.First;
        next = [.. followers.Select(static states => states.ToArray())];
        isLast = new bool[Size];
        foreach (int state in whole.Last)
        {
            isLast[state] = true;
        }
    }

    /// <summary>
    /// For each start, where its longest match ends, or 0. One pass from the right finds them all, so nothing is read
    /// twice.
    /// </summary>
    public int[] LongestMatchEnds(Token[] tokens)
    {
        int[] ends = new int[tokens.Length];

        // For each state, where the longest match ends that is in it at this word, and at the word after.
        int[] here = new int[Size];
        int[] after = new int[Size];
        for (int at = tokens.Length - 1; at >= 0; at--)
        {
            // No match runs across words that were filtered out.
            bool continues = at + 1 < tokens.Length && tokens[at + 1].Index <= tokens[at].Index + 1;
            for (int state = 0; state < Size; state++)
            {
                int byStopping = isLast[state] ? at + 1 : 0;
                int byGoingOn = continues ? Furthest(next[state], after) : 0;
                int end = Math.Max(byStopping, byGoingOn);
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
