namespace PosTools.Learning.Decoding;

/// <summary>A path through a lattice, with the tables that it was found by.</summary>
/// <param name="Scores">For each state of each word, the log score of the best path that ends in it.</param>
/// <param name="Backpointers">For each state of each word, the state that this path came from.</param>
/// <param name="States">The chosen state of each word.</param>
internal sealed record DecodedPath(double[][] Scores, int[][] Backpointers, int[] States)
{
    /// <summary>The log score of the whole path.</summary>
    public double Score => Scores[LastWord][States[LastWord]];

    /// <summary>The first word that no path reaches, or -1.</summary>
    public int DeadEnd => IsUnreached(Scores[LastWord]) ? Array.FindIndex(Scores, IsUnreached) : -1;

    private int LastWord => Scores.Length - 1;

    private static bool IsUnreached(double[] column) => Array.TrueForAll(column, double.IsNegativeInfinity);
}
