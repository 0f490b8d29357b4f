using PosTools.Infrastructure.Compatibility;
using PosTools.ModelBuilder.Teaching;

namespace PosTools.ModelBuilder.Distillation;

/// <summary>A batch as one long run of words, in which each spelling has a number and so is embedded once.</summary>
internal sealed class WordRun
{
    /// <summary>Empty words between a batch's sentences, as many as the network can see across.</summary>
    private const int Gap = 3;

    private readonly Dictionary<string, long> numbers = new() { [string.Empty] = 0 };

    /// <summary>The number of the spelling at each place.</summary>
    private readonly List<long> run = [.. new long[Gap]];

    /// <summary>The place of each word that is not part of a gap.</summary>
    private readonly List<int> places = [];

    public WordRun(Lesson[] batch)
    {
        foreach (Lesson lesson in batch)
        {
            foreach (string word in lesson.Words)
            {
                numbers.TryAdd(word, numbers.Count);
                places.Add(run.Count);
                run.Add(numbers[word]);
            }

            run.AddRange(new long[Gap]);
        }
    }

    public int WordCount => places.Count;

    /// <summary>In the order of their numbers. The first is the empty word.</summary>
    public IEnumerable<string> Spellings => numbers.Keys;

    /// <summary>For each word, the number of the spelling at each offset.</summary>
    public long[] SpellingsAround(int[] offsets) => Around(offsets, [.. run]);

    /// <summary>For each word, the index of the word at each offset; <see cref="WordCount"/> in a gap.</summary>
    public long[] WordsAround(int[] offsets)
    {
        long[] wordAt = CollectionHelpers.Filled(run.Count, (long)WordCount);
        for (int word = 0; word < WordCount; word++)
        {
            wordAt[places[word]] = word;
        }

        return Around(offsets, wordAt);
    }

    private long[] Around(int[] offsets, long[] valueAt) =>
        [.. places.SelectMany(place => offsets.Select(offset => valueAt[place + offset]))];
}
