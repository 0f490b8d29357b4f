using PosTools.Parts.Counting;
using PosTools.Parts.Rules;
using PosTools.Parts.Training;

namespace PosTools.Algorithms.Constraint;

/// <summary>Counts the lexicon, and takes written rules, or else rules drawn from the corpus.</summary>
internal static class ConstraintTrainer
{
    private const int LeastCases = 4;
    private const double HighestShareRight = 0.1;

    public static ConstraintTagger Train(TrainingSet data, RuleText? written)
    {
        var words = CountTable.OfWords(data.Sentences);
        data.Report(1, 2);
        RuleText rules = written ?? DrawRules(data, new ConstraintTagger(data.Header, words, new RuleText([], null)));
        return new ConstraintTagger(data.Header, words, rules);
    }

    /// <summary>Removes a candidate next to an unambiguous tag where the corpus shows it to be almost always wrong.</summary>
    private static RuleText DrawRules(TrainingSet data, ConstraintTagger lexicon)
    {
        var cases = new Dictionary<(int Tag, int Offset, int Neighbour), (int Seen, int Right, int Mended)>();
        var offered = data
            .Sentences.SelectMany(static sentence => sentence.Words)
            .Distinct()
            .ToDictionary(static word => word, lexicon.Candidates);
        foreach (TaggedWords sentence in data.Sentences)
        {
            List<int>[] candidates = Array.ConvertAll(sentence.Words, word => offered[word]);
            for (int i = 0; i < candidates.Length; i++)
            {
                for (
                    int at = Math.Max(i - 1, 1 - i);
                    at <= i + 1 && at < candidates.Length && candidates[i].Count > 1;
                    at += 2
                )
                {
                    foreach (int tag in candidates[at].Count == 1 ? candidates[i] : [])
                    {
                        (int, int, int) key = (tag, at - i, candidates[at][0]);
                        (int seen, int right, int mended) = cases.GetValueOrDefault(key);
                        bool isRight = tag == sentence.Tags[i];
                        cases[key] = (
                            seen + 1,
                            right + (isRight ? 1 : 0),
                            mended + (!isRight && tag == candidates[i][0] ? 1 : 0)
                        );
                    }
                }
            }
        }

        string[] tags = data.Header.Tags;
        bool CanWrite(int tag) =>
            !tags[tag].Any(static c => c is '(' or ')' or '"' || char.IsWhiteSpace(c))
            && !tags[tag].Equals("IF", StringComparison.OrdinalIgnoreCase);
        return new RuleText(
            [
                .. cases
                    .Where(rule =>
                        rule.Value.Seen >= LeastCases
                        && rule.Value.Right <= HighestShareRight * rule.Value.Seen
                        && rule.Value.Mended > rule.Value.Right + 1
                    )
                    .Where(rule => CanWrite(rule.Key.Tag) && CanWrite(rule.Key.Neighbour))
                    .OrderByDescending(static rule => rule.Value.Mended)
                    .ThenBy(static rule => rule.Key)
                    .Select(rule =>
                        Invariant($"REMOVE {tags[rule.Key.Tag]} IF ({rule.Key.Offset}C {tags[rule.Key.Neighbour]})")
                    ),
            ],
            null
        );
    }
}
