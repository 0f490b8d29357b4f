using PosTools.Learning.Counting;
using PosTools.Learning.Rules;
using PosTools.Learning.Training;

namespace PosTools.Algorithms.Taggers.Constraint;

/// <summary>Counts the lexicon, and takes written rules, or else rules drawn from the corpus.</summary>
internal static class ConstraintTrainer
{
    private const int LeastCases = 4;
    private const double HighestShareRight = 0.1;

    private static readonly int[] NeighbourOffsets = [-1, 1];

    public static ConstraintTagger Train(TrainingSet data, RuleText? written)
    {
        var words = CountTable.OfWords(data.Sentences);
        data.Report(1, 2);
        RuleText rules = written ?? DrawRules(data, words);
        return new ConstraintTagger(data.Header, words, rules);
    }

    /// <summary>
    /// Removes a candidate next to an unambiguous tag where the corpus shows it to be almost always wrong.
    /// </summary>
    private static RuleText DrawRules(TrainingSet data, CountTable words)
    {
        var lexicon = new ConstraintTagger(data.Header, words, new RuleText([], Path: null));
        Dictionary<string, List<int>> offered = words.Rows.ToDictionary(
            static row => row.Key,
            row => lexicon.Candidates(row.Key)
        );
        var tallies = new Dictionary<(int Tag, int Offset, int Neighbour), Tally>();
        foreach (TaggedWords sentence in data.Sentences)
        {
            List<int>[] candidates = Array.ConvertAll(sentence.Words, word => offered[word]);
            for (int i = 0; i < candidates.Length; i++)
            {
                if (candidates[i].Count > 1)
                {
                    CountCases(candidates, i, sentence.Tags[i], tallies);
                }
            }
        }

        string[] tags = data.Header.Tags;
        var bestFirst = tallies
            .Where(static rule => rule.Value.EarnsRule)
            .OrderByDescending(static rule => rule.Value.Mended)
            .ThenBy(static rule => rule.Key)
            .Select(static rule => rule.Key);
        var lines = new List<string>();
        foreach ((int tag, int offset, int neighbour) in bestFirst)
        {
            if (CanBeWritten(tags[tag]) && CanBeWritten(tags[neighbour]))
            {
                lines.Add(Invariant($"REMOVE {tags[tag]} IF ({offset}C {tags[neighbour]})"));
            }
        }

        return new RuleText(lines, Path: null);
    }

    /// <summary>Counts each candidate of an ambiguous word beside each neighbour that has just one tag.</summary>
    private static void CountCases(
        List<int>[] candidates,
        int position,
        int gold,
        Dictionary<(int Tag, int Offset, int Neighbour), Tally> tallies
    )
    {
        int commonest = candidates[position][0];
        foreach (int offset in NeighbourOffsets)
        {
            int at = position + offset;
            if (at < 0 || at >= candidates.Length || candidates[at].Count != 1)
            {
                continue;
            }

            int neighbour = candidates[at][0];
            foreach (int tag in candidates[position])
            {
                Tally tally = tallies.GetOrAdd((tag, offset, neighbour));
                tally.Seen++;
                if (tag == gold)
                {
                    tally.Right++;
                }
                else if (tag == commonest)
                {
                    tally.Mended++;
                }
            }
        }
    }

    /// <summary>Whether a rule file would read the name as one tag.</summary>
    private static bool CanBeWritten(string tag)
    {
        bool hasSyntax = tag.Any(static c => c is '(' or ')' or '"' || char.IsWhiteSpace(c));
        return !hasSyntax && !tag.Equals("IF", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>The cases of one candidate beside one neighbour.</summary>
    private sealed class Tally
    {
        public int Seen { get; set; }

        /// <summary>How often the candidate was the right tag.</summary>
        public int Right { get; set; }

        /// <summary>How often it was wrong and would have won.</summary>
        public int Mended { get; set; }

        public bool EarnsRule => Seen >= LeastCases && Right <= HighestShareRight * Seen && Mended > Right + 1;
    }
}
