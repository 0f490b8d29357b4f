namespace PosTools;

/// <summary>
/// Finds a word's dictionary form from its tag. The longest known suffix suggests edits, of which one that gives a known
/// lemma is preferred; the training words that this gets wrong are kept as exceptions.
/// </summary>
internal sealed class Lemmatizer
{
    public const string FileKind = "lemmatizer";
    public const string FileName = "lemmas.posmodel";

    private const int LongestSuffix = 6;
    private const int EditsTried = 3;

    private static readonly Lazy<Lemmatizer> BuiltIn = new(static () => Read(ModelFile.OpenEmbedded(FileName, FileKind)));

    private readonly Dictionary<string, string> exceptions = [];
    private readonly Dictionary<string, LemmaEdit[]> edits = [];
    private readonly HashSet<string> knownLemmas = [];

    public static Lemmatizer Default => BuiltIn.Value;

    public static Lemmatizer Train(IEnumerable<Sentence> corpus)
    {
        // Each pair of word and tag votes once, with its commonest lemma, so that common irregular words do not swamp the rules.
        var words = corpus.SelectMany(static sentence => sentence.Words).Where(static token => token.Lemma is not null && token.Conllu?.Features.Contains("Typo") != true)
            .GroupBy(static token => (Form: WordForm.Normalize(token.Text), token.Tag), static token => WordForm.Normalize(token.Lemma!))
            .Where(static word => !IsIdentifier(word.Key.Form))
            .Select(static word => (word.Key.Form, word.Key.Tag, Lemma: word.GroupBy(static lemma => lemma).OrderByDescending(static lemma => lemma.Count()).First().Key)).ToList();
        var model = new Lemmatizer();
        model.knownLemmas.UnionWith(words.Where(static word => Inflects(word.Tag) || word.Tag is "NN" or "VB" or "VBP" or "JJ").Select(static word => word.Tag[0] + word.Lemma));
        foreach (var context in words.SelectMany(static word => Contexts(word.Form, word.Tag).Select(key => (Key: key, Edit: LemmaEdit.Between(word.Form, word.Lemma)))).GroupBy(static vote => vote.Key, static vote => vote.Edit))
        {
            // An edit must leave a letter of its suffix, or "ging" would cut "pinging" as it does "logging".
            int longestCut = Math.Max(1, context.Key.Split(' ').Last().Length - 1);
            LemmaEdit[] common = [.. context.Where(edit => edit.Cut <= longestCut).GroupBy(static edit => edit).Where(static edit => edit.Count() > 1 || edit.Key is { Cut: > 0 and <= 4, Append: "" or "e" }).OrderByDescending(static edit => edit.Count()).Take(EditsTried).Select(static edit => edit.Key)];
            _ = common.Length > 0 && model.edits.TryAdd(context.Key, common);
        }

        // Lower-case words go first, since the others fall back on their exceptions.
        foreach ((string form, string tag, string lemma) in words.OrderBy(static word => word.Form.Any(char.IsUpper)).Where(word => model.LemmaOf(word.Form, word.Tag) != word.Lemma))
        {
            model.exceptions[tag + " " + form] = lemma;
        }

        return model;
    }

    /// <summary>Paths, commands, addresses and codes are names for things, and have no dictionary form.</summary>
    public static bool IsIdentifier(string form)
    {
        bool hasLetter = false, hasMark = false;
        for (int i = 0; i < form.Length; i++)
        {
            char c = form[i];
            hasLetter |= char.IsLetter(c);
            hasMark |= char.IsDigit(c) || c is '\\' or '_' or '@' or '$' or '%' or ':' or '#' || (c == '-' && i == 0) || (i > 0 && char.IsUpper(c) && char.IsLower(form[i - 1]))
                || (c is '.' or '/' && (i == 0 || (i + 2 < form.Length && char.IsLetter(form[i + 2]))));
        }

        return hasLetter && (hasMark || (form.IndexOf('-') > 0 && Compounds.IsCommand(new TextSlice(form))));
    }

    public string LemmaOf(string word, string pennTag)
    {
        string form = WordForm.Normalize(word);
        if (IsIdentifier(form))
        {
            return word;
        }

        bool isName = pennTag is "NNP" or "NNPS";
        return exceptions.GetValueOrDefault(pennTag + " " + form) ?? (isName ? null : exceptions.GetValueOrDefault(pennTag + " " + form.ToLowerInvariant())) ?? ByRule(form, pennTag);
    }

    public void Save(string path) => ModelFile.Save(path, FileKind, writer =>
    {
        writer.Texts(knownLemmas);
        writer.List(exceptions, entry => Array.ForEach([entry.Key, entry.Value], writer.Text));
        writer.List(edits, context =>
        {
            writer.Text(context.Key);
            writer.List(context.Value, edit => edit.Write(writer));
        });
    });

    private static Lemmatizer Read(ModelReader reader)
    {
        var model = new Lemmatizer();
        model.knownLemmas.UnionWith(reader.Texts());
        reader.List(() => model.exceptions[reader.Text()] = reader.Text());
        reader.List(() => model.edits[reader.Text()] = [.. reader.List(() => LemmaEdit.Read(reader))]);
        return model;
    }

    private static bool Inflects(string tag) => tag is "NNS" or "NNPS" or "VBD" or "VBG" or "VBN" or "VBZ" or "JJR" or "JJS" or "RBR" or "RBS";

    /// <summary>From the most specific to the most general. Common words are lower-cased first, so that all cases share their rules.</summary>
    private static IEnumerable<string> Contexts(string form, string tag)
    {
        string casing = !form.Any(char.IsUpper) ? "x" : form.Any(char.IsLower) ? "Xx" : "X";
        for (int length = Inflects(tag) && casing == "x" || tag == "NNPS" ? Math.Min(LongestSuffix, form.Length) : 0; length >= 0; length--)
        {
            yield return $"{tag} {casing} {WordForm.Suffix(form, length)}";
        }
    }

    private string ByRule(string form, string tag)
    {
        form = Inflects(tag) && tag != "NNPS" ? form.ToLowerInvariant() : form;
        List<string> guesses = [.. Contexts(form, tag).SelectMany(context => edits.GetValueOrDefault(context) ?? []).Select(edit => edit.Apply(form)).OfType<string>()];
        string? Known(char wordClass) => guesses.Find(guess => guess != form && knownLemmas.Contains(wordClass + guess));
        return (Inflects(tag) ? Known(tag[0]) ?? Known('N') : null) ?? guesses.FirstOrDefault() ?? form;
    }
}
