using PosTools.Words.Spelling;

namespace PosTools.Parts.Counting;

/// <summary>
/// Guesses an unseen word's tags from its other letter cases, and from the rare words that share its capitals and
/// ending (Brants 2000). Rare words are the ones that unseen words resemble.
/// </summary>
internal sealed class WordGuesser
{
    private const int RareCount = 10;
    private const int LongestSuffix = 5;

    /// <summary>How many sightings a shorter suffix's estimate is worth against a longer one's counts.</summary>
    private const float SuffixPrior = 6;
    private const float CasePrior = 1.5f;

    private readonly CountTable suffixes;
    private readonly CountTable anyCase;
    private readonly int tagCount;

    public WordGuesser(CountTable words, int tagCount)
    {
        this.tagCount = tagCount;
        Overall = words.Totals();
        anyCase = words.Regroup(static (word, _) => [word.ToLowerInvariant()]);
        suffixes = words.Regroup(static (word, counts) => counts.Total <= RareCount ? Contexts(word) : []);
    }

    public TagCounts Overall { get; }

    /// <summary>The counts of the longest suffix that was seen often enough, and that suffix in words.</summary>
    public (TagCounts Counts, string Description) LongestMatch(string word, int leastCount = 3)
    {
        string? context = Contexts(word).LastOrDefault(context => suffixes[context]?.Total >= leastCount);
        return context is null or ""
            ? (suffixes[string.Empty] ?? Overall, "rare words")
            : (
                suffixes[context]!,
                $"rare {Kind(context[0])} words"
                    + (context.Length > 1 ? $" ending in '{context.Substring(1)}'" : string.Empty)
            );
    }

    public TagCounts? InAnyCase(string word) => anyCase[word.ToLowerInvariant()];

    /// <summary>P(tag | spelling): each longer suffix's counts refine the estimate of the shorter one.</summary>
    public float[] Guess(string word, TagCounts? except = null)
    {
        float[] probabilities = Overall.Shares(tagCount);
        foreach (string context in Contexts(word))
        {
            if (suffixes[context] is not { } counts)
            {
                break;
            }

            Refine(probabilities, counts, SuffixPrior);
        }

        if (InAnyCase(word) is { } variants && variants.Total > (except?.Total ?? 0))
        {
            Refine(probabilities, variants, CasePrior * (char.IsUpper(word, 0) ? (float)Math.Sqrt(variants.Total) : 1));
        }

        return probabilities;
    }

    /// <summary>Updates an estimate with counts, taking the estimate to be worth <paramref name="prior"/> sightings.</summary>
    public static void Refine(float[] probabilities, TagCounts counts, float prior)
    {
        float total = counts.Total + prior;
        for (int tag = 0; tag < probabilities.Length; tag++)
        {
            probabilities[tag] *= prior / total;
        }

        foreach ((int tag, int count) in counts.Entries)
        {
            probabilities[tag] += count / total;
        }
    }

    private static string Kind(char mark) =>
        mark switch
        {
            '9' => "number-like",
            '.' => "punctuation-like",
            '@' => "address-like",
            'A' => "upper-case",
            'X' => "capitalised",
            _ => "lower-case",
        };

    /// <summary>From the most general to the most specific: any word, its kind, then its kind with each suffix.</summary>
    private static IEnumerable<string> Contexts(string word)
    {
        yield return string.Empty;
        string simple = WordForm.Simplify(word);
        string kind =
            word.Length == 0 || simple == ":)" || !word.Any(char.IsLetterOrDigit) ? "."
            : word.Contains("@") || word.Contains("://") ? "@"
            : char.IsDigit(word[0]) ? "9"
            : !char.IsUpper(word[0]) ? "x"
            : word.Any(char.IsLower) ? "X"
            : "A";
        for (int length = 0; length <= Math.Min(LongestSuffix, simple.Length); length++)
        {
            yield return kind + WordForm.Suffix(simple, length);
        }
    }
}
