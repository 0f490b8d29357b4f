using PosTools.Text.Spelling;

namespace PosTools.Algorithms.Lemmatizers.EnglishLemmas;

/// <summary>
/// Learns a <see cref="LemmaModel"/>: first its edits, then as exceptions the words that those get wrong.
/// </summary>
internal static class LemmaTrainer
{
    private const int EditsTried = 4;
    private const int LongestPlainEnding = 3;
    private const int ShortestName = 3;

    /// <summary>A misspelling that is met this often is a habit, such as leaving an apostrophe out.</summary>
    private const int LeastTypoUses = 3;

    /// <param name="corpus">Sentences with Penn tags and lemmas.</param>
    /// <param name="vocabulary">More tagged words, whose base forms become known lemmas.</param>
    /// <param name="irregular">Forms that no edit gives, for those that the corpus lacks.</param>
    /// <param name="dictionary">Inflected forms, each with the lemmas that it can have, the likeliest first.</param>
    public static LemmaModel Train(
        IEnumerable<Sentence> corpus,
        IEnumerable<(string Form, string Tag)> vocabulary,
        IEnumerable<(string Form, string Tag, string Lemma)> irregular,
        IEnumerable<(string Form, string Tag, string[] Lemmas)> dictionary
    )
    {
        List<Token> tokens =
        [
            .. corpus.SelectMany(static sentence => sentence.Words).Where(static token => token.Lemma is not null),
        ];
        List<(string Form, string Tag, string[] Lemmas)> listed = [.. dictionary];
        List<Example> examples = ExamplesOf(tokens.Where(static token => !IsTypo(token)));
        RemoveSlips(examples, listed);
        var model = new LemmaModel();
        foreach (Example word in examples.Where(static word => IsBaseForm(word.Tag)))
        {
            model.AddKnownLemma(LemmaModel.ClassOf(word.Tag), word.Lemma);
        }

        foreach ((string form, string tag) in vocabulary.Where(static word => IsBaseForm(word.Tag)))
        {
            model.AddKnownLemma(LemmaModel.ClassOf(tag), form);
        }

        examples.RemoveAll(word => LacksFinalE(word, model));
        foreach (Example word in examples.Where(static word => LemmaContext.Inflects(word.Tag)))
        {
            model.AddKnownLemma(LemmaModel.ClassOf(word.Tag), word.Lemma);
        }

        LearnEdits(model, examples);
        LearnNames(model, examples);
        foreach ((string form, string tag, string[] lemmas) in listed)
        {
            if (!lemmas.Contains(model.LemmaOf(form, tag)))
            {
                model.SetException(form, tag, lemmas[0]);
            }
        }

        foreach ((string form, string tag, string lemma) in irregular)
        {
            model.SetException(form, tag, lemma);
        }

        IEnumerable<Example> habits = ExamplesOf(tokens.Where(IsTypo))
            .Where(static word => word.Count >= LeastTypoUses);
        LearnExceptions(model, habits);
        LearnExceptions(model, examples);
        return model;
    }

    /// <summary>
    /// Each pair of word and tag votes once, with its commonest lemma, so that common irregular words do not swamp the
    /// rules.
    /// </summary>
    private static List<Example> ExamplesOf(IEnumerable<Token> tokens)
    {
        ILookup<(string Form, string Tag), string> lemmasByWord = tokens.ToLookup(
            static token => (WordForm.Normalize(token.Text), token.Tag),
            static token => WordForm.Normalize(token.Lemma!)
        );

        var examples = new List<Example>();
        foreach (IGrouping<(string Form, string Tag), string> lemmas in lemmasByWord)
        {
            (string form, string tag) = lemmas.Key;
            if (!Identifiers.IsIdentifier(form))
            {
                examples.Add(new Example(form, tag, Commonest(lemmas), lemmas.Count()));
            }
        }

        return examples;
    }

    private static bool IsTypo(Token token) => token.Conllu?.Features.Contains("Typo") == true;

    /// <summary>Drops a lemma that is no word, where the dictionary has one for the form, and any of a mark.</summary>
    private static void RemoveSlips(List<Example> examples, List<(string Form, string Tag, string[] Lemmas)> dictionary)
    {
        HashSet<(string, string)> forms = [.. dictionary.Select(static entry => (entry.Form, entry.Tag))];
        HashSet<string> lemmas = [.. dictionary.SelectMany(static entry => entry.Lemmas)];
        bool IsNoWord(Example word) =>
            forms.Contains((word.Form, word.Tag)) && !lemmas.Contains(word.Lemma.ToLowerInvariant());
        bool IsMark(Example word) => word.Tag is ":" or "," or "." or "HYPH";
        examples.RemoveAll(word => word.Lemma != word.Form && (IsNoWord(word) || IsMark(word)));
    }

