using PosTools.Text.Spelling;

namespace PosTools.Algorithms.Lemmatizers.EnglishLemmas;

/// <summary>What edits are filed under: a tag, a casing and a suffix, as in "VBG x ging".</summary>
internal static class LemmaContext
{
    private const int LongestSuffix = 6;
    private const string LowerCase = "x";
    private const string MixedCase = "Xx";
    private const string UpperCase = "X";

    public static bool Inflects(string tag) =>
        tag is "NNS" or "NNPS" or "VBD" or "VBG" or "VBN" or "VBZ" or "JJR" or "JJS" or "RBR" or "RBS";

    /// <summary>
    /// A word's contexts, from the most specific to the most general. Common words are lower-cased first, so that all
    /// cases share their rules.
    /// </summary>
    public static IEnumerable<string> AllOf(string form, string tag)
    {
        string casing = CasingOf(form);
        bool suffixMatters = (Inflects(tag) && casing == LowerCase) || tag == "NNPS";
        int longest = suffixMatters ? Math.Min(LongestSuffix, form.Length) : 0;
        for (int length = longest; length >= 0; length--)
        {
            yield return $"{tag} {casing} {WordForm.Suffix(form, length)}";
        }
    }

    public static string SuffixOf(string context) => context.Split(' ').Last();

    private static string CasingOf(string form)
    {
        bool hasUpper = false;
        bool hasLower = false;
        foreach (char c in form)
        {
            hasUpper |= char.IsUpper(c);
            hasLower |= char.IsLower(c);
        }

        if (!hasUpper)
        {
            return LowerCase;
        }

        return hasLower ? MixedCase : UpperCase;
    }
}
