using PosTools.Ground.Checks;
using PosTools.Ground.Numerics;
using PosTools.Words.Spelling;

namespace PosTools;

/// <summary>How many of a corpus's words take more than one tag.</summary>
public sealed class AmbiguityReport
{
    private const int WordsListed = 25;

    /// <summary>Counts a corpus. Words are lower-cased unless <paramref name="caseSensitive"/> is set.</summary>
    public AmbiguityReport(IEnumerable<Sentence> corpus, bool caseSensitive = false)
    {
        var counts = new Dictionary<string, Dictionary<string, int>>();
        foreach (
            Token token in Guard
                .NotNull(corpus)
                .SelectMany(static sentence => sentence.Words)
                .Where(static token => token.IsTagged)
        )
        {
            counts
                .GetOrAdd(WordForm.Normalize(caseSensitive ? token.Text : token.Text.ToLowerInvariant()))
                .Increment(token.Tag);
        }

        List<AmbiguousWord> words =
        [
            .. counts.Select(static word => new AmbiguousWord(
                word.Key,
                [.. word.Value.Keys.OrderBy(static tag => tag, StringComparer.Ordinal)],
                word.Value.Values.Sum()
            )),
        ];
        List<AmbiguousWord> ambiguous = words.FindAll(static word => word.Tags.Count > 1);
        Histogram =
        [
            .. words
                .GroupBy(static word => word.Tags.Count)
                .OrderBy(static group => group.Key)
                .Select(static group => new AmbiguityBin(
                    group.Key,
                    group.Count(),
                    group.Sum(static word => word.Count)
                )),
        ];
        MostAmbiguous =
        [
            .. ambiguous
                .OrderByDescending(static word => word.Tags.Count)
                .ThenByDescending(static word => word.Count)
                .ThenBy(static word => word.Word, StringComparer.Ordinal)
                .Take(WordsListed),
        ];
    }

    internal AmbiguityReport(IReadOnlyList<AmbiguityBin> histogram, IReadOnlyList<AmbiguousWord> mostAmbiguous) =>
        (Histogram, MostAmbiguous) = (histogram, mostAmbiguous);

    /// <summary>The number of different words.</summary>
    public int Types => Histogram.Sum(static bin => bin.Types);

    /// <summary>How many of them have two or more tags.</summary>
    public int AmbiguousTypes => Histogram.Where(static bin => bin.TagCount > 1).Sum(static bin => bin.Types);

    /// <summary>The number of running words.</summary>
    public int Tokens => Histogram.Sum(static bin => bin.Tokens);

    /// <summary>How many of them are of an ambiguous type.</summary>
    public int AmbiguousTokens => Histogram.Where(static bin => bin.TagCount > 1).Sum(static bin => bin.Tokens);

    /// <summary>Their share, from 0 to 1; null for an empty corpus.</summary>
    public double? AmbiguousTokenShare => Ratios.Of(AmbiguousTokens, Tokens);

    /// <summary>How many words have one tag, two tags and so on.</summary>
    public IReadOnlyList<AmbiguityBin> Histogram { get; }

    /// <summary>The 25 words with the most tags.</summary>
    public IReadOnlyList<AmbiguousWord> MostAmbiguous { get; }

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{AmbiguousTypes} of {Types} word types are ambiguous");
}

/// <summary>The words that have one number of tags.</summary>
public sealed class AmbiguityBin
{
    internal AmbiguityBin(int tagCount, int types, int tokens) => (TagCount, Types, Tokens) = (tagCount, types, tokens);

    /// <summary>The number of tags.</summary>
    public int TagCount { get; }

    /// <summary>How many different words have that many.</summary>
    public int Types { get; }

    /// <summary>How often those words occur.</summary>
    public int Tokens { get; }

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{TagCount}: {Types}");
}

/// <summary>A word with all its tags.</summary>
public sealed class AmbiguousWord
{
    internal AmbiguousWord(string word, IReadOnlyList<string> tags, int count) =>
        (Word, Tags, Count) = (word, tags, count);

    /// <summary>The word.</summary>
    public string Word { get; }

    /// <summary>Its tags, in ordinal order.</summary>
    public IReadOnlyList<string> Tags { get; }

    /// <summary>How often it occurs.</summary>
    public int Count { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Word} ({string.Join(" ", Tags)})";
}
