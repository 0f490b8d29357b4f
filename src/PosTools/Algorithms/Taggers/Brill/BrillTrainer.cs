using PosTools.Learning.Counting;
using PosTools.Learning.Rules;
using PosTools.Learning.Training;

namespace PosTools.Algorithms.Taggers.Brill;

/// <summary>
/// Transformation-based learning (Brill 1995): tag the corpus with first guesses, then repeatedly take the rule that
/// mends the most errors, and apply it. Every rule's gain is kept in an index, and after a change only the words near
/// it are counted again (Ngai and Florian 2001).
/// </summary>
internal static class BrillTrainer
{
    private const int DefaultMostRules = 1_500;

    public static BrillTagger Train(TrainingSet data, RuleText? written)
    {
        data.Report(0, 1);
        var initial = new InitialTagger(CountTable.OfWords(data.Sentences), data.Header.Tags);
        List<BrillRule> writtenRules = written is null ? [] : new BrillGrammar(written, data.Header).Parse();
        return new BrillTagger(data.Header, initial, [.. writtenRules, .. LearnRules(data, writtenRules)], written);
    }

    private static List<BrillRule> LearnRules(TrainingSet data, List<BrillRule> writtenRules)
    {
        var corpus = new BrillCorpus(data, writtenRules);
        var ranking = new RuleRanking(corpus);
        for (int position = 0; position < corpus.Gold.Length; position++)
        {
            data.Options.Cancellation.ThrowIfCancellationRequested();
            ranking.Add(position);
        }

        int mostRules = data.Options.Iterations ?? DefaultMostRules;
        var rules = new List<BrillRule>();
        while (rules.Count < mostRules && ranking.FindBest() is { } best)
        {
            data.Report(rules.Count, mostRules);
            BrillCondition condition = best.Condition;
            BrillTemplate template = BrillTemplate.All[condition.Template];
            rules.Add(new BrillRule(condition.From, best.To, template, corpus.Spell(condition), best.Gain));
            Apply(condition, best.To, corpus, ranking);
        }

        return rules;
    }

    private static void Apply(BrillCondition condition, int to, BrillCorpus corpus, RuleRanking ranking)
    {
        List<int> places = PlacesOf(condition, corpus);
        List<int> affected = [.. places.SelectMany(WithinReach).Distinct()];
        affected.ForEach(ranking.Remove);
        foreach (int position in places)
        {
            corpus.Current[position] = to;
        }

        affected.ForEach(ranking.Add);
    }

    private static List<int> PlacesOf(BrillCondition condition, BrillCorpus corpus)
    {
        var places = new List<int>();
        int position = Array.IndexOf(corpus.Current, condition.From);
        while (position >= 0)
        {
            if (corpus.ConditionAt(condition.Template, position) == condition)
            {
                places.Add(position);
            }

            position = Array.IndexOf(corpus.Current, condition.From, position + 1);
        }

        return places;
    }

    /// <summary>The positions from which a template can see this one.</summary>
    private static IEnumerable<int> WithinReach(int position) =>
        Enumerable.Range(position - BrillTemplate.Reach, (2 * BrillTemplate.Reach) + 1);
}
