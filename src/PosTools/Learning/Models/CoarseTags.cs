namespace PosTools.Learning.Models;

/// <summary>A model's tags as seen from a coarser set.</summary>
/// <param name="Set">The coarser set.</param>
/// <param name="Names">What each tag becomes, going by the table.</param>
internal sealed record CoarseTags(TagSet Set, string[] Names)
{
    /// <summary>For each tag, a number that is the same for the tags that become the same.</summary>
    public int[] Groups { get; } = Array.ConvertAll(Names, name => Array.IndexOf(Names, name));
}
