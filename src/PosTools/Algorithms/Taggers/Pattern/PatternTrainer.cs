using PosTools.Learning.Counting;
using PosTools.Learning.Rules;
using PosTools.Learning.Training;
using PosTools.Text.Spelling;

namespace PosTools.Algorithms.Taggers.Pattern;

/// <summary>
/// Writes a pattern file from a corpus: its commonest words, then the shapes and suffixes that tell the rest apart.
/// </summary>
internal static class PatternTrainer
{
    private const int ListedWords = 250;
    private const int LongestSuffix = 4;

    /// <summary>
    /// A suffix rule must mend one word in this many of the vocabulary, and at least <see cref="LeastGain"/>.
    /// </summary>
    private const int WordsForEachGain = 1000;
    private const int LeastGain = 2;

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
        Dictionary<string, int> listed = CommonestWords(words);
        bool IsUnlisted(string word) => word.Length > 0 && !listed.ContainsKey(word.ToLowerInvariant());
        CountTable unlisted = words.Regroup((word, _) => IsUnlisted(word) ? ContextsOf(word) : []);

        List<string> lines =
        [
            .. WordRules(listed, tags),
            .. ShapeRules(unlisted, tags),
            .. SuffixRules(words, unlisted, tags),
        ];
        return PatternTagger.FromLearnedRules(new RuleText(lines, Path: null), data.Header);
    }

    /// <summary>The commonest words in lower case, each with its commonest tag.</summary>
    private static Dictionary<string, int> CommonestWords(CountTable words)
    {
        static bool CanBeListed(string word) => word.Length > 0 && !word.Any(Characters.IsSpace);

        CountTable lowerCase = words.Regroup(static (word, _) => CanBeListed(word) ? [word.ToLowerInvariant()] : []);
        var commonest = lowerCase.Rows.OrderByDescending(static row => row.Value.Total).Take(ListedWords);
        return commonest.ToDictionary(static row => row.Key, static row => row.Value.Commonest);
    }

    /// <summary>The expression of the word's shape if it has one, or else its suffixes from the empty one up.</summary>
    private static IEnumerable<string> ContextsOf(string word)
    {
        foreach ((string expression, Func<string, bool> test) in Shapes)
        {
            if (test(word))
            {
                return [expression];
            }
        }

        int longest = Math.Min(LongestSuffix, word.Length - 1);
        IEnumerable<string> suffixes = Enumerable.Range(0, longest + 1).Select(length => WordForm.Suffix(word, length));
        return suffixes.Where(static suffix => suffix.All(char.IsLetter));
    }

    /// <summary>Every shape's expression starts with ^.</summary>
    private static bool IsSuffix(string context) => context.Length > 0 && context[0] != '^';

    private static IEnumerable<string> WordRules(Dictionary<string, int> listed, string[] tags)
    {
        var wordsByTag = listed.GroupBy(static word => word.Value, static word => word.Key);
        return wordsByTag.Select(words => $"WORDS {tags[words.Key]} {string.Join(" ", words)}");
    }

    private static IEnumerable<string> ShapeRules(CountTable unlisted, string[] tags)
    {
        foreach ((string expression, _) in Shapes)
        {
            if (unlisted[expression] is { } counts)
            {
                yield return $"MATCH {tags[counts.Commonest]} {expression}";
            }
        }
    }

    /// <summary>The longest suffixes first, and last the default, which is the rule of the empty suffix.</summary>
    private static IEnumerable<string> SuffixRules(CountTable words, CountTable unlisted, string[] tags)
    {
        int defaultTag = (unlisted[string.Empty] ?? words.Totals()).Commonest;
        var suffixTags = new Dictionary<string, int> { [string.Empty] = defaultTag };

        // A suffix earns a rule when it is right clearly more often than the shorter rule that it overrides.
        int leastGain = Math.Max(LeastGain, words.Count / WordsForEachGain);
        var shortestFirst = unlisted.Rows.Where(static row => IsSuffix(row.Key)).OrderBy(static row => row.Key.Length);
        foreach ((string suffix, TagCounts counts) in shortestFirst)
        {
            string overridden = suffix.Substring(1);
            while (!suffixTags.ContainsKey(overridden))
            {
                overridden = overridden.Substring(1);
            }

            int gain = counts[counts.Commonest] - counts[suffixTags[overridden]];
            if (gain >= leastGain)
            {
                suffixTags[suffix] = counts.Commonest;
            }
        }

        foreach ((string suffix, int tag) in suffixTags.Reverse())
        {
            yield return suffix.Length == 0 ? $"DEFAULT {tags[tag]}" : $"MATCH {tags[tag]} {suffix}$";
        }
    }
}
