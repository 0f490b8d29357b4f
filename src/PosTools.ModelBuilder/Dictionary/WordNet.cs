using System.Globalization;
using PosTools.ModelBuilder.Sources;

namespace PosTools.ModelBuilder.Dictionary;

/// <summary>Princeton's WordNet 3.0, as far as it tells which words exist, in which classes and forms.</summary>
internal sealed class WordNet
{
    private const string FolderVariable = "WNSEARCHDIR";
    private const string DebianFolder = "/usr/share/wordnet";
    private const int ShortestLemma = 3;

    /// <summary>A longer adjective takes "more" and "most".</summary>
    private const int LongestCompared = 6;

    /// <summary>Each class, the name of its files, and its digit in a sense key.</summary>
    private static readonly (WordClasses Class, string File, char Digit)[] Parts =
    [
        (WordClasses.Noun, "noun", '1'),
        (WordClasses.Verb, "verb", '2'),
        (WordClasses.Adjective, "adj", '3'),
        (WordClasses.Adverb, "adv", '4'),
    ];

    private readonly string folder = Environment.GetEnvironmentVariable(FolderVariable) ?? DebianFolder;
    private readonly Dictionary<(WordClasses Class, string Lemma), int> weights = [];
    private readonly Dictionary<WordClasses, ILookup<string, string>> irregular = [];
    private readonly Dictionary<string, WordClasses> spellings = [];

    public WordNet()
    {
        if (!File.Exists(Path.Combine(folder, "data.verb")))
        {
            throw new PosToolsException(
                $"WordNet 3.0 is not in '{folder}'. "
                    + $"Install Debian's wordnet-base, or name its folder in {FolderVariable}."
            );
        }

        foreach ((WordClasses wordClass, string file, _) in Parts)
        {
            // The licence's lines start with a space.
            IEnumerable<string> entries = Lines("data." + file).Where(static line => line[0] != ' ');
            Synsets.AddRange(entries.Select(line => Synset.Parse(line, wordClass)));
            IEnumerable<string[]> exceptions = Lines(file + ".exc").Select(static line => line.Split(' '));

            // A line is a form, and then each lemma that it can have.
            irregular[wordClass] = exceptions
                .SelectMany(static words => words.Skip(1), static (words, lemma) => (Form: words[0], Lemma: lemma))
                .ToLookup(static pair => pair.Lemma, static pair => pair.Form);
        }

        Synsets.ForEach(AddSenses);
        AddUses();
        foreach ((WordClasses wordClass, string lemma) in weights.Keys)
        {
            AddSpellings(wordClass, lemma);
        }
    }

    public List<Synset> Synsets { get; } = [];

    /// <summary>Every form of every single word, in lower case.</summary>
    public IReadOnlyDictionary<string, WordClasses> Spellings => spellings;

    public WordClasses ClassesOf(string word) => spellings.GetValueOrDefault(word.ToLowerInvariant());

    /// <summary>Whether a spelling is both a noun and a verb, either in their base forms or with "-s".</summary>
    public bool IsNounAndVerb(string word) =>
        ClassesOf(word).HasFlag(WordClasses.Noun | WordClasses.Verb)
        || ClassesOf(word).HasFlag(WordClasses.Plural | WordClasses.ThirdPerson);

    /// <summary>The common words of a class.</summary>
    public IEnumerable<string> Lemmas(WordClasses wordClass) =>
        weights.Keys.Where(key => key.Class == wordClass).Select(static key => key.Lemma);

    /// <summary>
    /// A lemma's senses in a class, plus its uses in WordNet's own corpus; 0 if it is not in the class.
    /// </summary>
    public int WeightOf(WordClasses wordClass, string lemma) => weights.GetValueOrDefault((wordClass, lemma));

    /// <summary>The forms that WordNet lists because no rule gives them.</summary>
    public IEnumerable<string> IrregularForms(WordClasses wordClass, string lemma) => irregular[wordClass][lemma];

