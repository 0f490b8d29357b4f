using PosTools.Infrastructure.Numerics;
using PosTools.Infrastructure.Storage;
using PosTools.Learning.Training;

namespace PosTools.Learning.Linear;

/// <summary>
/// For each simplified word, the tags that it commonly takes, such as <c>NN|VB</c>. This lets a tagger look ahead.
/// </summary>
internal sealed class AmbiguityClasses
{
    /// <summary>A tag is usual for a word from this share of its sightings on.</summary>
    private const double LeastShare = 0.06;
    private const int MostTags = 3;

    private static readonly Atom Unseen = "unseen";

    private readonly Dictionary<string, Atom> classes;

    private AmbiguityClasses(Dictionary<string, Atom> classes) => this.classes = classes;

    public Atom this[string simplified] => classes.GetValueOrDefault(simplified, Unseen);

    public bool Knows(string simplified) => classes.ContainsKey(simplified);

    public static AmbiguityClasses Count(IEnumerable<TaggedWords> sentences, string[] tags)
    {
        var counts = new Dictionary<string, Dictionary<int, int>>();
        foreach (TaggedWords sentence in sentences)
        {
            for (int i = 0; i < sentence.Words.Length; i++)
            {
                counts.GetOrAdd(sentence.Simplified[i]).Increment(sentence.Tags[i]);
            }
        }

        return new AmbiguityClasses(counts.ToDictionary(static word => word.Key, word => ClassOf(word.Value, tags)));
    }

    public static AmbiguityClasses Read(ModelReader reader)
    {
        (Atom Name, string[] Words) ReadClass()
        {
            Atom name = reader.Text();
            string[] words = reader.Texts();
            return (name, words);
        }

        var classes = new Dictionary<string, Atom>();
        foreach ((Atom name, string[] words) in reader.List(ReadClass))
        {
            foreach (string word in words)
            {
                classes[word] = name;
            }
        }

        return new AmbiguityClasses(classes);
    }

    /// <summary>Writes each class once, with its words.</summary>
    public void Write(ModelWriter writer)
    {
        var wordsByClass = classes
            .OrderBy(static word => word.Key, StringComparer.Ordinal)
            .GroupBy(static word => word.Value.Text!, static word => word.Key)
            .ToList();
        writer.List(wordsByClass, words =>
        {
            writer.Text(words.Key);
            writer.Texts([.. words]);
        });
    }

    private static Atom ClassOf(Dictionary<int, int> countOfTag, string[] tags)
    {
        int total = countOfTag.Values.Sum();
        IEnumerable<string> usual = countOfTag
            .Where(tag => tag.Value >= LeastShare * total)
            .OrderByDescending(static tag => tag.Value)
            .ThenBy(static tag => tag.Key)
            .Take(MostTags)
            .Select(tag => tags[tag.Key]);
        return string.Join("|", usual);
    }
}
