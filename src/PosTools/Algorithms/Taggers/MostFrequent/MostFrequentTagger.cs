using PosTools.Infrastructure.Storage;
using PosTools.Learning.Counting;
using PosTools.Learning.Models;
using PosTools.Learning.Training;

namespace PosTools.Algorithms.Taggers.MostFrequent;

/// <summary>The baseline: each word's commonest tag, and for an unseen word the commonest tag of all.</summary>
internal sealed class MostFrequentTagger(ModelHeader header, CountTable words) : BackoffModel(header)
{
    private readonly TagCounts overall = words.Totals();

    public override string Algorithm => "MostFrequent";

    public static MostFrequentTagger Train(TrainingSet data) => new(data.Header, CountTable.OfWords(data.Sentences));

    public static MostFrequentTagger Read(ModelHeader header, ModelReader reader) =>
        new(header, CountTable.Read(reader, header.Tags.Length));

    public override void Write(ModelWriter writer) => words.Write(writer);

    protected override IEnumerable<(TagCounts, Func<string>)> Contexts(TaggedBuffer sentence, int word)
    {
        string form = sentence.Forms[word];
        if (words[form] is { } counts)
        {
            yield return (counts, () => $"'{form}'");
        }

        yield return (overall, static () => "all words");
    }
}
