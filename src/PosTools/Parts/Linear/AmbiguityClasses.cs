using PosTools.Ground.Numerics;
using PosTools.Ground.Storage;
using PosTools.Parts.Training;

namespace PosTools.Parts.Linear;

/// <summary>For each simplified word, the tags that it commonly takes, such as <c>NN|VB</c>. This lets a tagger look ahead.</summary>
internal sealed class AmbiguityClasses
{
    private static readonly Atom Unseen = "unseen";

    private readonly Dictionary<string, Atom> classes;

    private AmbiguityClasses(Dictionary<string, Atom> classes) => this.classes = classes;

    public Atom this[string simplified] => classes.GetValueOrDefault(simplified, Unseen);

    public static AmbiguityClasses Count(IEnumerable<TaggedWords> sentences, string[] tags)
    {
        const double LeastShare = 0.06;
        var counts = new Dictionary<string, Dictionary<int, int>>();
        foreach (TaggedWords sentence in sentences)
        {
            for (int i = 0; i < sentence.Words.Length; i++)
            {
                counts.GetOrAdd(sentence.Simplified[i]).Increment(sentence.Tags[i]);
            }
        }

        return new AmbiguityClasses(
            counts.ToDictionary(
                static word => word.Key,
                word =>
                {
                    int total = word.Value.Values.Sum();
                    IEnumerable<string> usual = word
                        .Value.Where(tag => tag.Value >= LeastShare * total)
                        .OrderByDescending(static tag => tag.Value)
                        .ThenBy(static tag => tag.Key)
                        .Take(3)
                        .Select(tag => tags[tag.Key]);
                    return (Atom)string.Join("|", usual);
                }
            )
        );
    }

    public static AmbiguityClasses Read(ModelReader reader)
    {
        var classes = new Dictionary<string, Atom>();
        foreach ((Atom name, string[] words) in reader.List(() => ((Atom)reader.Text(), reader.Texts())))
        {
            foreach (string word in words)
            {
                classes[word] = name;
            }
        }

        return new AmbiguityClasses(classes);
    }

    public void Write(ModelWriter writer) =>
        writer.List(
            classes
                .OrderBy(static word => word.Key, StringComparer.Ordinal)
                .GroupBy(static word => word.Value.Text!, static word => word.Key)
                .ToList(),
            group =>
            {
                writer.Text(group.Key);
                writer.Texts([.. group]);
            }
        );
}
