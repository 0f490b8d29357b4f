using PosTools.Learning.Models;

namespace PosTools.Analysis.Counts;

/// <summary>Counts the names that a function gives a sentence's words.</summary>
internal sealed class NameTally(Func<TaggedBuffer, IEnumerable<string>> namesOf) : Tally
{
    private readonly Dictionary<string, long> counts = [];

    public override void Report(Action<string, long> receive)
    {
        foreach ((string name, long count) in counts)
        {
            receive(name, count);
        }
    }

    protected override void Add(TaggedBuffer sentence)
    {
        foreach (string name in namesOf(sentence))
        {
            counts[name] = counts.GetValueOrDefault(name) + 1;
        }
    }
}
