using PosTools.Ground.Numerics;
using PosTools.Parts.Counting;
using PosTools.Words.Spelling;

namespace PosTools.Algorithms.Brill;

/// <summary>Brill's first guess at each word, and the word's properties that rules can test.</summary>
internal sealed class InitialTagger(CountTable words, string[] tags)
{
    private const double LeastShare = 0.02;

    private readonly WordGuesser guesser = new(words, tags.Length);

    public CountTable Words => words;

    public int Guess(string form, int except = -1) =>
        words[form]?.CommonestExcept(except) is >= 0 and int tag ? tag : Scores.Best(guesser.Guess(form), except);

    /// <summary>Any property but the tag, which changes as rules apply.</summary>
    public string PropertyOf(string form, WordProperty property) =>
        property switch
        {
            WordProperty.Word => WordForm.Simplify(form),
            WordProperty.Shape => WordForm.Shape(form),
            WordProperty.LastLetters => WordForm.Suffix(WordForm.Simplify(form), 2),
            _ => guesser.InAnyCase(form) is { } counts
                ? string.Join(
                    "|",
                    counts
                        .Entries.Where(entry => entry.Count >= LeastShare * counts.Total)
                        .Take(4)
                        .Select(static entry => entry.Tag)
                        .OrderBy(static tag => tag)
                        .Select(tag => tags[tag])
                )
                : string.Empty,
        };
}
