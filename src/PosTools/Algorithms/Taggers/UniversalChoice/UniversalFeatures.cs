using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Linear;
using PosTools.Text.Spelling;

namespace PosTools.Algorithms.Taggers.UniversalChoice;

/// <summary>What the <see cref="UniversalChooser"/> reads around a word of one sentence.</summary>
internal sealed class UniversalFeatures(string[] forms, string[] pennTags)
{
    // How far each search goes, in words.
    private const int VerbReach = 12;
    private const int FullWordReach = 6;
    private const int ThereReachBack = 4;
    private const int ThereReachAhead = 1;

    private const int SuffixLength = 3;

    private readonly string[] words = Array.ConvertAll(forms, WordForm.Simplify);

    /// <summary>
    /// Replaces what the list holds. A feature's number is part of its hash, so saved models depend on it.
    /// </summary>
    public void Describe(int i, FeatureList features)
    {
        int verb = NextVerb(i);
        int next = NextFullWord(i);
        Atom tag = pennTags[i];
        Atom word = tag & Word(i);
        features.Clear();
        features.Add(1, "tag", tag);
        features.Add(2, "word", word);
        features.Add(3, "word and next tag", word & Tag(i + 1));
        features.Add(4, "word and previous tag", word & Tag(i - 1));
        features.Add(5, "word and next word", word & Word(i + 1));
        features.Add(6, "word and previous word", word & Word(i - 1));
        features.Add(7, "next two tags", tag & Tag(i + 1) & Tag(i + 2));
        features.Add(8, "next three tags", tag & Tag(i + 1) & Tag(i + 2) & Tag(i + 3));
        features.Add(9, "word and next two tags", word & Tag(i + 1) & Tag(i + 2));
        features.Add(10, "next tag", tag & Tag(i + 1));
        features.Add(11, "next word", tag & Word(i + 1));
        features.Add(12, "word and next verb", word & Tag(verb));
        features.Add(13, "next tag and next verb", tag & Tag(i + 1) & Tag(verb));
        features.Add(14, "word and next full word's tag", word & Tag(next));
        features.Add(15, "word near 'there'", word & Atom.Of(IsNearThere(i)));
        features.Add(16, "suffix", tag & WordForm.Suffix(words[i], SuffixLength));
        features.Add(17, "shape", tag & WordForm.Shape(forms[i]));
        features.Add(18, "word and tags around", word & Tag(i - 1) & Tag(i + 1));
        features.Add(19, "word, previous tag and next verb", word & Tag(i - 1) & Tag(verb));
        features.Add(20, "word and next verb's word", word & Word(verb));
    }

    private static bool EndsVerbSearch(string tag) =>
        tag.StartsWith("V", StringComparison.Ordinal) || tag is "MD" or "TO" or "," or "." or ":" or "WDT" or "WP";

    /// <summary>What can come between an auxiliary and its verb.</summary>
    private static bool IsLightWord(string tag) => tag is "RB" or "``" or "PRP" or "RBR";

    private Atom Tag(int at) => at >= 0 && at < pennTags.Length ? pennTags[at] : Atom.Edge;

    private Atom Word(int at) => at >= 0 && at < words.Length ? words[at] : Atom.Edge;

    /// <summary>
    /// Whether a verb or conjunction heads a clause shows in the next verb, and in what lies on the way to it.
    /// </summary>
    private int NextVerb(int i)
    {
        int end = Math.Min(pennTags.Length, i + VerbReach);
        int at = i + 1;
        while (at < end && !EndsVerbSearch(pennTags[at]))
        {
            at++;
        }

        return at;
    }

    private int NextFullWord(int i)
    {
        int end = Math.Min(pennTags.Length, i + FullWordReach);
        int at = i + 1;
        while (at < end && IsLightWord(pennTags[at]))
        {
            at++;
        }

        return at;
    }

    /// <summary>"Be" is a full verb in "there is" and "is there".</summary>
    private bool IsNearThere(int i)
    {
        int start = Math.Max(0, i - ThereReachBack);
        int end = Math.Min(pennTags.Length, i + ThereReachAhead + 1);
        return Array.IndexOf(pennTags, "EX", start, end - start) >= 0;
    }
}
