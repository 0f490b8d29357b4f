using PosTools.Algorithms.Lemmatizers.EnglishLemmas;
using PosTools.Pipeline.Catalog;
using PosTools.Text.English;
using PosTools.Text.Spelling;

namespace PosTools.Analysis.Terms;

/// <summary>
/// A word's form in a term; null if it belongs in none. Number is read from the spelling, as Universal tags do not
/// show it, and as a tagger's slips would split one term's count in two.
/// </summary>
internal static class TermForms
{
    private const string PluralTag = "NNS";

    /// <summary>Shorter words that end in "s" are mostly acronyms, such as "dns" and "hdfs".</summary>
    private const int ShortestSurePlural = 5;

    private static readonly string[] SingularEndings = ["ss", "us", "is"];
    private static readonly char[] Vowels = ['a', 'e', 'i', 'o', 'u', 'y'];

    public static string? OfAdjective(string word) => TermWords.CanBeInTerm(word) ? word.ToLowerInvariant() : null;

    public static string? OfNoun(string word)
    {
        if (!TermWords.CanBeInTerm(word))
        {
            return null;
        }

        string lower = word.ToLowerInvariant();
        if (IsProduct(word))
        {
            return lower;
        }

        return KnownSingular(word, lower) ?? GuessedSingular(word, lower) ?? lower;
    }

    /// <summary>A name keeps its "s", as "Athens" does, unless it is a common noun with a capital.</summary>
    public static string? OfName(string word)
    {
        if (!TermWords.CanBeInTerm(word))
        {
            return null;
        }

        string lower = word.ToLowerInvariant();
        if (IsProduct(word))
        {
            return lower;
        }

        int lastPart = word.TrimEnd('-').LastIndexOf('-') + 1;
        string? singular = KnownSingular(word.Substring(lastPart), lower.Substring(lastPart));
        return singular is null ? lower : lower.Remove(lastPart) + singular;
    }

    private static bool IsProduct(string word) =>
        TopicWords.Products.Contains(new TextSlice(word)) || TopicWords.CapitalProducts.Contains(word);

    private static bool IsKnown(string noun) => BuiltInModels.Lemmas.IsKnownLemma(LemmaModel.Noun, noun);

    private static string SingularOf(string lower) => BuiltInModels.Lemmas.LemmaOf(lower, PluralTag).ToLowerInvariant();

    private static bool IsInCapitals(string word) => !word.Any(char.IsLower);

    private static bool HasSingularEnding(string lower) =>
        Array.Exists(SingularEndings, ending => lower.EndsWith(ending, StringComparison.Ordinal));

    private static bool EndsInS(string word) => word.EndsWith("s", StringComparison.Ordinal);

    private static string? KnownSingular(string word, string lower)
    {
        const int ShortestPlural = 4;
        bool isPluralAcronym = word.Length > 2 && EndsInS(word) && word.Take(word.Length - 1).All(char.IsUpper);
        bool isShortPlural = word == lower && TopicWords.ShortPlurals.Contains(new TextSlice(lower));
        if (isPluralAcronym || isShortPlural)
        {
            return lower.Substring(0, lower.Length - 1);
        }

        // "Status" and "data" are words as they stand, but "menus" and "children" are not.
        bool looksSingular = !EndsInS(lower) || HasSingularEnding(lower);
        bool isTooShort = EndsInS(lower) && lower.Length < ShortestPlural;
        if (isTooShort || (looksSingular && IsKnown(lower)))
        {
            return null;
        }

        string singular = SingularOf(lower);
        return IsKnown(singular) ? singular : null;
    }

    /// <summary>For plurals that no dictionary has, such as "cmdlets".</summary>
    private static string? GuessedSingular(string word, string lower)
    {
        bool looksPlural = lower.Length >= ShortestSurePlural && EndsInS(lower) && !HasSingularEnding(lower);
        bool isAcronym = IsInCapitals(word) || lower.IndexOfAny(Vowels) < 0;
        return looksPlural && !isAcronym ? SingularOf(lower) : null;
    }
}
