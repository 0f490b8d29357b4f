using PosTools.Algorithms.Distilled;
using PosTools.Parts.Linear;
using PosTools.Parts.Models;
using PosTools.Parts.Training;
using PosTools.Words.Spelling;

namespace PosTools.ModelBuilder.Distillation;

/// <summary>Which words get a vector of their own, and which classes each common spelling may take.</summary>
internal sealed class Lexicon
{
    private const int SlotCount = 1 << 15;
    private const int MostWords = 20_000;
    private const int LeastWordCount = 4;
    private const int LeastCountForCandidates = 40;
    private const double LeastCandidateShare = 1 / 300.0;

    // A noun or a command needs only a tenth of that share, if it has these few uses.
    private const int RareUseDiscount = 10;
    private const int LeastRareUses = 3;

    private readonly ModelHeader header;
    private readonly JointLabels labels;

    /// <param name="counts">How often each spelling has each class.</param>
    /// <param name="header">The model's tags.</param>
    /// <param name="labels">The model's classes.</param>
    /// <param name="vocabulary">The word pieces.</param>
    public Lexicon(Dictionary<string, double[]> counts, ModelHeader header, JointLabels labels, WordPieces vocabulary)
    {
        this.header = header;
        this.labels = labels;
        List<Entry> entries = CommonestFirst(counts, vocabulary);
        uint[] words = CommonWords(entries);
        WordCount = words.Length;
        WordRows = FlatTable.Of(words.Select(static (hash, i) => (hash, i + 1)), SlotCount);
        (CandidateLists, Candidates) = ListCandidates(entries);
    }

    public int WordCount { get; }

    public FlatTable WordRows { get; }

    public byte[] CandidateLists { get; }

    public FlatTable Candidates { get; }

    private static List<Entry> CommonestFirst(Dictionary<string, double[]> counts, WordPieces vocabulary)
    {
        var reader = new SpellingReader(vocabulary);
        var entries = new List<Entry>();
        foreach ((string spelling, double[] byClass) in counts)
        {
            reader.Read(new TextSlice(spelling));
            entries.Add(new Entry(reader.WordHash, reader.SpellingHash, byClass, Total: byClass.Sum()));
        }

        return [.. entries.OrderByDescending(static entry => entry.Total)];
    }

    private static uint[] CommonWords(List<Entry> entries) =>
        [
            .. entries
                .GroupBy(static entry => entry.WordHash, static entry => entry.Total)
                .Where(static word => word.Sum() >= LeastWordCount)
                .OrderByDescending(static word => word.Sum())
                .Take(MostWords)
                .Select(static word => word.Key),
        ];

    /// <summary>
    /// Lays the lists out as <see cref="DistilledWeights.CandidateLists"/> describes. Spellings with the same
    /// candidates share one.
    /// </summary>
    private (byte[] Lists, FlatTable Offsets) ListCandidates(List<Entry> entries)
    {
        List<byte> lists = [(byte)labels.Count, .. AllClasses()];
        var offsetOfList = new Dictionary<string, int>();
        var offsets = new List<(uint Hash, int Offset)>();
        foreach (Entry entry in entries.Where(static entry => entry.Total >= LeastCountForCandidates))
        {
            byte[] list = [.. AllClasses().Where(label => IsCandidate(entry, label))];
            string key = Convert.ToHexString(list);
            if (!offsetOfList.TryGetValue(key, out int offset))
            {
                offset = lists.Count;
                offsetOfList[key] = offset;
                lists.Add((byte)list.Length);
                lists.AddRange(list);
            }

            offsets.Add((entry.SpellingHash, offset));
        }

        // The zeros at the end make any offset safe to read as a list.
        lists.AddRange(new byte[labels.Count]);
        return ([.. lists], FlatTable.Of(offsets, SlotCount));
    }

    private IEnumerable<byte> AllClasses() => Enumerable.Range(0, labels.Count).Select(static label => (byte)label);

    private bool IsCandidate(Entry entry, int label)
    {
        double least = LeastCandidateShare * entry.Total;
        double uses = entry.Counts[label];

        // A rare use as a noun or a command is more often real than a slip, so it gets the benefit of the doubt.
        bool isNounOrCommand = header.Tags[labels.Tags[label]] is "NN" or "VB";
        bool isRareButReal = isNounOrCommand && uses >= Math.Max(LeastRareUses, least / RareUseDiscount);
        return uses >= least || isRareButReal;
    }

    private sealed record Entry(uint WordHash, uint SpellingHash, double[] Counts, double Total);
}
