using System.Globalization;

namespace PosTools.ModelBuilder.Dictionary;

/// <summary>One meaning in WordNet.</summary>
/// <param name="Class">Noun, verb, adjective or adverb.</param>
/// <param name="Words">The words that have it, with capitals for names and underscores for spaces.</param>
/// <param name="Examples">Sentences and phrases that use one of those words in this meaning.</param>
internal sealed record Synset(WordClasses Class, string[] Words, string[] Examples)
{
    private const int WordCountField = 3;

    /// <summary>Reads a line of a data file, as the manual page wndb(5) describes it.</summary>
    public static Synset Parse(string line, WordClasses wordClass)
    {
        string[] halves = line.Split(" | ", 2);
        string[] fields = halves[0].Split(' ');
        int count = int.Parse(fields[WordCountField], NumberStyles.HexNumber, CultureInfo.InvariantCulture);

        // Each word is followed by a number, and an adjective may end in a mark such as "(p)".
        IEnumerable<string> words = Enumerable.Range(0, count).Select(i => fields[WordCountField + 1 + (2 * i)]);
        string[] bare = [.. words.Select(static word => word.Split('(')[0])];

        // The examples stand in quotes, so they are every second part.
        string[] examples = [.. halves[1].Split('"').Where(static (_, i) => i % 2 == 1)];
        return new Synset(wordClass, bare, examples);
    }
}
