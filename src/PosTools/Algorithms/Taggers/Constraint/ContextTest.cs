namespace PosTools.Algorithms.Taggers.Constraint;

/// <summary>A test on the word at an offset from the one being decided.</summary>
/// <param name="Offset">0 is the word itself, and -1 the one before.</param>
/// <param name="IsCareful">
/// Whether all of that word's remaining tags must be in <paramref name="Tags"/>, and not just one.
/// </param>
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
        bool isFound = IsFoundAt(words, candidates, position + Offset);
        return IsNegated ? !isFound : isFound;
    }

    private bool IsFoundAt(string[] words, List<int>[] candidates, int at)
    {
        if (at < 0 || at >= words.Length)
        {
            return AcceptsEdge;
        }

        if (Words.Contains(words[at]))
        {
            return true;
        }

        return IsCareful ? candidates[at].TrueForAll(Tags.Contains) : candidates[at].Exists(Tags.Contains);
    }
}
