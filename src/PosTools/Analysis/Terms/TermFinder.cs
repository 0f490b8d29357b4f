using PosTools.Text.Spelling;
using PosTools.Text.Splitting;
using PosTools.Text.TagSets;

namespace PosTools.Analysis.Terms;

/// <summary>Finds a sentence's terms: every short stretch of adjectives and nouns that ends in a noun.</summary>
internal sealed class TermFinder
{
    public const int MostWords = 5;

    private static readonly int Adjective = UniversalTags.IndexOf("ADJ");
    private static readonly int Noun = UniversalTags.IndexOf("NOUN");
    private static readonly int Name = UniversalTags.IndexOf("PROPN");

    private readonly FormCache adjectives = new(TermForms.OfAdjective);
    private readonly FormCache nouns = new(TermForms.OfNoun);
    private readonly FormCache names = new(TermForms.OfName);
    private readonly List<FoundTerm> found = [];

    /// <summary>The adjectives and nouns that lead up to the word in hand.</summary>
    private readonly List<FoundTerm> run = [];

    /// <summary>Gives a list that the next call reuses.</summary>
    public List<FoundTerm> Find(SentenceBuffer sentence, int[] universal)
    {
        found.Clear();
        run.Clear();
        int first = 0;
        while (first < sentence.Count)
        {
            int last = EndOfCompound(sentence, first);
            int tag = first == last ? universal[first] : TagOfCompound(universal[first], universal[last]);
            string? form = FormOf(sentence, first, last, tag);
            if (form is null)
            {
                run.Clear();
            }
            else
            {
                Extend(new FoundTerm(form, first, last), tag);
            }

            first = last + 1;
        }

        return found;
    }

    /// <summary>The last word that hyphens join to this one, as in "read-only". They count as one word.</summary>
    private static int EndOfCompound(SentenceBuffer sentence, int first)
    {
        int last = first;
        while (last + 2 < sentence.Count && IsJoiningHyphen(sentence, last + 1))
        {
            last += 2;
        }

        return last;
    }

    private static bool IsJoiningHyphen(SentenceBuffer sentence, int word)
    {
        bool isTight = !sentence.Places[word - 1].SpaceAfter && !sentence.Places[word].SpaceAfter;
        return isTight
            && sentence[word].Is("-")
            && char.IsLetterOrDigit(sentence[word - 1].Last)
            && char.IsLetterOrDigit(sentence[word + 1][0]);
    }

    /// <summary>"Time-out" is a name for something, and "built-in" only describes one.</summary>
    private static int TagOfCompound(int firstTag, int lastTag)
    {
        if (lastTag == Noun || lastTag == Name)
        {
            return lastTag;
        }

        return firstTag == Noun || firstTag == Name ? Name : Adjective;
    }

    /// <summary>The key of a pair such as <c>uid=0</c> is part of a log's layout, and no topic.</summary>
    private static bool IsKey(SentenceBuffer sentence, int word) =>
        word + 1 < sentence.Count && sentence[word + 1][0] == '=';

    private static bool IsUnitOfNumber(SentenceBuffer sentence, int word) =>
        word > 0 && char.IsDigit(sentence[word - 1].Last) && TermWords.IsUnit(sentence[word]);

    private string? FormOf(SentenceBuffer sentence, int first, int last, int tag)
    {
        FormCache? forms = FormsFor(tag);
        if (forms is null || IsKey(sentence, last) || IsUnitOfNumber(sentence, first))
        {
            return null;
        }

        int start = sentence.Places[first].Start;
        int end = sentence.Places[last].Start + sentence.Places[last].Length;
        return forms.FormOf(new TextSlice(sentence.Chars, start, end - start));
    }

    private FormCache? FormsFor(int tag)
    {
        if (tag == Noun)
        {
            return nouns;
        }

        if (tag == Name)
        {
            return names;
        }

        return tag == Adjective ? adjectives : null;
    }

    /// <summary>Adds a word to the run and, if it is a noun, notes every term that ends in it.</summary>
    private void Extend(FoundTerm word, int tag)
    {
        if (run.Count == MostWords)
        {
            run.RemoveAt(0);
        }

        if (tag != Adjective)
        {
            found.Add(word);
            string term = word.Term;
            for (int i = run.Count - 1; i >= 0; i--)
            {
                term = run[i].Term + " " + term;
                found.Add(new FoundTerm(term, run[i].First, word.Last));
            }
        }

        run.Add(word);
    }
}
