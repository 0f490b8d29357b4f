using PosTools.Learning.Models;

namespace PosTools.Learning.Counting;

/// <summary>
/// A model that gives each word the commonest tag in the first of several contexts that it has counts for.
/// </summary>
internal abstract class BackoffModel(ModelHeader header) : TaggingModel(header)
{
    /// <summary>
    /// Shows the contexts down to the first that offers another tag, or else just the one that decided.
    /// </summary>
    public override Reasons Explain(TaggedBuffer sentence, int word)
    {
        int tag = sentence.Choices.Tags[word];
        var evidence = new List<Evidence>();
        foreach ((TagCounts counts, Func<string> describe) in Contexts(sentence, word))
        {
            string lead = evidence.Count == 0 ? "counts" : "failing that, counts";
            evidence.Add(new Evidence($"{lead} for {describe()}: {counts.Describe(Header.Tags)}"));
            int runnerUp = counts.CommonestExcept(tag);
            if (runnerUp >= 0)
            {
                return new Reasons(runnerUp, [.. evidence]);
            }
        }

        return new Reasons(RunnerUp: -1, [evidence[0]]);
    }

    /// <summary>
    /// The contexts that have counts, the most specific first. The tags before the word are already chosen.
    /// </summary>
    protected abstract IEnumerable<(TagCounts Counts, Func<string> Describe)> Contexts(TaggedBuffer sentence, int word);

    protected override void Tag(TaggedBuffer sentence)
    {
        for (int i = 0; i < sentence.Count; i++)
        {
            TagCounts counts = Contexts(sentence, i).First().Counts;
            int tag = sentence.Choices.Permit(i, counts.Commonest);
            sentence.Choices.Choose(i, tag, counts.Shares(Header.Tags.Length));
        }
    }
}
