using PosTools.Words.Spelling;

namespace PosTools.Algorithms.Lemmas;

/// <summary>Learns a <see cref="LemmaModel"/>: first its edits, then as exceptions the words that those get wrong.</summary>
internal static class LemmaTrainer
{
    private const int EditsTried = 4;

    /// <param name="corpus">Sentences with Penn tags and lemmas.</param>
    /// <param name="vocabulary">More tagged words, whose base forms become known lemmas.</param>
    /// <param name="irregular">Forms that no edit gives, for those that the corpus lacks.</param>
    public static LemmaModel Train(
        IEnumerable<Sentence> corpus,
        IEnumerable<(string Form, string Tag)> vocabulary,
        IEnumerable<(string Form, string Tag, string Lemma)> irregular
    )
    {
        // Each pair of word and tag votes once, with its commonest lemma, so that common irregular words do not swamp the rules.
        List<Example> examples =
        [
            .. corpus
                .SelectMany(static sentence => sentence.Words)
                .Where(static token => token.Lemma is not null && token.Conllu?.Features.Contains("Typo") != true)
                .GroupBy(
                    static token => (Form: WordForm.Normalize(token.Text), token.Tag),
                    static token => WordForm.Normalize(token.Lemma!)
                )
                .Where(static word => !LemmaModel.IsIdentifier(word.Key.Form))
                .Select(static word => new Example(
                    word.Key.Form,
                    word.Key.Tag,
                    word.GroupBy(static lemma => lemma).OrderByDescending(static lemma => lemma.Count()).First().Key,
                    word.Count()
                )),
        ];
        var model = new LemmaModel();
        model.KnownLemmas.UnionWith(
            examples.Where(static word => IsBaseForm(word.Tag)).Select(static word => word.Tag[0] + word.Lemma)
        );
        model.KnownLemmas.UnionWith(
            vocabulary.Where(static word => IsBaseForm(word.Tag)).Select(static word => word.Tag[0] + word.Form)
        );

        // A lemma met once, and only inflected, gives way to a base form that explains the word too: "routed" is "route", not "rout".
        examples.RemoveAll(word =>
            word.Count == 1
            && word.Tag[0] == 'V'
            && !model.KnownLemmas.Contains("V" + word.Lemma)
            && model.KnownLemmas.Contains("V" + word.Lemma + "e")
        );
        model.KnownLemmas.UnionWith(
            examples.Where(static word => LemmaModel.Inflects(word.Tag)).Select(static word => word.Tag[0] + word.Lemma)
        );
        LearnEdits(model, examples);
        foreach ((string form, string tag, string lemma) in irregular)
        {
            model.Exceptions[tag + " " + form] = lemma;
        }

        // Lower-case words go first, since the others fall back on their exceptions.
        foreach (
            Example word in examples
                .Where(IsTrusted)
                .OrderBy(static word => word.Form.Any(char.IsUpper))
                .Where(word => model.LemmaOf(word.Form, word.Tag) != word.Lemma)
        )
        {
            model.Exceptions[word.Tag + " " + word.Form] = word.Lemma;
        }

        return model;
    }

    private static bool IsBaseForm(string tag) => tag is "NN" or "VB" or "VBP" or "JJ";

    /// <summary>A base form that once had another lemma is a slip, and what one letter stood for in one text says nothing of the next.</summary>
    private static bool IsTrusted(Example word) =>
        !IsBaseForm(word.Tag)
        || (word.Count > 1 && word.Form.Length > 1)
        || string.Equals(word.Form, word.Lemma, StringComparison.OrdinalIgnoreCase);

    private static void LearnEdits(LemmaModel model, List<Example> examples)
    {
        IEnumerable<(string Context, LemmaEdit Edit)> votes = examples.SelectMany(static word =>
            LemmaModel
                .Contexts(word.Form, word.Tag)
                .Select(context => (context, LemmaEdit.Between(word.Form, word.Lemma)))
        );
        foreach (
            IGrouping<string, LemmaEdit> context in votes.GroupBy(static vote => vote.Context, static vote => vote.Edit)
        )
        {
            // An edit belongs to the contexts that hold all it cuts, so that rare long ones do not crowd the general contexts.
            int longestCut = Math.Max(1, context.Key.Split(' ').Last().Length);
            LemmaEdit[] common =
            [
                .. context
                    .Where(edit => edit.Cut.Length <= longestCut)
                    .GroupBy(static edit => edit)
                    .Where(static edit =>
                        edit.Count() > 1 || edit.Key is { Cut.Length: > 0 and <= 3, Append: "" or "e" }
                    )
                    .OrderByDescending(static edit => edit.Count())
                    .Take(EditsTried)
                    .Select(static edit => edit.Key),
            ];
            if (common.Length > 0)
            {
                model.Edits[context.Key] = common;
            }
        }
    }

    private sealed record Example(string Form, string Tag, string Lemma, int Count);
}
