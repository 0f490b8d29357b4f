using PosTools.Algorithms.Taggers.Hmm;
using PosTools.Infrastructure.Checks;
using PosTools.Inspection;
using PosTools.Learning.Decoding;
using PosTools.Learning.Models;
using PosTools.Pipeline.Tagging;

namespace PosTools;

/// <summary>Looks inside a tagger.</summary>
public static class TaggerInspection
{
    /// <summary>Says why each word of the text got its tag.</summary>
    /// <param name="tagger">The tagger to look inside.</param>
    /// <param name="text">Raw text, which is split into sentences and words.</param>
    /// <returns>One explanation for each word, in order.</returns>
    public static IReadOnlyList<Explanation> Explain(this Tagger tagger, string text) =>
        [.. Explain(tagger, text, static _ => true)];

    /// <summary>
    /// Gives the Viterbi trellis of each sentence, for a tagger that decodes with one. In a coarser set, cells that
    /// come to share a tag merge.
    /// </summary>
    /// <param name="tagger">The tagger to look inside.</param>
    /// <param name="text">Raw text, which is split into sentences and words.</param>
    /// <param name="tagSet">The set to show tags in; by default the tagger's own.</param>
    /// <exception cref="PosToolsException">The tagger has no trellis, or cannot give tags in that set.</exception>
    public static IReadOnlyList<Trellis> GetTrellises(this Tagger tagger, string text, TagSet? tagSet = null)
    {
        LatticeModel model = Require<LatticeModel>(tagger, "trellis", "Hmm, MaxEnt, Crf and BiLstm");
        TagSet set = new Annotator(tagger, new TaggingOptions { TagSet = tagSet }).Output;
        return [.. SentencesOf(tagger, text).Select(sentence => TrellisBuilder.Build(model, sentence, set))];
    }

    /// <summary>Gives the rules in the order that they apply.</summary>
    /// <exception cref="PosToolsException">The tagger is not one that applies rules.</exception>
    public static IReadOnlyList<TaggingRule> GetRules(this Tagger tagger) =>
        Guard.NotNull(tagger).Model.Rules ?? throw Lacks(tagger, "rules", "Pattern, Constraint and Brill");

    /// <summary>Gives each sentence's tags at the start, and after each rule that changes them.</summary>
    /// <param name="tagger">A Brill or Constraint tagger.</param>
    /// <param name="text">Raw text, which is split into sentences and words.</param>
    /// <returns>The steps of one sentence after another. The last of each has the tags that the tagger gives.</returns>
    /// <exception cref="PosToolsException">The tagger is of another kind.</exception>
    public static IReadOnlyList<RuleStep> GetRuleSteps(this Tagger tagger, string text)
    {
        RuleModel model = Require<RuleModel>(tagger, "rule steps", "Brill and Constraint");
        return [.. SentencesOf(tagger, text).SelectMany(sentence => StepsOf(model, sentence))];
    }

    /// <summary>
    /// Gives an HMM's emissions, the likeliest first: of one word, seen or not, or else of every pair seen in training.
    /// </summary>
    /// <exception cref="PosToolsException">The tagger is not an HMM.</exception>
    public static IReadOnlyList<Emission> GetEmissions(this Tagger tagger, string? word = null)
    {
        var table = new HmmRows(Require<HmmTagger>(tagger, "emission table", "Hmm"), tagger.Name);
        IEnumerable<Emission> rows = word is null ? table.AllEmissions() : table.EmissionsOf(word);
        return [.. rows.OrderByDescending(static row => row.Probability)];
    }

    /// <summary>
    /// Gives an HMM's possible transitions, the likeliest first: from every tag, or from one history such as <c>DT</c>
    /// or, for order 3, <c>DT JJ</c>.
    /// </summary>
    /// <exception cref="PosToolsException">
    /// The tagger is not an HMM, or the history has an unknown tag or the wrong number of tags.
    /// </exception>
    public static IReadOnlyList<Transition> GetTransitions(this Tagger tagger, string? from = null)
    {
        var table = new HmmRows(Require<HmmTagger>(tagger, "transition table", "Hmm"), tagger.Name);
        IEnumerable<Transition> rows = from is null ? table.AllTransitions() : table.TransitionsFrom(from);
        return [.. rows.OrderByDescending(static row => row.Probability)];
    }

    internal static IEnumerable<Explanation> Explain(Tagger tagger, string text, Func<string, bool> isWanted)
    {
        var annotator = new Annotator(Guard.NotNull(tagger), new TaggingOptions());
        string[] tags = tagger.Model.Header.Tags;
        foreach (TaggedBuffer sentence in SentencesOf(tagger, text))
        {
            annotator.Annotate([sentence]);
            Token[] tokens = annotator.ToSentence(sentence).Words;
            for (int word = 0; word < sentence.Count; word++)
            {
                if (!isWanted(sentence[word].ToString()))
                {
                    continue;
                }

                Reasons reasons = tagger.Model.Explain(sentence, word);
                int chosen = sentence.Choices.Tags[word];
                bool hasRunnerUp = reasons.RunnerUp >= 0 && reasons.RunnerUp != chosen;
                string? runnerUp = hasRunnerUp ? tags[reasons.RunnerUp] : null;
                yield return new Explanation(tokens[word], runnerUp, reasons.Evidence);
            }
        }
    }

    private static IEnumerable<RuleStep> StepsOf(RuleModel model, TaggedBuffer sentence)
    {
        sentence.Choices.Reset(sentence.Count);
        string[] words = [.. Enumerable.Range(0, sentence.Count).Select(word => sentence[word].ToString())];
        List<RuleStage> stages = [.. model.Trace(sentence)];
        for (int step = 0; step < stages.Count; step++)
        {
            RuleStage before = stages[Math.Max(0, step - 1)];
            yield return new RuleStep(sentence.Words.Number, step, words, before, stages[step]);
        }
    }

    private static IEnumerable<TaggedBuffer> SentencesOf(Tagger tagger, string text) =>
        Splitter
            .Create(tagger, new TaggingOptions())
            .Split(Guard.NotNull(text))
            .Select(static words => new TaggedBuffer(words));

    private static T Require<T>(Tagger tagger, string what, string owners)
        where T : TaggingModel => Guard.NotNull(tagger).Model as T ?? throw Lacks(tagger, what, owners);

    private static PosToolsException Lacks(Tagger tagger, string what, string owners) =>
        new($"The tagger '{tagger.Name}' has no {what}. Only {owners} taggers do.");
}
