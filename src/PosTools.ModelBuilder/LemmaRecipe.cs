using PosTools.Algorithms.Lemmatizers.EnglishLemmas;
using PosTools.ModelBuilder.Dictionary;
using PosTools.ModelBuilder.Sources;
using PosTools.Pipeline.Tagging;

namespace PosTools.ModelBuilder;

/// <summary>Trains the lemmatizer on the treebanks, with the words that they lack from other text.</summary>
internal static class LemmaRecipe
{
    private const double LeastConfidence = 0.9;

    /// <summary>They have the words that are newer than WordNet.</summary>
    private static readonly string[] TechnicalTexts =
    [
        UnlabelledText.Masc,
        UnlabelledText.Manual,
        UnlabelledText.Commands,
    ];

    public static LemmaModel Train(Workspace work) =>
        LemmaTrainer.Train(
            work.Train,
            Vocabulary(work),
            Irregular(work.TrainingLines("irregular-forms.txt")),
            LemmaChoices.Of(work.WordNet)
        );

    /// <summary>
    /// The perceptron labels the text, so that the lemmas do not depend on Default. A word must come twice, which keeps
    /// typing errors out.
    /// </summary>
    private static IEnumerable<(string Form, string Tag)> Vocabulary(Workspace work)
    {
        IEnumerable<Token> labelled = new Annotator(Tagger.Get("Perceptron"), new TaggingOptions())
            .TagWords(
                TechnicalTexts
                    .SelectMany(name => UnlabelledText.Sentences(work, name))
                    .Select(static sentence => sentence.Words)
            )
            .AllTokens()
            .Where(static token => token.Confidence >= LeastConfidence);
        IEnumerable<Token> admin = new AdminText(work).Sentences().AllTokens();
        return labelled
            .Concat(admin)
            .Where(static token => token.Text.All(char.IsAsciiLetterLower))
            .CountBy(static token => (token.Text, token.Tag))
            .Where(static word => word.Value > 1)
            .Select(static word => word.Key);
    }

    private static IEnumerable<Token> AllTokens(this IEnumerable<Sentence> sentences) =>
        sentences.SelectMany(static sentence => sentence.Tokens);

    /// <summary>An entry is a noun and its plural, or a verb, its past tense and its past participle.</summary>
    private static IEnumerable<(string Form, string Tag, string Lemma)> Irregular(IEnumerable<string> lines)
    {
        foreach (string entry in lines.SelectMany(static line => line.Split(", ")))
        {
            string[] forms = entry.Split(' ');
            string lemma = forms[0];
            string[] tags = forms.Length == 2 ? ["NNS"] : ["VBD", "VBN"];
            foreach ((string form, string tag) in forms.Skip(1).Zip(tags))
            {
                yield return (form, tag, lemma);
            }
        }
    }
}
