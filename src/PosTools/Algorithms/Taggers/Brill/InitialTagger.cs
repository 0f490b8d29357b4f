using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Counting;
using PosTools.Text.Spelling;

namespace PosTools.Algorithms.Taggers.Brill;

/// <summary>Brill's first guess at each word, and the word's properties that rules can test.</summary>
internal sealed class InitialTagger(CountTable words, string[] tags)
{
    /// <summary>A tag is usual for a word from this share of its sightings on.</summary>
    private const double LeastShare = 0.02;
    private const int MostUsualTags = 4;
    private const int LastLetterCount = 2;

    private readonly WordGuesser guesser = new(words, tags.Length);

    public CountTable Words => words;

    /// <summary>The word's commonest tag, or failing that the likeliest for its spelling.</summary>
    /// <param name="form">The word.</param>
    /// <param name="except">A tag to pass over.</param>
    public int Guess(string form, int except = -1)
    {
        int commonest = words[form]?.CommonestExcept(except) ?? -1;
        return commonest >= 0 ? commonest : Scores.Best(guesser.Guess(form), except);
    }

    /// <summary>Any property but the tag, which changes as rules apply.</summary>
    public string PropertyOf(string form, WordProperty property) =>
        property switch
        {
            WordProperty.Word => WordForm.Simplify(form),
            WordProperty.Shape => WordForm.Shape(form),
            WordProperty.LastLetters => WordForm.Suffix(WordForm.Simplify(form), LastLetterCount),
            _ => UsualTags(form),
        };

    /// <summary>Gives "NN|VB", or nothing for an unseen word.</summary>
    private string UsualTags(string form)
    {
        if (guesser.InAnyCase(form) is not { } counts)
        {
            return string.Empty;
        }

        IEnumerable<int> usual = counts
            .Entries.Where(entry => entry.Count >= LeastShare * counts.Total)
            .Take(MostUsualTags)
            .Select(static entry => entry.Tag)
            .OrderBy(static tag => tag);
        return string.Join("|", usual.Select(tag => tags[tag]));
    }
}
