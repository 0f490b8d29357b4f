using PosTools.Ground.Storage;
using PosTools.Words.Spelling;
using PosTools.Words.Splitting;

namespace PosTools.Algorithms.Lemmas;

/// <summary>
/// Finds a word's dictionary form from its tag. The longest known suffix suggests edits, of which one that gives a known
/// lemma is preferred; the training words that this gets wrong are kept as exceptions.
/// </summary>
internal sealed class LemmaModel
{
    public const string FileKind = "lemmatizer";

    private const int LongestSuffix = 6;
    private const int ShortestStem = 3;

    private static readonly string[] Prefixes = ["re", "un", "de", "pre", "mis", "out", "over", "under"];

    /// <summary>Lemmas by tag and form, as in "VBD saw".</summary>
    public Dictionary<string, string> Exceptions { get; } = [];

    /// <summary>For each of <see cref="Contexts"/>, its edits from the commonest down.</summary>
    public Dictionary<string, LemmaEdit[]> Edits { get; } = [];

    /// <summary>Each has the first letter of its tag before it, as in "Vsee".</summary>
    public HashSet<string> KnownLemmas { get; } = [];

    /// <summary>Paths, commands, addresses and codes are names for things, and have no dictionary form.</summary>
    public static bool IsIdentifier(string form)
    {
        bool hasLetter = false,
            hasMark = false;
        for (int i = 0; i < form.Length; i++)
        {
            char c = form[i];
            hasLetter |= char.IsLetter(c);
            hasMark |=
                char.IsDigit(c)
                || c is '\\' or '_' or '@' or '$' or '%' or ':' or '#'
                || (c == '-' && i == 0)
                || (i > 0 && char.IsUpper(c) && char.IsLower(form[i - 1]))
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

        // The treebanks write numbers without their commas.
        if (
            pennTag == "CD"
            && form.All(static c => char.IsDigit(c) || c is ',' or '.')
            && form.Split('.')[0].Split(',').Skip(1).All(static group => group.Length == 3)
        )
        {
            return form.Replace(",", string.Empty);
        }

        bool isName = pennTag is "NNP" or "NNPS";
        return Exceptions.GetValueOrDefault(pennTag + " " + form)
            ?? (isName ? null : Exceptions.GetValueOrDefault(pennTag + " " + form.ToLowerInvariant()))
            ?? ByRule(form, pennTag);
    }

    public void Save(string path) => ModelFile.Save(path, FileKind, writer =>
        {
            writer.Texts(KnownLemmas);
            writer.List(Exceptions, entry => Array.ForEach([entry.Key, entry.Value], writer.Text));
            writer.List(Edits, context =>
            {
                writer.Text(context.Key);
                writer.List(context.Value, edit => edit.Write(writer));
            });
        });

    public static LemmaModel Read(ModelReader reader)
    {
        var model = new LemmaModel();
        model.KnownLemmas.UnionWith(reader.Texts());
        reader.List(() => model.Exceptions[reader.Text()] = reader.Text());
        reader.List(() => model.Edits[reader.Text()] = [.. reader.List(() => LemmaEdit.Read(reader))]);
        return model;
    }

    public static bool Inflects(string tag) =>
        tag is "NNS" or "NNPS" or "VBD" or "VBG" or "VBN" or "VBZ" or "JJR" or "JJS" or "RBR" or "RBS";

    /// <summary>From the most specific to the most general. Common words are lower-cased first, so that all cases share their rules.</summary>
    public static IEnumerable<string> Contexts(string form, string tag)
    {
        string casing =
            !form.Any(char.IsUpper) ? "x"
            : form.Any(char.IsLower) ? "Xx"
            : "X";
        for (
            int length = Inflects(tag) && casing == "x" || tag == "NNPS" ? Math.Min(LongestSuffix, form.Length) : 0;
            length >= 0;
            length--
        )
        {
            yield return $"{tag} {casing} {WordForm.Suffix(form, length)}";
        }
    }

    private static bool IsPluralAcronym(string form, string tag) =>
        tag is "NNS" or "NNPS"
        && form.Length > 2
        && form[form.Length - 1] == 's'
        && form.Take(form.Length - 1).All(char.IsUpper);

    private string ByRule(string form, string tag)
    {
        if (IsPluralAcronym(form, tag))
        {
            return form.Substring(0, form.Length - 1);
        }

        if (!Inflects(tag))
        {
            return Guesses(form, tag).FirstOrDefault() ?? form;
        }

        // Without a known lemma, capitals are more likely an acronym ("DNS") than a plural, and a known base form is its own lemma.
        string plain = tag == "NNPS" ? form : form.ToLowerInvariant();
        List<string> guesses = [.. Guesses(plain, tag)];
        return Known(guesses, plain, tag[0])
            ?? BehindPrefix(plain, tag)
            ?? Known(guesses, plain, 'N')
            ?? (tag[0] == 'N' && form.All(char.IsUpper) ? form : null)
            ?? (KnownLemmas.Contains("N" + plain) && tag == "NNS" ? plain : null)
            ?? guesses.FirstOrDefault()
            ?? plain;
    }

    private IEnumerable<string> Guesses(string form, string tag) =>
        Contexts(form, tag)
            .SelectMany(context => Edits.GetValueOrDefault(context) ?? [])
            .Select(edit => edit.Apply(form))
            .OfType<string>();

    private string? Known(IEnumerable<string> guesses, string form, char wordClass) =>
        guesses.FirstOrDefault(guess => guess != form && KnownLemmas.Contains(wordClass + guess));

    /// <summary>A verb inflects as it does without its prefix: "reran", "overwrote".</summary>
    private string? BehindPrefix(string form, string tag) =>
        (
            from prefix in Prefixes
            where
                tag[0] == 'V'
                && form.Length >= prefix.Length + ShortestStem
                && form.StartsWith(prefix, StringComparison.Ordinal)
            let stem = form.Substring(prefix.Length)
            let lemma = Exceptions.GetValueOrDefault(tag + " " + stem) ?? Known(Guesses(stem, tag), stem, 'V')
            where lemma is not null
            select prefix + lemma
        ).FirstOrDefault();
}
