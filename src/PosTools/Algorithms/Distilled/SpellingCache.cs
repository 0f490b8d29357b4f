using System.Runtime.CompilerServices;
using PosTools.Ground.Numerics;
using PosTools.Words.Spelling;
using static PosTools.Ground.Numerics.ScalarKernels;

namespace PosTools.Algorithms.Distilled;

/// <summary>
/// Keeps what recent spellings add to their neighbours, in a fixed 8 MB. A spelling has two slots to choose from, and
/// a new one replaces the less used, so a flood of unique identifiers neither grows it nor drives out the common words.
/// </summary>
internal sealed class SpellingCache
{
    /// <summary>The entry of the empty word, which stands for the edge of a sentence.</summary>
    public const int Edge = 0;

    private const int EntryLength = DistilledWeights.Span * Width;
    private const int EntryLines = 8,
        RowLines = 2;
    private const int SlotCount = 1 << 14;

    private readonly DistilledWeights weights;
    private readonly SpellingReader reader;
    private readonly Slot[] slots = new Slot[SlotCount];
    private readonly short[] sums = new short[Width];
    private readonly sbyte[] vector = new sbyte[Width];
    private readonly int[] products = new int[EntryLength];

    /// <summary>Entries for the words whose slot already serves the same sentence. The next sentence reuses them.</summary>
    private readonly List<int> overflow = [];
    private int overflowInUse;
    private int entryCount;
    private byte sentence;

    public SpellingCache(DistilledWeights weights)
    {
        (this.weights, reader) = (weights, new SpellingReader(weights.Vocabulary));
        Compute(new TextSlice(string.Empty), NewEntry());
    }

    /// <summary>Entries are handed out in order of first use, so a short text touches little memory and common words lie together.</summary>
    public sbyte[] Entries { get; private set; } = new sbyte[128 * EntryLength];

    /// <summary>Frees the entries of the sentence before to be replaced.</summary>
    public void StartSentence() => (sentence, overflowInUse) = ((byte)(sentence + 1), 0);

    /// <summary>Gives the offset of the word's entry, which holds until the next sentence, and the offset of its candidates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(char[] text, int start, int length, out int candidates)
    {
        // Spellings are told apart by a 64-bit hash alone. It is never 0, which marks an empty slot.
        ulong key = 0xCBF29CE484222325;
        for (int i = start; i < start + length; i++)
        {
            key = (key ^ text[i]) * 0x100000001B3;
        }

        key = ((key ^ (key >> 32)) * 0x9E3779B97F4A7C15) | 1;
        int first = (int)(key >> 50) & ~1;
        ref Slot slot = ref slots[first + (slots[first].Key == key ? 0 : 1)];
        if (slot.Key != key)
        {
            return Add(first, key, new TextSlice(text, start, length), out candidates);
        }

        (slot.Uses, slot.Sentence, candidates) = ((byte)(slot.Uses | (slot.Uses << 1) | 1), sentence, slot.Candidates);
        Prefetch.Lines(Entries, slot.Entry, EntryLines);
        return slot.Entry;
    }

    [MethodImpl(Jit.Hot)]
    private int Add(int first, ulong key, TextSlice word, out int candidates)
    {
        int chosen = slots[first].Uses <= slots[first + 1].Uses ? first : first + 1;
        slots[chosen ^ 1].Uses -= (byte)((slots[chosen ^ 1].Uses + 3) / 4);
        ref Slot slot = ref slots[chosen];
        if (slot.Key != 0 && slot.Sentence == sentence)
        {
            if (overflowInUse == overflow.Count)
            {
                overflow.Add(NewEntry());
            }

            candidates = Compute(word, overflow[overflowInUse]);
            return overflow[overflowInUse++];
        }

        int entry = slot.Key == 0 ? NewEntry() : slot.Entry;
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
        if (entryCount * EntryLength == Entries.Length)
        {
            sbyte[] entries = Entries;
            Array.Resize(ref entries, Math.Max(SlotCount + 1_024, entryCount + (entryCount / 4)) * EntryLength);
            Entries = entries;
        }

        return entryCount++ * EntryLength;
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
        Kernels.Narrow(products, weights.Window.Factors, weights.Window.Biases, -127, Entries, entry);
        return weights.Candidates[reader.SpellingHash];
    }

    /// <summary>The mean of the piece vectors plus the other embeddings, scaled to a fixed root mean square, shifted and clamped.</summary>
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

        Kernels.Scale(total, 32_768 / reader.PieceCount, 15, null);
        Kernels.Add(total, 0, weights.WordVectors, wordRow, Width);
        foreach (int row in reader.Features)
        {
            Kernels.Add(total, 0, weights.HashedVectors, row * Width, Width);
        }

        // A square root is exact in IEEE arithmetic, so this factor is the same everywhere.
        const double Unit = 127 / DistilledWeights.SpellingCeiling * 4096;
        Kernels.Scale(
            total,
            (int)(Unit / Math.Sqrt(1 + (Kernels.SumOfSquares(total) / (double)Width))),
            12,
            weights.SpellingBiases
        );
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
    }
}
