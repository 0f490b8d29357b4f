using PosTools.Infrastructure.Storage;
using PosTools.Learning.Linear;
using PosTools.Learning.Training;
using PosTools.Text.Kinds;

namespace PosTools.Algorithms.Lemmatizers.TreebankLemmas;

/// <summary>
/// Lemmas in any language. A word that the treebank has takes its commonest lemma there. For any other, a perceptron
/// ranks what the treebank's edits make of it.
/// </summary>
internal sealed class TreebankLemmatizer
{
    private const float Margin = 40;
    private const int LongestWord = 64;

    /// <summary>An edit that changes a word's start is believed once this many words have had it.</summary>
    private const int LeastWordsForStartEdit = 3;

    private const string AnyFeatures = "";

    /// <summary>Those with features are only the ones that differ from the word's usual lemma.</summary>
    private readonly Dictionary<AnalysedWord, string> lemmas;
    private readonly EditChoices choices;

    /// <summary>For each lemma, its tag with each word that has it.</summary>
    private readonly ILookup<string, AnalysedWord> wordsOfLemma;
    private FeatureWeights weights = FeatureWeights.From([], smallest: 0);

    private TreebankLemmatizer(Dictionary<AnalysedWord, string> lemmas, AffixEdit[] edits)
    {
        this.lemmas = lemmas;
        choices = new EditChoices(edits);
        wordsOfLemma = lemmas.ToLookup(static word => word.Value, static word => word.Key);
    }

    public static TreebankLemmatizer Read(ModelReader reader)
    {
        var lemmas = new Dictionary<AnalysedWord, string>();
        foreach (string[] row in reader.List(reader.Texts))
        {
            reader.Require(row.Length == 4, "a lemma's row has the wrong length");
            lemmas[new AnalysedWord(Form: row[0], Tag: row[1], Features: row[2])] = row[3];
        }

        AffixEdit[] edits = [.. reader.List(() => AffixEdit.Read(reader))];
        return new TreebankLemmatizer(lemmas, edits) { weights = FeatureWeights.Read(reader, classCount: 1) };
    }

    public static TreebankLemmatizer Train(IEnumerable<Sentence> corpus, ITrainingOptions options)
    {
        ILookup<AnalysedWord, string> seen = corpus
            .SelectMany(static sentence => sentence.Words)
            .Where(static token => token.Lemma is not null && token.Text.Length <= LongestWord)
            .ToLookup(AnalysedWord.Of, static token => token.Lemma!);
        List<(AnalysedWord Word, string Lemma)> examples = [.. seen.Select(static uses => (uses.Key, Commonest(uses)))];

        var model = new TreebankLemmatizer(TableOf(seen), EditsOf(examples));
        var ranker = new Ranker();
        examples.ForEach(example => model.AddChoice(ranker, example.Word, example.Lemma));
        model.weights = ranker.Train(Margin, options.Seed, options.Cancellation);
        return model;
    }

    public void Write(ModelWriter writer)
    {
        writer.List(lemmas, word => writer.Texts([word.Key.Form, word.Key.Tag, word.Key.Features, word.Value]));
        writer.List(choices.Edits, edit => edit.Write(writer));
        weights.Write(writer);
    }

    public string LemmaOf(Token token)
    {
        var word = AnalysedWord.Of(token);
        if ((Listed(word) ?? Listed(word with { Form = word.Form.ToLowerInvariant() })) is { } listed)
        {
            return listed;
        }

        bool inflects = token.Kind is WordKinds.Word or WordKinds.Code && word.Form.Length <= LongestWord;
        return inflects ? BestEdit(word) : token.Text;
    }

    private static string Commonest(IEnumerable<string> lemmas) =>
        lemmas.GroupBy(static lemma => lemma).OrderByDescending(static votes => votes.Count()).First().Key;

    private static Dictionary<AnalysedWord, string> TableOf(ILookup<AnalysedWord, string> seen)
    {
        var table = new Dictionary<AnalysedWord, string>();
        foreach (var readings in seen.GroupBy(static uses => uses.Key with { Features = AnyFeatures }))
        {
            string usual = Commonest(readings.SelectMany(static uses => uses));
            table[readings.Key] = usual;
            foreach (IGrouping<AnalysedWord, string> uses in readings.Where(uses => Commonest(uses) != usual))
            {
                table[uses.Key] = Commonest(uses);
            }
        }

        return table;
    }

    private static AffixEdit[] EditsOf(List<(AnalysedWord Word, string Lemma)> examples)
    {
        static bool IsBelieved(IGrouping<AffixEdit, AffixEdit> votes)
        {
            bool changesStart = votes.Key.CutStart.Length + votes.Key.NewStart.Length > 0;
            bool fitsAnyWord = votes.Key.CutEnd.Length == 0;
            return !(changesStart || fitsAnyWord) || votes.Count() >= LeastWordsForStartEdit;
        }

        return
        [
            .. examples
                .Select(static example => AffixEdit.Between(example.Word.Form, example.Lemma))
                .OfType<AffixEdit>()
                .Select(static edit => edit with { LowersCase = false })
                .GroupBy(static edit => edit)
                .Where(IsBelieved)
                .Select(static votes => votes.Key)
                .Prepend(AffixEdit.None)
                .Distinct(),
        ];
    }

    private string? Listed(AnalysedWord word) =>
        lemmas.GetValueOrDefault(word) ?? lemmas.GetValueOrDefault(word with { Features = AnyFeatures });

    private string BestEdit(AnalysedWord word)
    {
        var features = new FeatureList();
        string best = word.Form;
        float bestScore = float.NegativeInfinity;
        foreach ((AffixEdit edit, string lemma) in choices.For(word.Form))
        {
            EditChoices.Describe(word, edit, lemma, IsKnown(lemma, word), features);
            float score = Ranker.Score(weights, features);
            if (score > bestScore)
            {
                best = lemma;
                bestScore = score;
            }
        }

        return best;
    }

    /// <summary>A word does not vouch for its own lemma, as in use it will be one that the treebank lacks.</summary>
    private (bool WithTag, bool AtAll) IsKnown(string lemma, AnalysedWord word)
    {
        bool IsItself(AnalysedWord other) =>
            other.Tag == word.Tag && other.Form.Equals(word.Form, StringComparison.OrdinalIgnoreCase);
        IEnumerable<AnalysedWord> others = wordsOfLemma[lemma].Where(other => !IsItself(other));
        return (others.Any(other => other.Tag == word.Tag), others.Any());
    }

    private void AddChoice(Ranker ranker, AnalysedWord word, string rightLemma)
    {
        var features = new FeatureList();
        var candidates = new List<uint[]>();
        int right = -1;
        foreach ((AffixEdit edit, string lemma) in choices.For(word.Form))
        {
            right = lemma == rightLemma ? candidates.Count : right;
            EditChoices.Describe(word, edit, lemma, IsKnown(lemma, word), features);
            candidates.Add(features.ToArray());
        }

        if (right >= 0)
        {
            ranker.Add([.. candidates], right);
        }
    }
}
