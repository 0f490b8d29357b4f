using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Linear;
using PosTools.Text.Spelling;

namespace PosTools.Algorithms.Lemmatizers.TreebankLemmas;

/// <summary>
/// The lemmas that the known edits make of a word, and their features. Saved models depend on the features' order.
/// </summary>
internal sealed class EditChoices(AffixEdit[] edits)
{
    private const int LongestCut = 12;
    private const int MostFeatureParts = 12;
    private const uint PartTemplate = 1000;

    private readonly ILookup<string, AffixEdit> byEnd = edits.ToLookup(static edit => edit.CutEnd);

    public AffixEdit[] Edits => edits;

    /// <param name="word">The word.</param>
    /// <param name="edit">Its letter case does not count, which is chosen apart.</param>
    /// <param name="lemma">What the edit makes of it.</param>
    /// <param name="isKnown">Whether another word has that lemma, with this tag and with any.</param>
    /// <param name="features">Receives the features.</param>
    public static void Describe(
        AnalysedWord word,
        AffixEdit edit,
        string lemma,
        (bool WithTag, bool AtAll) isKnown,
        FeatureList features
    )
    {
        string lower = word.Form.ToLowerInvariant();
        Atom tag = word.Tag;
        Atom change = (edit with { LowersCase = false }).Key;
        Atom rule = change & tag;
        Atom known = Atom.Of(isKnown.WithTag) & Atom.Of(isKnown.AtAll);
        Atom casing = (Atom)WordForm.Shape(word.Form) & WordForm.Shape(lemma);
        Atom Ending(int length) => WordForm.Suffix(lower, length);
        Atom LemmaEnding(int length) => tag & WordForm.Suffix(lemma, length);

        features.Clear();
        features.Add(rule, rule & Ending(1), rule & Ending(2), rule & Ending(3), rule & Ending(4), rule & Ending(5));
        features.Add(
            rule & word.Features,
            rule & word.Features & Ending(2),
            change & Ending(3),
            change & Ending(6),
            rule & WordForm.Prefix(lower, 2),
            rule & casing
        );
        features.Add(
            known,
            known & tag,
            known & rule,
            casing & tag,
            casing & tag & known,
            known & word.Features & Atom.Of(lemma == word.Form)
        );
        features.Add(
            LemmaEnding(1),
            LemmaEnding(2),
            LemmaEnding(3),
            LemmaEnding(4),
            LemmaEnding(5),
            casing & Ending(3)
        );
        foreach (string part in word.Features.Split('|').Take(MostFeatureParts))
        {
            features.Add(PartTemplate, "feature", rule & part);
        }
    }

    /// <summary>Each lemma comes once, with the shortest edit that gives it. The first is the word itself.</summary>
    public IEnumerable<(AffixEdit Edit, string Lemma)> For(string form)
    {
        HashSet<string> given = [form];
        yield return (AffixEdit.None, form);

        string lower = form.ToLowerInvariant();
        for (int length = 0; length <= Math.Min(LongestCut, lower.Length); length++)
        {
            foreach (AffixEdit edit in byEnd[WordForm.Suffix(lower, length)])
            {
                foreach (AffixEdit cased in new[] { edit, edit with { LowersCase = true } })
                {
                    if (cased.Apply(form) is { } lemma && given.Add(lemma))
                    {
                        yield return (cased, lemma);
                    }
                }
            }
        }
    }
}
