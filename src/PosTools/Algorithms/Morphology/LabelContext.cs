using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Linear;
using PosTools.Text.Spelling;

namespace PosTools.Algorithms.Morphology;

/// <summary>
/// What a tagged word's label is chosen from: its spelling, its neighbours, the nearest words that it could agree with,
/// and the labels so far. Saved models depend on the order of the features.
/// </summary>
internal sealed class LabelContext
{
    private const int None = -1;

    private readonly string[] words;
    private readonly string[] coarse;
    private readonly Atom[] forms;
    private readonly Atom[] shapes;
    private readonly Atom[] tags;
    private readonly Atom[] usual;
    private readonly Atom[] chosen;
    private readonly int[] nominalBefore;
    private readonly int[] nounAfter;
    private readonly int[] verbBefore;
    private readonly int[] verbAfter;

    /// <summary>The last nominal that no adposition leads to, and so perhaps the subject.</summary>
    private readonly int[] subjectBefore;

    public LabelContext(TaggedSpellings sentence, AmbiguityClasses lexicon)
    {
        coarse = sentence.CoarseTags;
        words = Array.ConvertAll(sentence.Forms, WordForm.Simplify);
        forms = Array.ConvertAll(words, static word => (Atom)word);
        shapes = Array.ConvertAll(sentence.Forms, static form => (Atom)WordForm.Shape(form));
        tags = Array.ConvertAll(sentence.Tags, static tag => (Atom)tag);
        usual = Array.ConvertAll(words, word => lexicon[word]);
        chosen = new Atom[words.Length];
        nominalBefore = NearestBefore(IsNominal);
        subjectBefore = NearestBefore(i => IsNominal(i) && !FollowsAdposition(i));
        verbBefore = NearestBefore(i => coarse[i] is "VERB" or "AUX");
        nounAfter = NearestAfter(IsNominal);
        verbAfter = NearestAfter(i => coarse[i] is "VERB" or "AUX");
    }

    public void Choose(int word, Atom label) => chosen[word] = label;

    public void Describe(int i, FeatureList features)
    {
        string word = words[i];
        Atom tag = tags[i];
        Atom form = tag & forms[i];
        Atom Ending(int length) => tag & WordForm.Suffix(word, length);

        features.Clear();
        features.Add(tag, form, Ending(1), Ending(2), Ending(3), Ending(4));
        features.Add(
            Ending(5),
            tag & WordForm.Prefix(word, 2),
            tag & shapes[i],
            tag & usual[i],
            form & shapes[i],
            tag & Stem(word)
        );

        // Neighbours.
        features.Add(
            tag & At(forms, i - 1),
            tag & At(forms, i + 1),
            tag & At(tags, i - 1) & At(tags, i + 1),
            tag & At(tags, i - 2) & At(tags, i - 1),
            tag & At(tags, i + 1) & At(tags, i + 2),
            tag & At(forms, i - 2) & At(tags, i - 1)
        );
        features.Add(
            form & At(forms, i - 1),
            form & At(forms, i + 1),
            form & At(tags, i - 1),
            form & At(tags, i + 1),
            form & At(tags, i + 1) & At(tags, i + 2),
            form & At(tags, i - 2) & At(tags, i - 1)
        );
        features.Add(
            tag & Label(i - 1),
            tag & Label(i - 2) & At(tags, i - 1),
            Ending(2) & Label(i - 1),
            tag & At(usual, i + 1),
            tag & EndingAt(i + 1),
            tag & At(usual, i + 2) & At(tags, i + 1)
        );

        // Words further off.
        int verb = verbBefore[i];
        Atom hasSubject = Atom.Of(subjectBefore[i] > verb);
        features.Add(
            tag & Label(nominalBefore[i]),
            tag & Label(subjectBefore[i]),
            tag & Label(subjectBefore[i]) & At(tags, i - 1) & hasSubject,
            tag & At(usual, nounAfter[i]) & Gap(i, nounAfter[i]),
            tag & EndingAt(nounAfter[i]),
            form & Label(subjectBefore[i])
        );
        features.Add(
            tag & At(forms, verb) & Gap(verb, i),
            tag & Label(verb) & At(tags, i - 1),
            tag & At(forms, verb) & hasSubject,
            tag & Atom.Of(verb == None) & Atom.Of(nominalBefore[i] == None) & At(tags, i - 1),
            form & At(tags, verbAfter[i]) & Gap(i, verbAfter[i]),
            tag & Label(verb) & At(forms, verb == None ? None : verbBefore[verb]) & At(tags, i - 1)
        );
        features.Add(
            tag
                & Label(subjectBefore[i])
                & Label(subjectBefore[i] == None ? None : nominalBefore[subjectBefore[i]])
                & At(usual, subjectBefore[i]),
            tag & At(forms, PhraseOpener(subjectBefore[i])) & Label(subjectBefore[i]),
            tag & At(forms, words.Length - 1) & Atom.Of(verb == None) & hasSubject,
            form & At(forms, verb),
            tag & At(forms, 0) & hasSubject,
            form & At(usual, nounAfter[i])
        );
    }

    private static Atom At(Atom[] values, int i) => i >= 0 && i < values.Length ? values[i] : Atom.Edge;

    private static Atom Gap(int from, int to)
    {
        const int LongestCounted = 4;
        return from == None || to == None ? Atom.Edge : new Atom((uint)Math.Min(to - from, LongestCounted));
    }

    /// <summary>The word less its last letter, which its other forms may share.</summary>
    private static Atom Stem(string word) => WordForm.Prefix(word, Math.Max(1, word.Length - 1));

    private Atom Label(int i) => At(chosen, i) & At(tags, i);

    private Atom EndingAt(int i) => i >= 0 && i < words.Length ? tags[i] & WordForm.Suffix(words[i], 2) : Atom.Edge;

    private bool IsNominal(int i) => coarse[i] is "NOUN" or "PROPN" or "PRON";

    private bool FollowsAdposition(int i) => PhraseOpener(i) is >= 0 and int opener && coarse[opener] == "ADP";

    /// <summary>The word before a nominal and its modifiers.</summary>
    private int PhraseOpener(int nominal)
    {
        const int LongestPhrase = 6;
        int at = nominal - 1;
        while (at >= 0 && nominal - at < LongestPhrase && coarse[at] is "DET" or "ADJ" or "NUM" or "NOUN" or "PROPN")
        {
            at--;
        }

        return at;
    }

    private int[] NearestBefore(Func<int, bool> test)
    {
        int[] nearest = CollectionHelpers.Filled(words.Length, None);
        for (int i = 1; i < nearest.Length; i++)
        {
            nearest[i] = test(i - 1) ? i - 1 : nearest[i - 1];
        }

        return nearest;
    }

    private int[] NearestAfter(Func<int, bool> test)
    {
        int[] nearest = CollectionHelpers.Filled(words.Length, None);
        for (int i = nearest.Length - 2; i >= 0; i--)
        {
            nearest[i] = test(i + 1) ? i + 1 : nearest[i + 1];
        }

        return nearest;
    }
}
