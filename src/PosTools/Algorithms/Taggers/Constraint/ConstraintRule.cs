namespace PosTools.Algorithms.Taggers.Constraint;

/// <summary>
/// Selects or removes candidate tags where all its tests hold. It never takes a word's last candidate.
/// </summary>
/// <param name="Text">The rule as it was written.</param>
/// <param name="Selects">True for SELECT, which keeps only its targets; false for REMOVE, which takes them.</param>
/// <param name="Targets">The tags that it selects or removes.</param>
/// <param name="Tests">What must hold around the word.</param>
internal sealed record ConstraintRule(string Text, bool Selects, HashSet<int> Targets, ContextTest[] Tests)
{
    /// <summary>Gives the tags that it took away, or null if it did not apply.</summary>
    public List<int>? Apply(string[] words, List<int>[] candidates, int position)
    {
        int doomed = 0;
        foreach (int tag in candidates[position])
        {
            if (WouldRemove(tag))
            {
                doomed++;
            }
        }

        bool takesSomeButNotAll = doomed > 0 && doomed < candidates[position].Count;
        if (!takesSomeButNotAll || !TestsHold(words, candidates, position))
        {
            return null;
        }

        List<int> removed = candidates[position].FindAll(WouldRemove);
        candidates[position].RemoveAll(WouldRemove);
        return removed;
    }

    private bool WouldRemove(int tag) => Selects ? !Targets.Contains(tag) : Targets.Contains(tag);

    private bool TestsHold(string[] words, List<int>[] candidates, int position) =>
        Array.TrueForAll(Tests, test => test.Holds(words, candidates, position));
}
