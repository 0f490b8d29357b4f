using PosTools.Learning.Linear;
using PosTools.Text.Spelling;
using PosTools.Text.Splitting;
using PosTools.Text.TagSets;

namespace PosTools.Algorithms.Splitters.Boundaries;

/// <summary>Counts <see cref="WordTraits"/> from a treebank, and from any other text that is at hand.</summary>
internal sealed class TraitCounter
{
    private const int SlotCount = 1 << 16;

    /// <summary>A word that the treebank has this often in lower case, and not as a name, is an ordinary one.</summary>
    private const int LeastCommonUses = 2;

    // The shares at which each step begins.
    private static readonly double[] CapitalSteps = [0.02, 0.1, 0.3, 0.6, 0.9];
    private static readonly double[] StartSteps = [0.03, 0.15, 0.45];
    private static readonly double[] EndSteps = [0.02, 0.15, 0.6];

    private readonly Dictionary<uint, Counts> words = [];

    public void AddTreebank(IReadOnlyList<Sentence> corpus)
    {
        foreach (Sentence sentence in corpus)
        {
            Add(SentenceBuffer.Of(sentence.Words.Select(static word => word.Text)));
            foreach (Token token in sentence.Words)
            {
                Counts counts = CountsOf(new TextSlice(token.Text));
                counts.Tags.Add(UniversalTags.IndexOf(token.UniversalTag) + 1);
                bool isOrdinary = !token.Text.Any(char.IsUpper) && token.UniversalTag is not ("PROPN" or "X");
                counts.OrdinaryUses += isOrdinary ? 1 : 0;
            }
        }
    }

    public void Add(SentenceBuffer sentence)
    {
        bool hasStarted = false;
        for (int i = 0; i < sentence.Count; i++)
        {
            TextSlice word = sentence[i];
            Counts counts = CountsOf(word);
            counts.Uses++;
            counts.Starts += hasStarted ? 0 : 1;
            counts.Capitals += hasStarted && char.IsUpper(word[0]) ? 1 : 0;
            counts.Ends += i + 1 < sentence.Count && Characters.IsTerminator(sentence[i + 1][0]) ? 1 : 0;

            // The first word may come after a quote or a bullet.
            hasStarted |= char.IsLetterOrDigit(word[0]);
        }
    }

    /// <summary>Notes what a dictionary says of a word.</summary>
    public void AddCommon(TextSlice word, bool isVerb)
    {
        Counts counts = CountsOf(word);
        counts.OrdinaryUses += LeastCommonUses;
        counts.IsVerb |= isVerb;
    }

    /// <summary>Keeps the commonest words. Of those met once, only an ordinary one tells anything.</summary>
    public FlatTable ToTable()
    {
        IEnumerable<(uint, int)> entries = words
            .Where(static word => word.Value.Uses > 1 || word.Value.IsCommon)
            .OrderByDescending(static word => word.Value.Uses + (word.Value.IsCommon ? LeastCommonUses : 0))
            .ThenBy(static word => word.Key)
            .Take(FlatTable.CapacityOf(SlotCount))
            .Select(static word => (word.Key, TraitsOf(word.Value).Bits));
        return FlatTable.Of(entries, SlotCount);
    }

    private static WordTraits TraitsOf(Counts counts)
    {
        int inside = counts.Uses - counts.Starts;
        int capitals = inside > 0 ? 1 + StepOf(counts.Capitals, inside, CapitalSteps) : 0;
        int starts = StepOf(counts.Starts, counts.Uses, StartSteps);
        int ends = StepOf(counts.Ends, counts.Uses, EndSteps);
        IEnumerable<IGrouping<int, int>> votes = counts.Tags.GroupBy(static tag => tag);
        int tag = votes.OrderByDescending(static vote => vote.Count()).FirstOrDefault()?.Key ?? 0;
        return WordTraits.Of(capitals, starts, ends, tag, counts.IsCommon, counts.IsVerb);
    }

    /// <summary>One more use than was seen keeps a rare word from the highest step.</summary>
    private static int StepOf(int count, int total, double[] steps) =>
        steps.Count(step => count >= step * (total + 0.5));

    private Counts CountsOf(TextSlice word) => words.GetOrAdd(WordView.HashOf(word));

    private sealed class Counts
    {
        public int Uses { get; set; }

        public int Starts { get; set; }

        public int Capitals { get; set; }

        public int Ends { get; set; }

        public int OrdinaryUses { get; set; }

        public bool IsVerb { get; set; }

        public List<int> Tags { get; } = [];

        public bool IsCommon => OrdinaryUses >= LeastCommonUses;
    }
}
