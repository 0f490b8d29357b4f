using PosTools.Parts.Models;

namespace PosTools.Parts.Counting;

/// <summary>A model that gives each word the commonest tag in the first of several contexts that it has counts for.</summary>
internal abstract class BackoffModel(ModelHeader header) : TaggingModel(header)
{
    public override Reasons Explain(TaggedBuffer sentence, int word)
    {
        var contexts = Contexts(sentence, word).ToList();
        int tag = sentence.Choices.Tags[word];
        int runnerUp = contexts
            .Select(context => context.Counts.CommonestExcept(tag))
            .FirstOrDefault(static other => other >= 0, -1);
        int shown = 1 + Math.Max(0, contexts.FindIndex(context => context.Counts.CommonestExcept(tag) >= 0));
        return new Reasons(
            runnerUp,
            [
                .. contexts
                    .Take(shown)
                    .Select(
                        (context, i) =>
                            new Evidence(
                                $"{(i == 0 ? "counts" : "failing that, counts")} for {context.Describe()}: {context.Counts.Describe(Header.Tags)}"
                            )
                    ),
            ]
        );
    }

    /// <summary>The contexts that have counts, the most specific first. The tags before the word are already chosen.</summary>
    protected abstract IEnumerable<(TagCounts Counts, Func<string> Describe)> Contexts(TaggedBuffer sentence, int word);

    protected override void Tag(TaggedBuffer sentence)
    {
        for (int i = 0; i < sentence.Count; i++)
        {
            TagCounts counts = Contexts(sentence, i).First().Counts;
            sentence.Choices.Choose(i, sentence.Choices.Permit(i, counts.Commonest), counts.Shares(Header.Tags.Length));
        }
    }
}
