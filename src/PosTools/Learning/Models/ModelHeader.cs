using PosTools.Infrastructure.Checks;
using PosTools.Infrastructure.Numerics;
using PosTools.Infrastructure.Storage;
using PosTools.Text.TagSets;

namespace PosTools.Learning.Models;

/// <summary>What every tagging model has, whatever its algorithm.</summary>
/// <param name="Tags">The tags in ordinal order. Inside the library a tag is its index here.</param>
/// <param name="TagSet">The set that they belong to.</param>
/// <param name="Vocabulary">The sorted hashes of the words seen in training.</param>
/// <param name="TrainingData">What the model learned from.</param>
/// <param name="License">The terms that follow from that; empty when unknown.</param>
internal sealed record ModelHeader(string[] Tags, TagSet TagSet, uint[] Vocabulary, string TrainingData, string License)
{
    /// <summary>How the place before a sentence is written where a tag would stand.</summary>
    public const string Start = "<s>";

    private Atom[]? atoms;

    /// <exception cref="PosToolsException">There are too many different tags.</exception>
    public static ModelHeader Of(
        IEnumerable<string> tags,
        TagSet set,
        IEnumerable<string> forms,
        string trainingData,
        string license = ""
    )
    {
        string[] sorted = [.. tags.Distinct().OrderBy(static tag => tag, StringComparer.Ordinal)];
        if (sorted.Length > Limits.Tags)
        {
            string cause = Invariant($"There are {sorted.Length:N0} different tags; the limit is {Limits.Tags:N0}.");
            throw new PosToolsException($"{cause} Are words and tags swapped?");
        }

        uint[] vocabulary = [.. forms.Select(Atom.HashOf).Distinct().OrderBy(static hash => hash)];
        return new ModelHeader(sorted, set, vocabulary, trainingData, license);
    }

    public static ModelHeader Read(ModelReader reader)
    {
        string[] tags = reader.Texts();
        reader.Require(tags.Length is > 0 and <= Limits.Tags, "the number of tags is out of range");
        for (int i = 1; i < tags.Length; i++)
        {
            reader.Require(string.CompareOrdinal(tags[i - 1], tags[i]) < 0, "the tags are out of order");
        }

        var set = (TagSet)reader.Number(TagSetRules.Count);
        uint[] vocabulary = reader.Array<uint>();
        string trainingData = reader.Text();
        string license = reader.Text();
        return new ModelHeader(tags, set, vocabulary, trainingData, license);
    }

    public void Write(ModelWriter writer)
    {
        writer.Texts(Tags);
        writer.Number((int)TagSet);
        writer.Array(Vocabulary);
        writer.Text(TrainingData);
        writer.Text(License);
    }

    public bool Knows(string form) => Array.BinarySearch(Vocabulary, Atom.HashOf(form)) >= 0;

    /// <summary>The tag's index, or a negative number.</summary>
    public int IndexOf(string tag) => Array.BinarySearch(Tags, tag, StringComparer.Ordinal);

    /// <summary>The tag's index, or a negative number. An exact spelling wins.</summary>
    public int FindInAnyCase(string tag)
    {
        int exact = IndexOf(tag);
        if (exact >= 0)
        {
            return exact;
        }

        return Array.FindIndex(Tags, other => other.Equals(tag, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>The name of the tag at a position; <see cref="Start"/> before the sentence.</summary>
    public string NameAt(int[] tags, int position) => position < 0 ? Start : Tags[tags[position]];

    /// <summary>Marks the given tags; null when the model has none of them.</summary>
    public bool[]? MaskOf(IEnumerable<string> tags)
    {
        bool[]? mask = null;
        foreach (int index in tags.Select(IndexOf).Where(static index => index >= 0))
        {
            mask ??= new bool[Tags.Length];
            mask[index] = true;
        }

        return mask;
    }

    /// <summary>The tag at a position as a feature value; the edge before the sentence starts.</summary>
    public Atom AtomAt(int[] tags, int position)
    {
        if (position < 0)
        {
            return Atom.Edge;
        }

        atoms ??= Array.ConvertAll(Tags, static tag => (Atom)tag);
        return atoms[tags[position]];
    }
}