    /// <summary>A lemma's forms for a Penn tag. The two past forms of a strong verb are not told apart.</summary>
    public string[] Inflect(string lemma, string tag)
    {
        IEnumerable<string> verbForms = IrregularForms(WordClasses.Verb, lemma);
        IEnumerable<string> adjectiveForms = IrregularForms(WordClasses.Adjective, lemma);
        IEnumerable<string> listed = tag switch
        {
            "NNS" => IrregularForms(WordClasses.Noun, lemma),
            "VBZ" => verbForms.Where(static form => Ends(form, "s")),
            "VBG" => verbForms.Where(static form => Ends(form, "ing")),
            "VBD" or "VBN" => verbForms.Where(static form => !Ends(form, "s") && !Ends(form, "ing")),
            "JJR" => adjectiveForms.Where(static form => !Ends(form, "st")),
            "JJS" => adjectiveForms.Where(static form => Ends(form, "st")),
            _ => [],
        };

        // "Cut" doubles its letter in "cutting" and lists no past, because that is "cut" again.
        bool keepsItsForm = tag is "VBD" or "VBN" && verbForms.Contains(lemma + lemma[^1] + "ing");
        string regular = keepsItsForm ? lemma : Inflection.For(lemma, tag);
        return [.. listed.DefaultIfEmpty(regular)];
    }

    private static bool Ends(string form, string ending) => form.EndsWith(ending, StringComparison.Ordinal);

    private static (string Tag, WordClasses Class)[] FormsOf(WordClasses wordClass, string lemma) =>
        wordClass switch
        {
            WordClasses.Noun => [("NNS", WordClasses.Plural)],
            WordClasses.Verb =>
            [
                ("VBZ", WordClasses.ThirdPerson),
                ("VBD", WordClasses.Past),
                ("VBG", WordClasses.Gerund),
            ],
            WordClasses.Adjective when lemma.Length <= LongestCompared =>
            [
                ("JJR", WordClasses.Compared),
                ("JJS", WordClasses.Compared),
            ],
            _ => [],
        };

    private IEnumerable<string> Lines(string file) => File.ReadLines(Path.Combine(folder, file));

    private void AddSenses(Synset synset)
    {
        foreach (string word in synset.Words.Where(static word => word.Length >= ShortestLemma))
        {
            if (word.All(char.IsAsciiLetterLower))
            {
                weights[(synset.Class, word)] = WeightOf(synset.Class, word) + 1;
            }
            else if (word.All(char.IsAsciiLetter))
            {
                Mark(word.ToLowerInvariant(), synset.Class == WordClasses.Noun ? WordClasses.Name : synset.Class);
            }
        }
    }

    /// <summary>A line is a sense key such as "book%2:41:00::", the sense's number, and how often it was met.</summary>
    private void AddUses()
    {
        foreach (string[] fields in Lines("cntlist.rev").Select(static line => line.Split(' ')))
        {
            string[] key = fields[0].Split('%');

            // The fifth digit is for an adjective that stands near another.
            char digit = key[1][0] == '5' ? '3' : key[1][0];
            WordClasses wordClass = Array.Find(Parts, part => part.Digit == digit).Class;
            if (weights.ContainsKey((wordClass, key[0])))
            {
                weights[(wordClass, key[0])] += int.Parse(fields[2], CultureInfo.InvariantCulture);
            }
        }
    }

    private void AddSpellings(WordClasses wordClass, string lemma)
    {
        int asNoun = WeightOf(WordClasses.Noun, lemma);
        bool isMostlyVerb = wordClass == WordClasses.Noun && WeightOf(WordClasses.Verb, lemma) > asNoun;
        WordClasses leaning = isMostlyVerb ? WordClasses.MostlyVerb : WordClasses.None;
        Mark(lemma, wordClass | leaning);
        foreach ((string tag, WordClasses formClass) in FormsOf(wordClass, lemma))
        {
            Array.ForEach(Inflect(lemma, tag), form => Mark(form, formClass | leaning));
        }
    }

    private void Mark(string spelling, WordClasses classes) =>
        spellings[spelling] = spellings.GetValueOrDefault(spelling) | classes;
}
