namespace PosTools.Learning.Parsing;

/// <summary>A tree with a score for every relation that each arc could have. Words count from 1.</summary>
internal sealed class ScoredTree(int[] heads, int relationCount)
{
    public int[] Heads => heads;

    public int RelationCount => relationCount;

    /// <summary>The number of each word's relation: at first the one that scores highest.</summary>
    public int[] Relations { get; } = new int[heads.Length];

    /// <summary>A row for each word, with a score for each relation.</summary>
    public int[] Scores { get; } = new int[heads.Length * relationCount];

    public int ScoreOf(int word, int relation) => Scores[(word * relationCount) + relation];
}
