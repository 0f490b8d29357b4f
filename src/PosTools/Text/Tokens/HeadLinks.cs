namespace PosTools.Text.Tokens;

/// <summary>The tree that the heads of a sentence make. Words count from 1, and 0 is the root.</summary>
internal static class HeadLinks
{
    private const int Root = 0;

    /// <summary>Whether the tokens' heads make one tree with one root.</summary>
    public static bool IsTree(Token[] tokens)
    {
        int[] heads = new int[tokens.Length + 1];
        for (int word = 1; word <= tokens.Length; word++)
        {
            Token token = tokens[word - 1];
            if (token.Index != word || token.Relation is null || token.Head is not int head || head > tokens.Length)
            {
                return false;
            }

            heads[word] = head;
        }

        List<int>[] children = ChildrenOf(heads);
        if (children[Root].Count != 1)
        {
            return false;
        }

        // Words in a cycle cannot be reached from the root.
        List<int> reached = [Root];
        for (int i = 0; i < reached.Count; i++)
        {
            reached.AddRange(children[reached[i]]);
        }

        return reached.Count == heads.Length;
    }

    /// <summary>The dependents of the root and of each word, in order.</summary>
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
