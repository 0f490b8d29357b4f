using PosTools.Text.English;
using PosTools.Text.Spelling;
using PosTools.Text.Splitting;
using PosTools.Text.TagSets;

namespace PosTools.Algorithms.Splitters.Boundaries;

/// <summary>Tells the name of a program, a command or a host from the hyphenated words of prose.</summary>
internal static class HyphenatedNames
{
    /// <summary>From this step of <see cref="WordTraits.Capitals"/> on, a word is mostly a name.</summary>
    private const int UsuallyCapitalized = 5;

    /// <summary>
    /// The words from <paramref name="first"/> to <paramref name="last"/> are parts and hyphens in turn.
    /// </summary>
    public static bool IsName(SplittingModel model, SentenceBuffer sentence, int first, int last)
    {
        TextSlice whole = sentence.Span(first, last);
        if (model.TraitsOf(whole).IsCommon)
        {
            return false;
        }

        bool hasTwoParts = last == first + 2;
        if (whole.Any(char.IsUpper))
        {
            return hasTwoParts && IsCommand(model, sentence[first], sentence[last]);
        }

        for (int part = first; part <= last; part += 2)
        {
            if (sentence[part].Length > 1 && !model.TraitsOf(sentence[part]).IsCommon)
            {
                return true;
            }
        }

        return hasTwoParts && !EndsAsProse(model, sentence[last]) && StandsAlone(model, sentence, first, last);
    }

    /// <summary>A verb and a noun, each with one capital, as in "Load-Config".</summary>
    private static bool IsCommand(SplittingModel model, TextSlice verb, TextSlice noun)
    {
        WordTraits traits = model.TraitsOf(verb);
        bool isVerb = traits.IsVerb && traits.Capitals < UsuallyCapitalized;
        return isVerb && IsCapitalized(verb) && IsCapitalized(noun) && !EndsAsProse(model, noun);
    }

    private static bool IsCapitalized(TextSlice word) => char.IsUpper(word[0]) && word.Skip(1).All(char.IsLower);

    /// <summary>Prose makes its compounds with participles, adjectives and particles.</summary>
    private static bool EndsAsProse(SplittingModel model, TextSlice part) =>
        part.EndsWith("ing")
        || part.EndsWith("ed")
        || EnglishWords.CompoundEndings.Contains(part)
        || TagOf(model, part) is "ADJ" or "ADV" or "ADP" or "NUM" or "PRON"
        || part.EndsWith("ers");

    /// <summary>A name is an object by itself, with no article before it and no noun after it.</summary>
    private static bool StandsAlone(SplittingModel model, SentenceBuffer sentence, int first, int last)
    {
        if (first == 0 || TagOf(model, sentence[first]) == "NUM")
        {
            return false;
        }

        TextSlice before = sentence[first - 1];
        bool isObject =
            TagOf(model, before) is "VERB" or "ADP" or "PART" or "CCONJ"
            || (first == 1 && model.TraitsOf(before).IsVerb);
        string after = last + 1 < sentence.Count ? TagOf(model, sentence[last + 1]) : "PUNCT";
        return isObject && after is "PUNCT" or "ADP" or "CCONJ" or "PART" or "ADV" or "SCONJ" or "AUX";
    }

    private static string TagOf(SplittingModel model, TextSlice word)
    {
        int tag = model.TraitsOf(word).Tag;
        return tag > 0 && tag <= UniversalTags.Names.Length ? UniversalTags.Names[tag - 1] : string.Empty;
    }
}
