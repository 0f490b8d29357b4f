using PosTools.Infrastructure.Numerics;
using PosTools.Text.Spelling;

namespace PosTools.Learning.Linear;

/// <summary>
/// The feature templates of the linear taggers. They read spelling and neighbours only, and know no language.
/// Saved models depend on each template's number and meaning.
/// </summary>
internal sealed class WordFeatures
{
    /// <summary>How far the templates look beyond the ends of the sentence.</summary>
    private const int Padding = 2;
    private const int EndingLength = 3;
    private const int LongestCut = 3;
    private const int ShortestStem = 3;

    /// <summary>The template for a cut of one letter; those for the longer cuts follow it.</summary>
    private const int FirstStemTemplate = 34;

    private const string Quote = "\"";

    /// <summary>What every emoticon is simplified to.</summary>
    private const string Emoticon = ":)";

    private readonly Atom[] words;
    private readonly Atom[] shapes;
    private readonly Atom[] classes;
    private readonly Atom[] endings;
    private readonly bool[] isSecondOfPair;
    private readonly AmbiguityClasses lexicon;
    private readonly Atom casing;

    public WordFeatures(string[] forms, AmbiguityClasses lexicon)
    {
        this.lexicon = lexicon;
        words = CollectionHelpers.Filled(forms.Length + (2 * Padding), Atom.Edge);
        shapes = [.. words];
        classes = [.. words];
        endings = [.. words];
        isSecondOfPair = new bool[forms.Length];
        int capitalised = 0;
        int lowerCase = 0;
        bool isInQuotes = false;
        for (int position = 0; position < forms.Length; position++)
        {
            string word = WordForm.Simplify(forms[position]);
            string shape = WordForm.Shape(word == Emoticon ? word : forms[position]);
            int i = position + Padding;
            words[i] = word;
            shapes[i] = shape;
            classes[i] = lexicon[word];
            endings[i] = WordForm.Suffix(word, EndingLength);
            capitalised += shape.StartsWith("X", StringComparison.Ordinal) ? 1 : 0;
            lowerCase += shape.StartsWith("x", StringComparison.Ordinal) ? 1 : 0;
            if (word == Quote)
            {
                isSecondOfPair[position] = isInQuotes;
                isInQuotes = !isInQuotes;
            }
        }

        casing = CasingOf(capitalised, lowerCase);
    }

    /// <summary>Adds the features that do not depend on other words' tags.</summary>
    public void AddSpellingAndNeighbours(int position, FeatureList features)
    {
        int i = position + Padding;
        string word = words[i].Text!;
        features.Add(1, "bias", Atom.Of(true));
        features.Add(2, "word", words[i]);
        features.Add(3, "word and shape", words[i], shapes[i]);
        features.Add(4, "usual tags", classes[i]);
        features.Add(5, "usual tags and shape", classes[i], shapes[i]);
        features.Add(6, "shape and sentence casing", shapes[i], casing);
        features.Add(7, "shape and starts sentence", shapes[i], Atom.Of(position == 0));
        features.Add(8, "last letter and shape", WordForm.Suffix(word, 1), shapes[i]);
        features.Add(9, "last 2 letters", WordForm.Suffix(word, 2));
        features.Add(10, "last 3 letters", endings[i]);
        features.Add(11, "last 4 letters", WordForm.Suffix(word, 4));
        features.Add(12, "first letter", WordForm.Prefix(word, 1));
        features.Add(13, "first 2 letters", WordForm.Prefix(word, 2));
        features.Add(14, "first 3 letters", WordForm.Prefix(word, 3));
        features.Add(15, "first 4 letters", WordForm.Prefix(word, 4));
        features.Add(16, "previous word", words[i - 1]);
        features.Add(17, "next word", words[i + 1]);
        features.Add(18, "word two back", words[i - 2]);
        features.Add(19, "word two ahead", words[i + 2]);
        features.Add(20, "previous word and word", words[i - 1], words[i]);
        features.Add(21, "word and next word", words[i], words[i + 1]);
        features.Add(22, "previous shape and shape", shapes[i - 1], shapes[i]);
        features.Add(23, "shape and next shape", shapes[i], shapes[i + 1]);
        features.Add(24, "next word's usual tags", classes[i + 1]);
        features.Add(25, "usual tags of word and next", classes[i], classes[i + 1]);
        features.Add(26, "usual tags of next two", classes[i + 1], classes[i + 2]);
        features.Add(27, "word and next word's usual tags", words[i], classes[i + 1]);
        features.Add(28, "previous word and usual tags", words[i - 1], classes[i]);
        features.Add(29, "usual tags and next word", classes[i], words[i + 1]);
        features.Add(30, "previous word's ending", endings[i - 1]);
        features.Add(31, "next word's ending", endings[i + 1]);
        features.Add(32, "usual tags of previous two", classes[i - 2], classes[i - 1]);
        features.Add(33, "usual tags and sentence casing", classes[i], casing);

        // An unseen form of a known stem: "reboots" from "reboot".
        for (int cut = 1; cut <= LongestCut && word.Length - cut >= ShortestStem; cut++)
        {
            uint template = (uint)(FirstStemTemplate + cut - 1);
            string stem = word.Substring(0, word.Length - cut);
            features.Add(template, "stem's usual tags and ending", lexicon[stem], WordForm.Suffix(word, cut));
        }

        if (word.Length > 5)
        {
            features.Add(37, "last 5 letters", WordForm.Suffix(word, 5));
        }

        if (word == Quote)
        {
            features.Add(38, "closes a pair of quotes", Atom.Of(isSecondOfPair[position]));
        }
    }

    public void AddPreviousTag(int position, Atom previous, FeatureList features)
    {
        int i = position + Padding;
        features.Add(50, "previous tag", previous);
        features.Add(52, "previous tag and word", previous, words[i]);
        features.Add(53, "previous tag and usual tags", previous, classes[i]);
        features.Add(54, "previous tag and next word's usual tags", previous, classes[i + 1]);
    }

    public void AddPreviousTwoTags(int position, Atom twoBack, Atom previous, FeatureList features)
    {
        AddPreviousTag(position, previous, features);
        features.Add(51, "previous two tags", twoBack, previous);
        features.Add(55, "tag two back and usual tags", twoBack, classes[position + Padding]);
    }

    /// <summary>A capital says little in a heading, and its absence little where there are none at all.</summary>
    private static string CasingOf(int capitalised, int lowerCase)
    {
        if (capitalised == 0)
        {
            return "no capitals";
        }

        if (lowerCase == 0)
        {
            return "all capitalised";
        }

        return capitalised > lowerCase ? "mostly capitalised" : "ordinary";
    }
}
