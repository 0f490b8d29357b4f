using PosTools.Learning.Models;
using PosTools.Learning.Training;
using PosTools.Text.TagSets;

namespace PosTools.ModelBuilder.Teaching;

/// <summary>Goes between a network's classes and the names of their two tags.</summary>
internal sealed class ClassNames(ModelHeader header, JointLabels labels)
{
    private readonly Dictionary<(string, string?), int> found = [];

    public int Count => labels.Count;

    public string PennOf(int label) => header.Tags[labels.Tags[label]];

    public string UniversalOf(int label) => UniversalTags.Names[labels.Universal[label]];

    /// <summary>The class with both tags; failing that, the first with the Penn tag.</summary>
    public int ClassOf(string penn, string? universal)
    {
        if (!found.TryGetValue((penn, universal), out int best))
        {
            IEnumerable<int> withPenn = Enumerable.Range(0, Count).Where(label => PennOf(label) == penn);
            best = withPenn.MaxBy(label => UniversalOf(label) == universal);
            found[(penn, universal)] = best;
        }

        return best;
    }
}
