using PosTools.Text.Spelling;

namespace PosTools.Learning.Counting;

/// <summary>
/// Guesses an unseen word's tags from its other letter cases, and from the rare words that share its capitals and
/// ending (Brants 2000). Rare words are the ones that unseen words resemble.
/// </summary>
internal sealed class WordGuesser
{
    /// <summary>A word is rare up to this many sightings.</summary>
    private const int RareCount = 10;
    private const int LongestSuffix = 5;

    /// <summary>How many sightings a shorter suffix's estimate is worth against a longer one's counts.</summary>
    private const float SuffixPrior = 6;

    /// <summary>How many sightings the suffixes' estimate is worth against the word in other letter cases.</summary>
    private const float CasePrior = 1.5f;

    // A context is the mark of a kind of word, then a suffix.
    private const char Punctuation = '.';
    private const char Address = '@';
    private const char Number = '9';
    private const char LowerCase = 'x';
    private const char Capitalised = 'X';
    private const char UpperCase = 'A';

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

    /// <summary>The tags of all words.</summary>
    public TagCounts Overall { get; }

    /// <summary>The counts of the longest suffix that was seen often enough, and that suffix in words.</summary>
    public (TagCounts Counts, string Description) LongestMatch(string word, int leastCount = 3)
    {
        string? context = Contexts(word).LastOrDefault(context => suffixes[context]?.Total >= leastCount);
        if (context is null or "")
        {
            return (suffixes[string.Empty] ?? Overall, "rare words");
        }

        string kind = NameOfKind(context[0]);
        string suffix = context.Substring(1);
        string description = suffix.Length > 0 ? $"rare {kind} words ending in '{suffix}'" : $"rare {kind} words";
        return (suffixes[context]!, description);
    }

    public TagCounts? InAnyCase(string word) => anyCase[word.ToLowerInvariant()];

    /// <summary>P(tag | spelling): each longer suffix's counts refine the estimate of the shorter one.</summary>
    /// <param name="word">The word.</param>
    /// <param name="except">
    /// The counts of this very spelling, if it was seen. Alone, they are no other letter case.
    /// </param>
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
            // A capital may make a name of a common word, so the other cases count for less against it.
            float doubt = char.IsUpper(word, 0) ? (float)Math.Sqrt(variants.Total) : 1;
            Refine(probabilities, variants, CasePrior * doubt);
        }

        return probabilities;
    }

    /// <summary>
    /// Updates an estimate with counts, taking the estimate to be worth <paramref name="prior"/> sightings.
    /// </summary>
    /// <remarks><c>P(tag) = (C(tag) + prior * estimate(tag)) / (C + prior)</c></remarks>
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

    private static string NameOfKind(char kind) =>
        kind switch
        {
            Number => "number-like",
            Punctuation => "punctuation-like",
            Address => "address-like",
            UpperCase => "upper-case",
            Capitalised => "capitalised",
            _ => "lower-case",
        };

    private static char KindOf(string word, string simplified)
    {
        bool isEmoticon = simplified == ":)";
        if (isEmoticon || !word.Any(char.IsLetterOrDigit))
        {
            return Punctuation;
        }

        if (word.Contains("@") || word.Contains("://"))
        {
            return Address;
        }

        if (char.IsDigit(word[0]))
        {
            return Number;
        }

        if (!char.IsUpper(word[0]))
        {
            return LowerCase;
        }

        return word.Any(char.IsLower) ? Capitalised : UpperCase;
    }

    /// <summary>
    /// From the most general to the most specific: any word, its kind, then its kind with each suffix.
    /// </summary>
    private static IEnumerable<string> Contexts(string word)
    {
        yield return string.Empty;
        string simple = WordForm.Simplify(word);
        char kind = KindOf(word, simple);
        for (int length = 0; length <= Math.Min(LongestSuffix, simple.Length); length++)
        {
            yield return kind + WordForm.Suffix(simple, length);
        }
    }
}
