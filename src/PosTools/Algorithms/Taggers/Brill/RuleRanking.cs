namespace PosTools.Algorithms.Taggers.Brill;

/// <summary>Every rule that would mend an error, ranked by its gain, and kept up to date as tags change.</summary>
/// <remarks>
/// Among the words that meet a condition, the rule that changes their tag to t mends those that should be t, and
/// breaks those that are right already: <c>gain = good(t) - bad</c>.
/// </remarks>
internal sealed class RuleRanking(BrillCorpus corpus)
{
    /// <summary>A rule that gains less is taken for chance.</summary>
    private const int LeastGain = 2;

    private readonly Dictionary<BrillCondition, Tally> tallies = [];
    private readonly List<Tally> stale = [];
    private readonly SortedSet<Tally> ranking = new(Comparer<Tally>.Create(BestFirst));

    /// <summary>Counts a word under every condition that it meets.</summary>
    public void Add(int position) => Count(position, +1);

    /// <summary>Takes a word's counts back. Call this before a tag near it changes.</summary>
    public void Remove(int position) => Count(position, -1);

    /// <summary>The rule with the highest gain; null when none gains enough.</summary>
    public (BrillCondition Condition, int To, int Gain)? FindBest()
    {
        foreach (Tally tally in stale)
        {
            // The set finds a tally by its gain, so it must be out while that changes.
            ranking.Remove(tally);
            tally.ChooseBestTag();
            tally.IsStale = false;
            if (tally.Gain >= LeastGain)
            {
                ranking.Add(tally);
            }
        }

        stale.Clear();
        return ranking.Min is { } best ? (best.Condition, best.To, best.Gain) : null;
    }

    /// <summary>The higher gain, then the simpler template, then the condition that was met first.</summary>
    private static int BestFirst(Tally a, Tally b)
    {
        if (a.Gain != b.Gain)
        {
            return b.Gain.CompareTo(a.Gain);
        }

        if (a.Condition.Template != b.Condition.Template)
        {
            return a.Condition.Template.CompareTo(b.Condition.Template);
        }

        return a.Number.CompareTo(b.Number);
    }

    private void Count(int position, int change)
    {
        int gold = corpus.Gold[position];
        if (gold == BrillCorpus.Padding)
        {
            return;
        }

        for (int template = 0; template < BrillTemplate.All.Length; template++)
        {
            BrillCondition condition = corpus.ConditionAt(template, position);
            if (!tallies.TryGetValue(condition, out Tally? tally))
            {
                tally = new Tally(condition, tallies.Count);
                tallies.Add(condition, tally);
            }

            if (gold == condition.From)
            {
                tally.Bad += change;
            }
            else
            {
                tally.Good ??= [];
                tally.Good.Increment(gold, change);
            }

            if (tally.Good is not null && !tally.IsStale)
            {
                tally.IsStale = true;
                stale.Add(tally);
            }
        }
    }

    /// <summary>The counts of the words that meet one condition.</summary>
    private sealed class Tally(BrillCondition condition, int number)
    {
        public BrillCondition Condition => condition;

        public int Number => number;

        /// <summary>How many are right already.</summary>
        public int Bad { get; set; }

        /// <summary>How many should have each other tag. Null for the many conditions that meet no error.</summary>
        public Dictionary<int, int>? Good { get; set; }

        /// <summary>Whether the counts have changed since <see cref="ChooseBestTag"/>.</summary>
        public bool IsStale { get; set; }

        public int To { get; private set; }

        public int Gain { get; private set; }

        public void ChooseBestTag()
        {
            Gain = 0;
            foreach ((int tag, int good) in Good!)
            {
                int gain = good - Bad;
                if (gain > Gain)
                {
                    To = tag;
                    Gain = gain;
                }
            }
        }
    }
}
