namespace PosTools.Algorithms.Constraint;

/// <summary>A test on the word at an offset from the one being decided.</summary>
/// <param name="Offset">0 is the word itself, and -1 the one before.</param>
/// <param name="IsCareful">Whether all of that word's remaining tags must be in <paramref name="Tags"/>, and not just one.</param>
/// <param name="IsNegated">Whether the test must fail.</param>
/// <param name="Tags">The tags that pass.</param>
/// <param name="Words">The lower-case words that pass.</param>
/// <param name="AcceptsEdge">Whether a place beyond the ends of the sentence passes.</param>
internal sealed record ContextTest(
    int Offset,
    bool IsCareful,
    bool IsNegated,
    HashSet<int> Tags,
    HashSet<string> Words,
    bool AcceptsEdge
)
{
    public bool Holds(string[] words, List<int>[] candidates, int position)
    {
        int at = position + Offset;
        bool passes =
            at < 0 || at >= words.Length
                ? AcceptsEdge
                : Words.Contains(words[at])
                    || (IsCareful ? candidates[at].TrueForAll(Tags.Contains) : candidates[at].Exists(Tags.Contains));
        return passes != IsNegated;
    }
}

/// <summary>Selects or removes candidate tags where all its tests hold. It never takes a word's last candidate.</summary>
internal sealed record ConstraintRule(string Text, bool Selects, HashSet<int> Targets, ContextTest[] Tests)
{
    /// <summary>Gives the tags that it took away, or null if it did not apply.</summary>
    public List<int>? Apply(string[] words, List<int>[] candidates, int position)
    {
        int doomed = 0;
        foreach (int tag in candidates[position])
        {
            doomed += Targets.Contains(tag) != Selects ? 1 : 0;
        }

        return doomed > 0 && doomed < candidates[position].Count ? ApplyIfTestsHold(words, candidates, position) : null;
    }

    private List<int>? ApplyIfTestsHold(string[] words, List<int>[] candidates, int position)
    {
        if (!Array.TrueForAll(Tests, test => test.Holds(words, candidates, position)))
        {
            return null;
        }

        List<int> removed = candidates[position].FindAll(tag => Targets.Contains(tag) != Selects);
        candidates[position].RemoveAll(removed.Contains);
        return removed;
    }
}
