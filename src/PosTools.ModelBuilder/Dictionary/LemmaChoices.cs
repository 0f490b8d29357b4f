using PosTools.ModelBuilder.Sources;

namespace PosTools.ModelBuilder.Dictionary;

/// <summary>
/// The lemmas that each inflected form in WordNet can have. They are found by inflecting every lemma, so "stared" is
/// not "star", whose past is "starred".
/// </summary>
internal static class LemmaChoices
{
    /// <summary>A lemma that is this many times rarer than another of the same form is left out.</summary>
    private const int Rarer = 4;

    private static readonly (string Tag, WordClasses Class)[] Tags =
    [
        ("NNS", WordClasses.Noun),
        ("VBZ", WordClasses.Verb),
        ("VBD", WordClasses.Verb),
        ("VBN", WordClasses.Verb),
        ("VBG", WordClasses.Verb),
        ("JJR", WordClasses.Adjective),
        ("JJS", WordClasses.Adjective),
    ];

    /// <summary>Each form and tag with its lemmas, the commonest first.</summary>
    public static IEnumerable<(string Form, string Tag, string[] Lemmas)> Of(WordNet wordNet)
    {
        foreach ((string tag, WordClasses wordClass) in Tags)
        {
            int WeightOf(string lemma) => wordNet.WeightOf(wordClass, lemma);

            // WordNet has old spellings such as "cooky" beside "cookie".
            bool IsOldSpelling(string lemma) => lemma[^1] == 'y' && WeightOf(lemma[..^1] + "ie") >= WeightOf(lemma);
            ILookup<string, string> lemmasOfForm = wordNet
                .Lemmas(wordClass)
                .Where(lemma => !IsOldSpelling(lemma))
                .SelectMany(lemma => FormsOf(wordNet, lemma, tag), static (lemma, form) => (Form: form, Lemma: lemma))
                .ToLookup(static pair => pair.Form, static pair => pair.Lemma);
            foreach (
                IGrouping<string, string> form in lemmasOfForm.Where(static form =>
                    form.Key.All(char.IsAsciiLetterLower)
                )
            )
            {
                // "Species" is its own lemma, and not the plural of "specie".
                IEnumerable<string> lemmas =
                    tag == "NNS" && WeightOf(form.Key) >= Rarer * form.Max(WeightOf) ? [form.Key] : form;
                int heaviest = lemmas.Max(WeightOf);
                yield return (
                    form.Key,
                    tag,
                    [.. lemmas.Where(lemma => Rarer * WeightOf(lemma) > heaviest).OrderByDescending(WeightOf)]
                );
            }
        }
    }

    /// <summary>
    /// A listed form such as "learnt" leaves the regular one standing, but a doubled letter does not.
    /// </summary>
    private static IEnumerable<string> FormsOf(WordNet wordNet, string lemma, string tag)
    {
        string[] listed = wordNet.Inflect(lemma, tag);
        bool doubles = listed.Any(form =>
            form == lemma || form.StartsWith(lemma + lemma[^1], StringComparison.Ordinal)
        );
        return doubles ? listed : listed.Union([Inflection.For(lemma, tag)]);
    }
}