    /// <summary>A name keeps its capital in any letter case, unless it is an ordinary word too.</summary>
    private static void LearnNames(LemmaModel model, List<Example> examples)
    {
        foreach (Example word in examples.Where(static word => word.Tag == "NNP" && word.Lemma == word.Form))
        {
            string lower = word.Form.ToLowerInvariant();
            bool isCapitalized = char.IsUpper(word.Form[0]) && word.Form.Skip(1).All(char.IsLower);
            bool isOrdinary = model.IsKnownLemma(LemmaModel.Noun, lower) || model.IsKnownLemma(LemmaModel.Verb, lower);
            if (isCapitalized && !isOrdinary && word.Form.Length >= ShortestName)
            {
                model.SetException(lower, word.Tag, word.Lemma);
            }
        }
    }

    private static string Commonest(IEnumerable<string> lemmas) =>
        lemmas.GroupBy(static lemma => lemma).OrderByDescending(static votes => votes.Count()).First().Key;

    /// <summary>
    /// A lemma met once, and only inflected, gives way to a base form that explains the word too: "routed" is "route",
    /// not "rout".
    /// </summary>
    private static bool LacksFinalE(Example word, LemmaModel model) =>
        word.Count == 1
        && LemmaModel.ClassOf(word.Tag) == LemmaModel.Verb
        && !model.IsKnownLemma(LemmaModel.Verb, word.Lemma)
        && model.IsKnownLemma(LemmaModel.Verb, word.Lemma + "e");

    private static bool IsBaseForm(string tag) => tag is "NN" or "VB" or "VBP" or "JJ";

    /// <summary>
    /// A base form that once had another lemma is a slip, and what one letter stood for in one text says nothing of the
    /// next.
    /// </summary>
    private static bool IsTrusted(Example word) =>
        !IsBaseForm(word.Tag)
        || (word.Count > 1 && word.Form.Length > 1)
        || string.Equals(word.Form, word.Lemma, StringComparison.OrdinalIgnoreCase);

    private static void LearnEdits(LemmaModel model, List<Example> examples)
    {
        var votes = new Dictionary<string, List<LemmaEdit>>();
        foreach (Example word in examples)
        {
            LemmaEdit edit = LemmaEdit.Between(word.Form, word.Lemma);
            foreach (string context in LemmaContext.AllOf(word.Form, word.Tag))
            {
                votes.GetOrAdd(context).Add(edit);
            }
        }

        foreach ((string context, List<LemmaEdit> edits) in votes)
        {
            LemmaEdit[] common = [.. RankEdits(context, edits).Take(EditsTried)];
            if (common.Length > 0)
            {
                model.SetEdits(context, common);
            }
        }
    }

    private static IEnumerable<LemmaEdit> RankEdits(string context, List<LemmaEdit> edits)
    {
        // An edit belongs to the contexts that hold all it cuts, so that rare long ones do not crowd the general
        // contexts.
        int longestCut = Math.Max(1, LemmaContext.SuffixOf(context).Length);
        return edits
            .Where(edit => edit.Cut.Length <= longestCut)
            .GroupBy(static edit => edit)
            .Where(static votes => votes.Count() > 1 || IsPlain(votes.Key))
            .OrderByDescending(static votes => votes.Count())
            .Select(static votes => votes.Key);
    }

    /// <summary>Cutting a short ending, and perhaps putting back an "e", is believed after one vote.</summary>
    private static bool IsPlain(LemmaEdit edit) =>
        edit is { Cut.Length: > 0 and <= LongestPlainEnding, Append: "" or "e" };

    private static void LearnExceptions(LemmaModel model, IEnumerable<Example> examples)
    {
        // Lower-case words go first, since the others fall back on their exceptions.
        foreach (Example word in examples.Where(IsTrusted).OrderBy(static word => word.Form.Any(char.IsUpper)))
        {
            if (model.LemmaOf(word.Form, word.Tag) != word.Lemma)
            {
                model.SetException(word.Form, word.Tag, word.Lemma);
            }
        }
    }

    private sealed record Example(string Form, string Tag, string Lemma, int Count);
}
