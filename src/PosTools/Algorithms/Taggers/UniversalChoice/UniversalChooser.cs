using PosTools.Infrastructure.Storage;
using PosTools.Learning.Linear;
using PosTools.Text.TagSets;

namespace PosTools.Algorithms.Taggers.UniversalChoice;

/// <summary>
/// Picks each word's Universal tag given its Penn tag. The tag table says which are possible; where it allows
/// several (VBZ is VERB or AUX), a perceptron reads the context.
/// </summary>
internal sealed class UniversalChooser(FeatureWeights weights)
{
    public const string FileKind = "converter";

    private static readonly Dictionary<string, int[]> Possible = TagInventory
        .Of(TagSet.Penn)
        .Tags.ToDictionary(
            static tag => tag.Tag,
            static tag => Array.ConvertAll(tag.EquivalentsIn(TagSet.Universal), UniversalTags.IndexOf)
        );

    public static UniversalChooser Read(ModelReader reader) =>
        new(FeatureWeights.Read(reader, UniversalTags.Names.Length));

    public static UniversalChooser Train(IReadOnlyList<Sentence> corpus) => new(UniversalTrainer.Train(corpus));

    /// <summary>The Universal tags that the table allows for a Penn tag; null if it lacks the tag.</summary>
    public static int[]? PossibleFor(string pennTag) => Possible.GetValueOrDefault(pennTag);

    /// <summary>Fills <paramref name="universal"/>, and multiplies each probability by that of the choice.</summary>
    public void Choose(string[] forms, string[] pennTags, int[] universal, float[]? probabilities = null)
    {
        var context = new UniversalFeatures(forms, pennTags);
        var features = new FeatureList();
        float[] scores = new float[UniversalTags.Names.Length];
        for (int i = 0; i < forms.Length; i++)
        {
            int[]? possible = PossibleFor(pennTags[i]) ?? PossibleForVariant(pennTags[i]);
            if (possible is not { Length: > 1 })
            {
                universal[i] = possible?[0] ?? UniversalTags.None;
                continue;
            }

            context.Describe(i, features);
            weights.Score(features, scores);
            int best = Best(possible, scores);
            universal[i] = best;
            if (probabilities is not null)
            {
                probabilities[i] /= InverseProbability(best, possible, scores);
            }
        }
    }

    public void Save(string path) => ModelFile.Save(path, FileKind, weights.Write);

    /// <summary>For a Penn tag that is written otherwise than in the table.</summary>
    private static int[]? PossibleForVariant(string pennTag) =>
        TagInfo.Find(pennTag, TagSet.Penn) is { } info ? PossibleFor(info.Tag) : null;

    private static int Best(int[] possible, float[] scores)
    {
        int best = possible[0];
        foreach (int tag in possible)
        {
            if (scores[tag] > scores[best])
            {
                best = tag;
            }
        }

        return best;
    }

    /// <summary>One over the softmax of the best tag among the possible ones.</summary>
    private static float InverseProbability(int best, int[] possible, float[] scores) =>
        (float)possible.Sum(tag => Math.Exp(scores[tag] - scores[best]));
}
