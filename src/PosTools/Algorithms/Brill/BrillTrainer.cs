using PosTools.Parts.Counting;
using PosTools.Parts.Training;
using Condition = PosTools.Algorithms.Brill.BrillCorpus.Condition;

namespace PosTools.Algorithms.Brill;

/// <summary>
/// Repeatedly takes the rule that mends the most errors. Every rule's gain is kept in an index, and after a change
/// only the words near it are counted again (Ngai and Florian 2001).
/// </summary>
internal sealed class BrillTrainer
{
    private const int LeastGain = 2;

    private readonly BrillCorpus corpus;
    private readonly Dictionary<Condition, Tally> index = [];
    private readonly List<Tally> changed = [];
    private readonly SortedSet<Tally> ranking = new(
        Comparer<Tally>.Create(
            static (a, b) =>
                (b.Gain, a.Condition.Template, a.Number).CompareTo((a.Gain, b.Condition.Template, b.Number))
        )
    );

    private BrillTrainer(TrainingSet data) => corpus = new BrillCorpus(data);

    public static BrillTagger Train(TrainingSet data)
    {
        data.Report(0, 1);
        return new BrillTagger(
            data.Header,
            new InitialTagger(CountTable.OfWords(data.Sentences), data.Header.Tags),
            new BrillTrainer(data).Learn(data)
        );
    }

    private List<BrillRule> Learn(TrainingSet data)
    {
        int mostRules = data.Options.Iterations ?? 1_500;
        for (int position = 0; position < corpus.Gold.Length; position++)
        {
            data.Options.Cancellation.ThrowIfCancellationRequested();
            Count(position, +1);
        }

        var rules = new List<BrillRule>();
        for (Rerank(); rules.Count < mostRules && ranking.Min is { } best; Rerank())
        {
            data.Report(rules.Count, mostRules);
            rules.Add(
                new BrillRule(
                    best.Condition.From,
                    best.To,
                    best.Condition.Template,
                    corpus.Spell(best.Condition),
                    best.Gain
                )
            );
            Apply(best.Condition, best.To);
        }

        return rules;
    }

    private void Apply(Condition condition, int to)
    {
        var places = new List<int>();
        for (
            int at = Array.IndexOf(corpus.Current, condition.From);
            at >= 0;
            at = Array.IndexOf(corpus.Current, condition.From, at + 1)
        )
        {
            if (corpus.ConditionAt(condition.Template, at) == condition)
            {
                places.Add(at);
            }
        }

        List<int> affected =
        [
            .. places
                .SelectMany(static at => Enumerable.Range(at - BrillTemplate.Reach, (2 * BrillTemplate.Reach) + 1))
                .Distinct(),
        ];
        affected.ForEach(at => Count(at, -1));
        places.ForEach(at => corpus.Current[at] = to);
        affected.ForEach(at => Count(at, +1));
    }

    /// <summary>Adds a word to, or takes it from, the tally of every condition that it meets.</summary>
    private void Count(int position, int change)
    {
        int gold = corpus.Gold[position];
        for (int template = 0; gold != BrillCorpus.Padding && template < BrillTemplate.All.Length; template++)
        {
            Condition condition = corpus.ConditionAt(template, position);
            if (!index.TryGetValue(condition, out Tally? tally))
            {
                index.Add(condition, tally = new Tally(condition, index.Count));
            }

            if (gold == condition.From)
            {
                tally.AlreadyRight += change;
            }
            else
            {
                (tally.ShouldBe ??= []).Increment(gold, change);
            }

            if (tally is { ShouldBe: not null, HasChanged: false })
            {
                tally.HasChanged = true;
                changed.Add(tally);
            }
        }
    }

    private void Rerank()
    {
        foreach (Tally tally in changed)
        {
            ranking.Remove(tally);
            (tally.HasChanged, tally.Gain) = (false, 0);
            foreach ((int to, int mended) in tally.ShouldBe!)
            {
                (tally.To, tally.Gain) =
                    mended - tally.AlreadyRight > tally.Gain
                        ? (to, mended - tally.AlreadyRight)
                        : (tally.To, tally.Gain);
            }

            if (tally.Gain >= LeastGain)
            {
                ranking.Add(tally);
            }
        }

        changed.Clear();
    }

    /// <summary>Among the words that meet one condition: how many are right already, and what the others should be.</summary>
    private sealed class Tally(Condition condition, int number)
    {
        public Condition Condition => condition;

        public int Number => number;

        public int AlreadyRight { get; set; }

        public Dictionary<int, int>? ShouldBe { get; set; }

        public bool HasChanged { get; set; }

        public int To { get; set; }

        public int Gain { get; set; }
    }
}
