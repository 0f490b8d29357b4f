using PosTools.Infrastructure.Storage;
using PosTools.Text.Tokens;

namespace PosTools.Algorithms.Morphology;

/// <summary>
/// The labels that each tag was seen with. A label's score is the sum over its classes: itself, and each of its parts,
/// so that what is learned of <c>Number=Plur</c> serves every label that has it.
/// </summary>
internal sealed class LabelInventory
{
    private readonly (string Tag, string[] Labels)[] seen;
    private readonly Dictionary<string, string[]> labelsOfTag = [];
    private readonly Dictionary<string, int[]> classesOfLabel = [];

    private LabelInventory((string Tag, string[] Labels)[] seen)
    {
        this.seen = seen;
        var numbers = new Dictionary<string, int>();
        int NumberOf(string name)
        {
            numbers.TryAdd(name, numbers.Count);
            return numbers[name];
        }

        foreach ((string tag, string[] labels) in seen)
        {
            labelsOfTag[tag] = labels;
            foreach (string label in labels)
            {
                classesOfLabel[label] = [NumberOf("all of " + label), .. FeatureText.Split(label).Select(NumberOf)];
            }
        }

        ClassCount = Math.Max(1, numbers.Count);
    }

    public int ClassCount { get; }

    /// <summary>Each tag's commonest label comes first, and so wins a tie.</summary>
    public static LabelInventory Of(IEnumerable<(string Tag, string Label)> words)
    {
        static string[] CommonestFirst(IEnumerable<string> labels) =>
            [
                .. labels
                    .GroupBy(static label => label)
                    .OrderByDescending(static uses => uses.Count())
                    .Select(static uses => uses.Key),
            ];

        var byTag = words.GroupBy(static word => word.Tag, static word => word.Label);
        return new LabelInventory([.. byTag.Select(static labels => (labels.Key, CommonestFirst(labels)))]);
    }

    public static LabelInventory Read(ModelReader reader) =>
        new([.. reader.List(() => (reader.Text(), reader.Texts()))]);

    public void Write(ModelWriter writer) => writer.List(seen, entry =>
        {
            writer.Text(entry.Tag);
            writer.Texts(entry.Labels);
        });

    public string[] LabelsOf(string tag) => labelsOfTag.GetValueOrDefault(tag) ?? [];

    public int[] ClassesOf(string label) => classesOfLabel[label];

    public float[] Score(string[] labels, float[] classScores)
    {
        float[] scores = new float[labels.Length];
        for (int i = 0; i < scores.Length; i++)
        {
            foreach (int number in classesOfLabel[labels[i]])
            {
                scores[i] += classScores[number];
            }
        }

        return scores;
    }
}
