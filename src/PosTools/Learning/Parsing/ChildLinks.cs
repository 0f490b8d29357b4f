namespace PosTools.Learning.Parsing;

/// <summary>Each word's dependents in order, as linked lists that end in 0. Word 0 is the root.</summary>
internal sealed class ChildLinks
{
    public ChildLinks(int[] heads)
    {
        First = new int[heads.Length];
        Next = new int[heads.Length];
        for (int word = heads.Length - 1; word > 0; word--)
        {
            Next[word] = First[heads[word]];
            First[heads[word]] = word;
        }
    }

    public int[] First { get; }

    /// <summary>For each word, the next dependent of its head.</summary>
    public int[] Next { get; }

    /// <summary>The root and all words, each after its head.</summary>
    public int[] TopDown()
    {
        int[] order = new int[First.Length];
        int count = 1;
        for (int i = 0; i < count; i++)
        {
            for (int child = First[order[i]]; child != 0; child = Next[child])
            {
                order[count] = child;
                count++;
            }
        }

        return order;
    }
}
