using PosTools.Algorithms.Hmm;
using PosTools.Ground.Checks;
using PosTools.Parts.Decoding;
using PosTools.Parts.Models;
using PosTools.Parts.Rules;
using PosTools.Pipeline.Tagging;
using PosTools.Words.Spelling;
using PosTools.Words.Splitting;

namespace PosTools;

/// <summary>Looks inside a tagger.</summary>
public static class TaggerInspection
{
    /// <summary>Says why each word of the text got its tag.</summary>
    public static IReadOnlyList<Explanation> Explain(this Tagger tagger, string text) =>
        [.. Explain(tagger, text, static _ => true)];

    /// <summary>Gives the Viterbi trellis of each sentence, for a tagger that decodes with one. In a coarser set, cells that come to share a tag merge.</summary>
    public static IReadOnlyList<Trellis> GetTrellises(this Tagger tagger, string text, TagSet? tagSet = null)
    {
        LatticeModel model = Require<LatticeModel>(tagger, "trellis", "Hmm, MaxEnt, Crf and BiLstm");
        TagSet set = new Annotator(tagger, new TaggingOptions { TagSet = tagSet }).Output;
        return
        [
            .. TextSplitter
                .Split(Guard.NotNull(text))
                .Select(sentence => Trellis.Of(model, new TaggedBuffer(sentence), set)),
        ];
    }

    /// <summary>Gives the rules in the order that they apply.</summary>
    public static IReadOnlyList<TaggingRule> GetRules(this Tagger tagger) =>
        Guard.NotNull(tagger).Model.Rules ?? throw Lacks(tagger, "rules", "Pattern, Constraint and Brill");

    /// <summary>Gives an HMM's emissions, the likeliest first: of one word, seen or not, or else of every pair seen in training.</summary>
    public static IReadOnlyList<Emission> GetEmissions(this Tagger tagger, string? word = null)
    {
        HmmTagger hmm = Require<HmmTagger>(tagger, "emission table", "Hmm");
        string? form = word is null ? null : hmm.Fold(WordForm.Normalize(word));
        IEnumerable<(string Word, IEnumerable<int> Tags)> words = form is null
            ? hmm.Parameters.Vocabulary
            : [(form, hmm.Parameters.LogEmissions(form).Tags)];
        return
        [
            .. words
                .SelectMany(entry =>
                {
                    LatticeColumn column = hmm.Parameters.LogEmissions(entry.Word);
                    return entry.Tags.Select(tag => new Emission(
                        hmm.Header.Tags[tag],
                        entry.Word,
                        hmm.Parameters.EmissionCount(entry.Word, tag),
                        Array.IndexOf(column.Tags, tag) is >= 0 and int state ? Math.Exp(column.Emissions[state]) : 0
                    ));
                })
                .OrderByDescending(static row => row.Probability),
        ];
    }

    /// <summary>Gives an HMM's possible transitions, the likeliest first: from every tag, or from one history such as <c>DT</c> or, for order 3, <c>DT JJ</c>.</summary>
    public static IReadOnlyList<Transition> GetTransitions(this Tagger tagger, string? from = null)
    {
        HmmTagger hmm = Require<HmmTagger>(tagger, "transition table", "Hmm");
        string[] tags = hmm.Header.Tags;
        int IndexOf(string tag) =>
            tag == ModelHeader.Start ? Lattice.Start
            : hmm.Header.FindInAnyCase(tag) is >= 0 and int index ? index
            : throw new PosToolsException($"'{tagger.Name}' has no tag '{tag}'.");
        IEnumerable<int[]> histories = from is null
            ? Enumerable.Range(-1, tags.Length + 1).Select(static tag => new[] { tag })
            : [Array.ConvertAll(RuleText.Items(from), IndexOf)];
        return
        [
            .. histories
                .SelectMany(history =>
                {
                    int? twoBack =
                        history.Length == 1 ? null
                        : history.Length == 2 && hmm.Order == 3 ? history[0]
                        : throw new PosToolsException(
                            Invariant($"'{from}' is not a history of an order {hmm.Order} HMM.")
                        );
                    string name = string.Join(
                        " ",
                        history.Select(tag => tag == Lattice.Start ? ModelHeader.Start : tags[tag])
                    );
                    return hmm
                        .Parameters.LogTransitions(twoBack, history.Last())
                        .Select(
                            (log, to) =>
                                new Transition(
                                    name,
                                    tags[to],
                                    hmm.Parameters.TransitionCount(twoBack, history.Last(), to),
                                    Math.Exp(log)
                                )
                        );
                })
                .Where(static row => row.Probability > 0)
                .OrderByDescending(static row => row.Probability),
        ];
    }

    internal static IEnumerable<Explanation> Explain(Tagger tagger, string text, Func<string, bool> isWanted)
    {
        var annotator = new Annotator(Guard.NotNull(tagger), new TaggingOptions());
        string[] tags = tagger.Model.Header.Tags;
        foreach (
            TaggedBuffer sentence in TextSplitter
                .Split(Guard.NotNull(text))
                .Select(static words => new TaggedBuffer(words))
        )
        {
            annotator.Annotate([sentence]);
            foreach (int word in Enumerable.Range(0, sentence.Count).Where(word => isWanted(sentence[word].ToString())))
            {
                Reasons reasons = tagger.Model.Explain(sentence, word);
                int tag = sentence.Choices.Tags[word];
                string? runnerUp = reasons.RunnerUp < 0 || reasons.RunnerUp == tag ? null : tags[reasons.RunnerUp];
                yield return new Explanation(annotator.ToToken(sentence, word), runnerUp, reasons.Evidence);
            }
        }
    }

    private static T Require<T>(Tagger tagger, string what, string owners)
        where T : TaggingModel => Guard.NotNull(tagger).Model as T ?? throw Lacks(tagger, what, owners);

    private static PosToolsException Lacks(Tagger tagger, string what, string owners) =>
        new($"The tagger '{tagger.Name}' has no {what}. Only {owners} taggers do.");
}
