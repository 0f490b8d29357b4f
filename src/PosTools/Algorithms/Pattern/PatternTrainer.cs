using PosTools.Parts.Counting;
using PosTools.Parts.Rules;
using PosTools.Parts.Training;
using PosTools.Words.Spelling;

namespace PosTools.Algorithms.Pattern;

/// <summary>Writes a pattern file from a corpus: its commonest words, then the shapes and suffixes that tell the rest apart.</summary>
internal static class PatternTrainer
{
    private const int ListedWords = 250;
    private const int LongestSuffix = 4;

    private static readonly (string Expression, Func<string, bool> Test)[] Shapes =
    [
        (@"^\d", static word => char.IsDigit(word[0])),
        (@"^[^\p{L}\d]+$", static word => !word.Any(char.IsLetterOrDigit)),
        (@"^\p{Lu}", static word => char.IsUpper(word[0])),
    ];

    public static PatternTagger Train(TrainingSet data)
    {
        string[] tags = data.Header.Tags;
        if (Array.Find(tags, static tag => tag.Any(char.IsWhiteSpace)) is { } spaced)
        {
            throw new PosToolsException($"The tag '{spaced}' has a space in it, which a rule file cannot hold.");
        }

        var words = CountTable.OfWords(data.Sentences);
        var listed = words
            .Regroup(
                static (word, _) => word.Length == 0 || word.Any(Characters.IsSpace) ? [] : [word.ToLowerInvariant()]
            )
            .Rows.OrderByDescending(static row => row.Value.Total)
            .Take(ListedWords)
            .ToDictionary(static row => row.Key, static row => row.Value.Commonest);
        List<string> lines =
        [
            .. listed
                .GroupBy(static word => word.Value, static word => word.Key)
                .Select(group => $"WORDS {tags[group.Key]} {string.Join(" ", group)}"),
        ];

        CountTable rest = words.Regroup(
            (word, _) => word.Length == 0 || listed.ContainsKey(word.ToLowerInvariant()) ? [] : ContextsOf(word)
        );
        lines.AddRange(
            Shapes
                .Where(shape => rest[shape.Expression] is not null)
                .Select(shape => $"MATCH {tags[rest[shape.Expression]!.Commonest]} {shape.Expression}")
        );

        // A suffix earns a rule when it is right clearly more often than the shorter rule that it overrides.
        int leastGain = Math.Max(2, words.Count / 1000);
        var suffixTags = new Dictionary<string, int>
        {
            [string.Empty] = (rest[string.Empty] ?? words.Totals()).Commonest,
        };
        foreach (
            (string suffix, TagCounts counts) in rest
                .Rows.Where(static row => row.Key.Length > 0 && row.Key[0] != '^')
                .OrderBy(static row => row.Key.Length)
        )
        {
            int overridden = suffixTags[
                Enumerable.Range(1, suffix.Length).Select(cut => suffix.Substring(cut)).First(suffixTags.ContainsKey)
            ];
            if (counts[counts.Commonest] - counts[overridden] >= leastGain)
            {
                suffixTags[suffix] = counts.Commonest;
            }
        }

        lines.AddRange(
            suffixTags
                .Reverse()
                .Select(rule =>
                    rule.Key.Length == 0 ? $"DEFAULT {tags[rule.Value]}" : $"MATCH {tags[rule.Value]} {rule.Key}$"
                )
        );
        return PatternTagger.FromRules(new RuleText(lines, null), data.Header);
    }

    private static IEnumerable<string> ContextsOf(string word) =>
        Array.Find(Shapes, shape => shape.Test(word)).Expression is { } shape
            ? [shape]
            : Enumerable
                .Range(0, Math.Min(LongestSuffix, word.Length - 1) + 1)
                .Select(length => WordForm.Suffix(word, length))
                .Where(static suffix => suffix.All(char.IsLetter));
}
