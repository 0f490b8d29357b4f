using PosTools.Algorithms.Taggers.Distilled;
using PosTools.Learning.Linear;
using PosTools.ModelBuilder.Dictionary;
using PosTools.ModelBuilder.Teaching;
using PosTools.Text.Spelling;

namespace PosTools.ModelBuilder.Distillation;

/// <summary>
/// Each word's row in Default's table of words. A common word has a row of its own. A rarer one shares the row of all
/// that have the same classes in WordNet, so the dictionary costs no second lookup when tagging.
/// </summary>
internal sealed class Lexicon
{
    private const int MostWords = 24_000;
    private const int SlotCount = 1 << 17;

    public Lexicon(Dictionary<string, float[]> counts, WordNet wordNet, WordPieces vocabulary)
    {
        var reader = new SpellingReader(vocabulary);
        uint HashOf(string spelling)
        {
            reader.ReadFeatures(new TextSlice(spelling));
            return reader.WordHash;
        }

        Sets = new ClassSets(wordNet);
        List<Word> seen =
        [
            .. counts
                .GroupBy(spelling => HashOf(spelling.Key))
                .Select(static word => new Word(
                    word.Key,
                    word.First().Key,
                    word.Sum(static spelling => spelling.Value.Sum())
                ))
                .OrderByDescending(static word => word.Uses),
        ];
        List<Word> own = seen[..Math.Min(MostWords, seen.Count)];
        OwnCount = own.Count;
        SetOfRow = [0, .. own.Select(word => (long)Sets.NumberOf(word.Text)), .. Enumerable.Range(0, Sets.Count)];

        // Of the dictionary's words that the texts lack, a plural is the easiest to guess, so those are left out first.
        IEnumerable<Word> unseen = wordNet
            .Spellings.OrderBy(static word => word.Value == WordClasses.Plural)
            .Select(word => new Word(HashOf(word.Key), word.Key, Uses: 0));
        IEnumerable<Word> shared = seen.Skip(OwnCount).Concat(unseen).Where(word => Sets.NumberOf(word.Text) > 0);
        IEnumerable<(uint Hash, int Row)> rows = own.Select(static (word, i) => (word.Hash, i + 1))
            .Concat(shared.Select(word => (word.Hash, 1 + OwnCount + Sets.NumberOf(word.Text))));
        WordRows = FlatTable.Of(
            rows.DistinctBy(static row => row.Hash).Take(FlatTable.CapacityOf(SlotCount)),
            SlotCount
        );
    }

    public ClassSets Sets { get; }

    /// <summary>Rows 1 to this number are the words' own. Row 0 is for an unknown word.</summary>
    public int OwnCount { get; }

    /// <summary>The number of each row's set of classes.</summary>
    public long[] SetOfRow { get; }

    public FlatTable WordRows { get; }

    /// <summary>
    /// How often each spelling has each class, with the other letter cases in the shares that training shows.
    /// </summary>
    public static Dictionary<string, float[]> Count(Curriculum curriculum)
    {
        var counts = new Dictionary<string, float[]>();
        float[] CountsOf(string spelling)
        {
            if (!counts.TryGetValue(spelling, out float[]? byClass))
            {
                byClass = new float[curriculum.Labels.Count];
                counts[spelling] = byClass;
            }

            return byClass;
        }

        foreach (
            (string word, Belief belief) in curriculum.All.SelectMany(static lesson => lesson.Words.Zip(lesson.Beliefs))
        )
        {
            belief.Spread(CountsOf(word), temperature: 1);
        }

        foreach (
            (string spelling, float[] byClass) in counts
                .Select(static word => (word.Key, word.Value.ToArray()))
                .ToList()
        )
        {
            AddShare(CountsOf(spelling.ToLowerInvariant()), byClass, Curriculum.LowerCased);
            AddShare(CountsOf(spelling.ToUpperInvariant()), byClass, Curriculum.UpperCased);
        }

        return counts;
    }

    /// <summary>The row of the vector that is the word's alone; 0 if it has none.</summary>
    public long OwnRow(long row) => row <= OwnCount ? row : 0;

    private static void AddShare(float[] sums, float[] counts, double share)
    {
        for (int label = 0; label < sums.Length; label++)
        {
            sums[label] += (float)share * counts[label];
        }
    }

    private sealed record Word(uint Hash, string Text, float Uses);
}
