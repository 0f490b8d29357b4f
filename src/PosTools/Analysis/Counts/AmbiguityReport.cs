using PosTools.Infrastructure.Checks;
using PosTools.Infrastructure.Numerics;
using PosTools.Text.Spelling;

namespace PosTools;

/// <summary>How many of a corpus's words take more than one tag.</summary>
public sealed class AmbiguityReport
{
    private const int WordsListed = 25;

    /// <summary>Counts a corpus.</summary>
    /// <param name="corpus">Tagged sentences. A word that has no tag is not counted.</param>
    /// <param name="caseSensitive">Whether "May" and "may" are two words. By default words are lower-cased.</param>
    public AmbiguityReport(IEnumerable<Sentence> corpus, bool caseSensitive = false)
    {
        IEnumerable<Token> tokens = Guard.NotNull(corpus).SelectMany(static sentence => sentence.Words);
        var tagCounts = new Dictionary<string, Dictionary<string, int>>();
        foreach (Token token in tokens.Where(static token => token.IsTagged))
        {
            string text = caseSensitive ? token.Text : token.Text.ToLowerInvariant();
            tagCounts.GetOrAdd(WordForm.Normalize(text)).Increment(token.Tag);
        }

        List<AmbiguousWord> words = [.. tagCounts.Select(static entry => Summarize(entry.Key, entry.Value))];
        Histogram = [.. BinsOf(words)];
        MostAmbiguous = [.. RankAmbiguous(words).Take(WordsListed)];
    }

    internal AmbiguityReport(IReadOnlyList<AmbiguityBin> histogram, IReadOnlyList<AmbiguousWord> mostAmbiguous)
    {
        Histogram = histogram;
        MostAmbiguous = mostAmbiguous;
    }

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

    private static AmbiguousWord Summarize(string word, Dictionary<string, int> tagCounts)
    {
        IReadOnlyList<string> tags = [.. tagCounts.Keys.OrderBy(static tag => tag, StringComparer.Ordinal)];
        return new AmbiguousWord(word, tags, tagCounts.Values.Sum());
    }

    private static IEnumerable<AmbiguityBin> BinsOf(List<AmbiguousWord> words) =>
        words
            .GroupBy(static word => word.Tags.Count)
            .OrderBy(static bin => bin.Key)
            .Select(static bin => new AmbiguityBin(bin.Key, bin.Count(), bin.Sum(static word => word.Count)));

    private static IEnumerable<AmbiguousWord> RankAmbiguous(List<AmbiguousWord> words) =>
        words
            .Where(static word => word.Tags.Count > 1)
            .OrderByDescending(static word => word.Tags.Count)
            .ThenByDescending(static word => word.Count)
            .ThenBy(static word => word.Word, StringComparer.Ordinal);
}
