namespace PosTools.Words.Tokens;

/// <summary>The tree that the heads of a sentence make. Words count from 1, and 0 is the root.</summary>
internal static class HeadLinks
{
    /// <summary>Whether the tokens' heads make one tree with one root.</summary>
    public static bool IsTree(Token[] tokens)
    {
        if (
            tokens
                .Where(
                    (token, i) =>
                        token.Index != i + 1
                        || token.Relation is null
                        || token.Head is null
                        || token.Head > tokens.Length
                )
                .Any()
            || tokens.Count(static token => token.Head == 0) != 1
        )
        {
            return false;
        }

        List<int>[] children = ChildrenOf([0, .. tokens.Select(static token => token.Head.GetValueOrDefault())]);
        List<int> reached = [0];
        for (int i = 0; i < reached.Count; i++)
        {
            reached.AddRange(children[reached[i]]);
        }

        return reached.Count > tokens.Length;
    }

    public static List<int>[] ChildrenOf(int[] heads)
    {
        List<int>[] children = Array.ConvertAll(heads, static _ => new List<int>());
        for (int word = 1; word < heads.Length; word++)
        {
            children[heads[word]].Add(word);
        }

        return children;
    }
}
