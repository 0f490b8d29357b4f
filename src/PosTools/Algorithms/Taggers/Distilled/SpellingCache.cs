using System.Runtime.CompilerServices;
using PosTools.Infrastructure.Numerics;
using PosTools.Text.Spelling;
using static PosTools.Infrastructure.Numerics.ScalarKernels;

namespace PosTools.Algorithms.Taggers.Distilled;

/// <summary>
/// Keeps what recent spellings add to their neighbours, in a fixed 8 MB. A spelling has two slots to choose from, and
/// a new one replaces the less used, so a flood of unique identifiers neither grows it nor drives out the common words.
/// </summary>
internal sealed class SpellingCache
{
    /// <summary>The entry of the empty word, which stands for the edge of a sentence.</summary>
    public const int Edge = 0;

    private const int EntryLength = DistilledWeights.Span * Width;

    // How many of the processor's cache lines an entry and an embedding row cover.
    private const int EntryLines = 8;
    private const int RowLines = 2;

    private const int SlotBits = 14;
    private const int SlotCount = 1 << SlotBits;
    private const int KeyBits = 64;
    private const ulong EmptyKey = 0;

    /// <summary>Room for a short text. A longer one gets room for every slot at once.</summary>
    private const int FirstEntries = 128;
    private const int OverflowEntries = 1_024;

    // The fraction bits of the two fixed-point factors in Embed.
    private const int MeanShift = 15;
    private const int NormShift = 12;

    private readonly DistilledWeights weights;
    private readonly SpellingReader reader;
    private readonly Slot[] slots = new Slot[SlotCount];
    private readonly short[] sums = new short[Width];
    private readonly sbyte[] vector = new sbyte[Width];
    private readonly int[] products = new int[EntryLength];

    /// <summary>
    /// Entries for the words whose slot already serves the same sentence. The next sentence reuses them.
    /// </summary>
    private readonly List<int> overflow = [];
    private int overflowInUse;
    private int entryCount;
    private byte sentence;

    public SpellingCache(DistilledWeights weights)
    {
        this.weights = weights;
        reader = new SpellingReader(weights.Vocabulary);
        Compute(new TextSlice(string.Empty), NewEntry());
    }

    /// <summary>
    /// Entries are handed out in order of first use, so a short text touches little memory and common words lie
    /// together.
    /// </summary>
    public sbyte[] Entries { get; private set; } = new sbyte[FirstEntries * EntryLength];

    /// <summary>Frees the entries of the sentence before to be replaced.</summary>
    public void StartSentence()
    {
        sentence++;
        overflowInUse = 0;
    }

    /// <summary>
    /// Gives the offset of the word's entry, which holds until the next sentence, and the offset of its candidates.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(char[] text, int start, int length, out int candidates)
    {
        ulong key = KeyOf(text, start, length);
        int first = FirstSlotOf(key);
        ref Slot slot = ref slots[first + (slots[first].Key == key ? 0 : 1)];
        if (slot.Key != key)
        {
            return Add(first, key, new TextSlice(text, start, length), out candidates);
        }

        slot.CountUse();
        slot.Sentence = sentence;
        candidates = slot.Candidates;
        Prefetch.Lines(Entries, slot.Entry, EntryLines);
        return slot.Entry;
    }

    /// <summary>
    /// Spellings are told apart by this 64-bit hash alone: FNV-1a, mixed once more. It is odd, and so never
    /// <see cref="EmptyKey"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong KeyOf(char[] text, int start, int length)
    {
        const ulong FnvOffset = 0xCBF29CE484222325;
        const ulong FnvPrime = 0x100000001B3;
        const ulong GoldenRatio = 0x9E3779B97F4A7C15;
        ulong hash = FnvOffset;
        for (int i = start; i < start + length; i++)
        {
            hash = (hash ^ text[i]) * FnvPrime;
        }

        ulong folded = hash ^ (hash >> (KeyBits / 2));
        return (folded * GoldenRatio) | 1;
    }

    /// <summary>A key's highest bits choose its pair of slots: an even one and the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FirstSlotOf(ulong key) => (int)(key >> (KeyBits - SlotBits)) & ~1;

