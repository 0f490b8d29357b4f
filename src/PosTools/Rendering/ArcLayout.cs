namespace PosTools.Rendering;

/// <summary>The arcs of a parsed sentence, stacked so that longer ones clear shorter. Words count from 0.</summary>
internal sealed class ArcLayout
{
    public ArcLayout(IEnumerable<Token> tokens)
    {
        Tokens = [.. tokens];
        Dependents = [.. Enumerable.Range(0, Tokens.Length).Where(HasArc).OrderBy(ArcLength)];
        Levels = StackArcs();
    }

    public Token[] Tokens { get; }

    /// <summary>The words whose heads are drawn too, from the shortest arc to the longest.</summary>
    public int[] Dependents { get; }

    /// <summary>How far out each word's arc goes, from 1; 0 for a word that has none.</summary>
    public int[] Levels { get; }

    /// <summary>The root's head is -1.</summary>
    public int HeadOf(int word) => Tokens[word].Head.GetValueOrDefault() - 1;

    public bool HasArc(int word) => HeadOf(word) >= 0 && HeadOf(word) < Tokens.Length;

    public int ArcLength(int word) => Math.Abs(HeadOf(word) - word);

    /// <summary>Each arc clears every shorter one that shares a gap between words with it.</summary>
    private int[] StackArcs()
    {
        int[] arcLevels = new int[Tokens.Length];
        int[] gapLevels = new int[Tokens.Length];
        foreach (int word in Dependents)
        {
            int[] gaps = [.. Enumerable.Range(Math.Min(HeadOf(word), word), ArcLength(word))];
            arcLevels[word] = 1 + gaps.Max(gap => gapLevels[gap]);
            foreach (int gap in gaps)
            {
                gapLevels[gap] = arcLevels[word];
            }
        }

        return arcLevels;
    }
}
