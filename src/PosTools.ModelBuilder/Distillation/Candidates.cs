using PosTools.Algorithms.Taggers.Distilled;
using PosTools.Learning.Linear;
using PosTools.ModelBuilder.Dictionary;
using PosTools.ModelBuilder.Teaching;
using PosTools.Text.Spelling;

namespace PosTools.ModelBuilder.Distillation;

/// <summary>
/// The classes that each common spelling may take, laid out as <see cref="DistilledWeights.CandidateLists"/> describes.
/// </summary>
internal sealed class Candidates
{
    private const int SlotCount = 1 << 15;
    private const int LeastUses = 30;
    private const double LeastShare = 1 / 300.0;

    // A noun or a command needs only a tenth of that share, if it has these few uses.
    private const int RareUseDiscount = 10;
    private const int LeastRareUses = 3;

    /// <summary>The form in WordNet that vouches for each tag.</summary>
    private static readonly Dictionary<string, WordClasses> FormOfTag = new()
    {
        ["NN"] = WordClasses.Noun,
        ["NNS"] = WordClasses.Plural,
        ["VB"] = WordClasses.Verb,
        ["VBP"] = WordClasses.Verb,
        ["VBZ"] = WordClasses.ThirdPerson,
    };

    private readonly ClassNames names;
    private readonly WordNet wordNet;

    public Candidates(Dictionary<string, float[]> counts, ClassNames names, WordNet wordNet, WordPieces vocabulary)
    {
        this.names = names;
        this.wordNet = wordNet;
        var reader = new SpellingReader(vocabulary);
        List<byte> lists = [(byte)names.Count, .. AllClasses()];
        var offsetOfList = new Dictionary<string, int>();
        var offsets = new List<(uint Hash, int Offset)>();
        var common = counts
            .Where(static word => word.Value.Sum() >= LeastUses)
            .OrderByDescending(static word => word.Value.Sum());
        foreach ((string spelling, float[] byClass) in common.Take(FlatTable.CapacityOf(SlotCount)))
        {
            // Spellings with the same candidates share one list.
            byte[] list =
            [
                .. AllClasses().Where(label => IsUsed(byClass, label) || IsInDictionary(spelling, byClass, label)),
            ];
            string key = Convert.ToHexString(list);
            if (!offsetOfList.TryGetValue(key, out int offset))
            {
                offset = lists.Count;
                offsetOfList[key] = offset;
                lists.Add((byte)list.Length);
                lists.AddRange(list);
            }

            reader.ReadFeatures(new TextSlice(spelling));
            offsets.Add((reader.SpellingHash, offset));
        }

        // The zeros at the end make any offset safe to read as a list.
        Lists = [.. lists, .. new byte[names.Count]];
        Offsets = FlatTable.Of(offsets, SlotCount);
    }

    public byte[] Lists { get; }

    public FlatTable Offsets { get; }

    private IEnumerable<byte> AllClasses() => Enumerable.Range(0, names.Count).Select(static label => (byte)label);

    private bool IsUsed(float[] counts, int label)
    {
        double least = LeastShare * counts.Sum();

        // A rare use as a noun or a command is more often real than a slip, so it gets the benefit of the doubt.
        bool isNounOrCommand = names.PennOf(label) is "NN" or "VB";
        bool isRareButReal = isNounOrCommand && counts[label] >= Math.Max(LeastRareUses, least / RareUseDiscount);
        return counts[label] >= least || isRareButReal;
    }

    /// <summary>A content word may be any noun or verb that WordNet lists, even if the texts never use it so.</summary>
    private bool IsInDictionary(string spelling, float[] counts, int label)
    {
        if (
            !FormOfTag.TryGetValue(names.PennOf(label), out WordClasses form)
            || !wordNet.ClassesOf(spelling).HasFlag(form)
        )
        {
            return false;
        }

        int usual = Array.IndexOf(counts, counts.Max());
        bool isContentWord = names.UniversalOf(usual) is "NOUN" or "VERB" or "ADJ" or "ADV" or "PROPN";
        string universal = form is WordClasses.Noun or WordClasses.Plural ? "NOUN" : "VERB";
        return isContentWord && names.UniversalOf(label) == universal;
    }
}