    [MethodImpl(Jit.Hot)]
    private int Add(int first, ulong key, TextSlice word, out int candidates)
    {
        int lessUsed = slots[first].Uses <= slots[first + 1].Uses ? first : first + 1;
        int otherOfPair = lessUsed ^ 1;
        slots[otherOfPair].Fade();
        ref Slot slot = ref slots[lessUsed];
        if (slot.Key != EmptyKey && slot.Sentence == sentence)
        {
            if (overflowInUse == overflow.Count)
            {
                overflow.Add(NewEntry());
            }

            int spare = overflow[overflowInUse];
            overflowInUse++;
            candidates = Compute(word, spare);
            return spare;
        }

        int entry = slot.Key == EmptyKey ? NewEntry() : slot.Entry;
        candidates = Compute(word, entry);
        slot = new Slot
        {
            Key = key,
            Entry = entry,
            Candidates = (ushort)candidates,
            Sentence = sentence,
        };
        return entry;
    }

    private int NewEntry()
    {
        int entry = entryCount * EntryLength;
        if (entry == Entries.Length)
        {
            int capacity = Math.Max(SlotCount + OverflowEntries, entryCount + (entryCount / 4));
            sbyte[] entries = Entries;
            Array.Resize(ref entries, capacity * EntryLength);
            Entries = entries;
        }

        entryCount++;
        return entry;
    }

    /// <summary>Fills an entry, and gives the offset of the word's candidates.</summary>
    [MethodImpl(Jit.Hot)]
    private int Compute(TextSlice word, int entry)
    {
        // The tables are far larger than the processor's cache, so their rows are all asked for before any is needed.
        reader.ReadFeatures(word);
        weights.WordRows.Prefetch(reader.WordHash);
        weights.Candidates.Prefetch(reader.SpellingHash);
        foreach (int row in reader.Features)
        {
            Prefetch.Lines(weights.HashedVectors, row * Width, RowLines);
        }

        Prefetch.Lines(Entries, entry, EntryLines);
        reader.ReadPieces();
        Embed();
        weights.Window.Multiply(vector, 0, products);
        Kernels.Narrow(
            products,
            weights.Window.Factors,
            weights.Window.Biases,
            -DistilledWeights.FullScale,
            Entries,
            entry
        );
        return weights.Candidates[reader.SpellingHash];
    }

    /// <summary>
    /// The mean of the piece vectors plus the other embeddings, scaled to a fixed root mean square, shifted and
    /// clamped.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private void Embed()
    {
        short[] total = sums;
        int wordRow = weights.WordRows[reader.WordHash] * Width;
        Prefetch.Lines(weights.WordVectors, wordRow, RowLines);
        Array.Clear(total, 0, Width);
        for (int i = 0; i < reader.PieceCount; i++)
        {
            Kernels.Add(total, 0, weights.PieceVectors, reader.Pieces[i] * Width, Width);
        }

        int meanFactor = (1 << MeanShift) / reader.PieceCount;
        Kernels.Scale(total, meanFactor, MeanShift, biases: null);
        Kernels.Add(total, 0, weights.WordVectors, wordRow, Width);
        foreach (int row in reader.Features)
        {
            Kernels.Add(total, 0, weights.HashedVectors, row * Width, Width);
        }

        // A square root is exact in IEEE arithmetic, so this factor is the same everywhere.
        const double Unit = DistilledWeights.FullScale / DistilledWeights.SpellingCeiling * (1 << NormShift);
        double meanSquare = Kernels.SumOfSquares(total) / (double)Width;
        int normFactor = (int)(Unit / Math.Sqrt(1 + meanSquare));
        Kernels.Scale(total, normFactor, NormShift, weights.SpellingBiases);
        Kernels.Activate(total, 0, vector, 0, Width);
    }

    private struct Slot
    {
        public ulong Key;
        public int Entry;
        public ushort Candidates;

        /// <summary>Gains a bit with each use, and loses a quarter whenever the other slot is filled.</summary>
        public byte Uses;

        /// <summary>The last sentence that used it, counted modulo 256.</summary>
        public byte Sentence;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void CountUse() => Uses = (byte)(Uses | (Uses << 1) | 1);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Fade() => Uses -= (byte)((Uses + 3) / 4);
    }
}
