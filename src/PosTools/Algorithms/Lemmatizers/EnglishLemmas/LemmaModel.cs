using PosTools.Infrastructure.Storage;
using PosTools.Text.Spelling;

namespace PosTools.Algorithms.Lemmatizers.EnglishLemmas;

/// <summary>
/// Finds a word's dictionary form from its tag. The longest known suffix suggests edits, of which one that gives a
/// known lemma is preferred; the words of the corpus and the dictionary that this gets wrong are kept as exceptions.
/// </summary>
internal sealed class LemmaModel
{
    public const string FileKind = "lemmatizer";

    // A word class is the first letter of its Penn tags.
    public const char Noun = 'N';
    public const char Verb = 'V';

    private const int ShortestStem = 3;
    private const int ShortestAcronym = 2;
    private const int DigitsBetweenCommas = 3;

    private static readonly string[] Prefixes = ["re", "un", "de", "pre", "mis", "out", "over", "under"];

    /// <summary>Lemmas by tag and form, as in "VBD saw".</summary>
    private readonly Dictionary<string, string> exceptions = [];

    /// <summary>For each <see cref="LemmaContext"/>, its edits from the commonest down.</summary>
    private readonly Dictionary<string, LemmaEdit[]> edits = [];

    /// <summary>Each has its word class before it, as in "Vsee".</summary>
    private HashSet<string> knownLemmas = [];

    public static char ClassOf(string tag) => tag[0];

    public static LemmaModel Read(ModelReader reader)
    {
        var model = new LemmaModel();
        model.knownLemmas = new HashSet<string>(reader.Texts());
        foreach ((string key, string lemma) in reader.List(() => ReadException(reader)))
        {
            model.exceptions[key] = lemma;
        }

        foreach ((string context, LemmaEdit[] contextEdits) in reader.List(() => ReadContext(reader)))
        {
            model.edits[context] = contextEdits;
        }

        return model;
    }

    public void Save(string path) => ModelFile.Save(path, FileKind, Write);

    public void AddKnownLemma(char wordClass, string lemma) => knownLemmas.Add(wordClass + lemma);

    public void SetEdits(string context, LemmaEdit[] commonestFirst) => edits[context] = commonestFirst;

    public void SetException(string form, string tag, string lemma) => exceptions[ExceptionKey(form, tag)] = lemma;

    public bool IsKnownLemma(char wordClass, string lemma) => knownLemmas.Contains(wordClass + lemma);

    public string LemmaOf(string word, string pennTag)
    {
        string form = WordForm.Normalize(word);
        if (Identifiers.IsIdentifier(form))
        {
            return word;
        }

        // The treebanks write numbers without their commas.
        if (pennTag == "CD" && IsGroupedNumber(form))
        {
            return form.Replace(",", string.Empty);
        }

        string? exception = ExceptionFor(form, pennTag);
        bool isName = pennTag is "NNP" or "NNPS";
        string lowerCase = form.ToLowerInvariant();
        if (exception is null && !isName && lowerCase != form)
        {
            exception = ExceptionFor(lowerCase, pennTag);
        }

        return exception ?? ByRule(form, pennTag);
    }

    private static string ExceptionKey(string form, string tag) => tag + " " + form;

    private static bool IsGroupedNumber(string form)
    {
        if (!form.All(static c => char.IsDigit(c) || c is ',' or '.'))
        {
            return false;
        }

        string wholePart = form.Split('.')[0];
        return wholePart.Split(',').Skip(1).All(static group => group.Length == DigitsBetweenCommas);
    }

    private static bool IsPluralAcronym(string form, string tag)
    {
        int last = form.Length - 1;
        bool isPlural = tag is "NNS" or "NNPS";
        return isPlural && last >= ShortestAcronym && form[last] == 's' && form.Take(last).All(char.IsUpper);
    }

    private static (string Key, string Lemma) ReadException(ModelReader reader)
    {
        string key = reader.Text();
        string lemma = reader.Text();
        return (key, lemma);
    }

    private static (string Context, LemmaEdit[] Edits) ReadContext(ModelReader reader)
    {
        string context = reader.Text();
        LemmaEdit[] contextEdits = [.. reader.List(() => LemmaEdit.Read(reader))];
        return (context, contextEdits);
    }

    private void Write(ModelWriter writer)
    {
        writer.Texts(knownLemmas);
        writer.List(exceptions, exception =>
        {
            writer.Text(exception.Key);
            writer.Text(exception.Value);
        });
        writer.List(edits, context =>
        {
            writer.Text(context.Key);
            writer.List(context.Value, edit => edit.Write(writer));
        });
    }

    private string? ExceptionFor(string form, string tag) => exceptions.GetValueOrDefault(ExceptionKey(form, tag));

    private string ByRule(string form, string tag)
    {
        if (IsPluralAcronym(form, tag))
        {
            return form.Substring(0, form.Length - 1);
        }

        if (!LemmaContext.Inflects(tag))
        {
            return Guesses(form, tag).FirstOrDefault() ?? form;
        }

        string plain = tag == "NNPS" ? form : form.ToLowerInvariant();

        // Not a list: the first guess is mostly right, and the most general context has hundreds.
        IEnumerable<string> guesses = Guesses(plain, tag);
        string? known = FirstKnown(guesses, plain, ClassOf(tag))
            ?? BehindPrefix(plain, tag)
            ?? FirstKnown(guesses, plain, Noun);
        if (known is not null)
        {
            return known;
        }

        // Without a known lemma, capitals are more likely an acronym ("DNS") than a plural.
        if (ClassOf(tag) == Noun && form.All(char.IsUpper))
        {
            return form;
        }

        // A known base form is its own lemma.
        if (tag == "NNS" && IsKnownLemma(Noun, plain))
        {
            return plain;
        }

        return guesses.FirstOrDefault() ?? plain;
    }

    /// <summary>What each edit that fits makes of the word, the likeliest first.</summary>
    private IEnumerable<string> Guesses(string form, string tag)
    {
        bool keepsCase = tag == "NNPS";
        foreach (string context in LemmaContext.AllOf(form, tag))
        {
            edits.TryGetValue(context, out LemmaEdit[]? contextEdits);
            foreach (LemmaEdit edit in contextEdits ?? [])
            {
                if (!(keepsCase && edit.LowersCase) && edit.Apply(form) is { } guess)
                {
                    yield return guess;
                }
            }
        }
    }

    private string? FirstKnown(IEnumerable<string> guesses, string form, char wordClass) =>
        guesses.FirstOrDefault(guess => guess != form && IsKnownInAnyCase(wordClass, guess));

    private bool IsKnownInAnyCase(char wordClass, string lemma) =>
        IsKnownLemma(wordClass, lemma) || IsKnownLemma(wordClass, lemma.ToLowerInvariant());

    /// <summary>A verb inflects as it does without its prefix: "reran", "overwrote".</summary>
    private string? BehindPrefix(string form, string tag)
    {
        if (ClassOf(tag) != Verb)
        {
            return null;
        }

        foreach (string prefix in Prefixes)
        {
            if (form.Length < prefix.Length + ShortestStem || !form.StartsWith(prefix, StringComparison.Ordinal))
            {
                continue;
            }

            string stem = form.Substring(prefix.Length);
            string? lemma = ExceptionFor(stem, tag) ?? FirstKnown(Guesses(stem, tag), stem, Verb);
            if (lemma is not null)
            {
                return prefix + lemma;
            }
        }

        return null;
    }
}
