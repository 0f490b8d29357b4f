namespace PosTools.Analysis.Counts;

/// <summary>Marks the counts that belong together, and names their file if they all came from one.</summary>
internal sealed class CountOrigin(string? name)
{
    public string? Name => name;
}
