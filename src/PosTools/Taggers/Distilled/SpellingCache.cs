using System.Runtime.CompilerServices;
using static PosTools.ScalarKernels;

namespace PosTools;

/// <summary>
/// Keeps what recent spellings add to their neighbours, in a fixed 8 MB. A spelling has two slots to choose from, and
/// a new one replaces the less used, so a flood of unique identifiers neither grows it nor drives out the common words.
/// </summary>
internal sealed class SpellingCache(DistilledWeights weights)
{
    public const int EntryLength = DistilledWeights.Span * Width;

    private const int SlotCount = 1 << 14;

    private readonly Slot[] slots = new Slot[SlotCount];
    private readonly SpellingReader reader = new(weights.Vocabulary);
    private readonly short[] sums = new short[Width];
    private readonly sbyte[] vector = new sbyte[Width];
    private readonly int[] products = new int[EntryLength];
    private int entryCount;

    /// <summary>Entries are handed out in order of first use, so a short text touches little memory and common words lie together.</summary>
    public sbyte[] Entries { get; private set; } = new sbyte[128 * EntryLength];

    /// <summary>Gives the offset of the word's entry, which holds until the next call, and the offset of its candidates.</summary>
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
            slot = ref Fill(first, key, new TextSlice(text, start, length));
        }

        slot.Uses |= (ushort)((slot.Uses << 1) | 1);
        candidates = slot.Candidates;
        return slot.Entry;
    }

    [MethodImpl(Jit.Hot)]
    private ref Slot Fill(int first, ulong key, TextSlice word)
    {
        int chosen = slots[first].Uses <= slots[first + 1].Uses ? first : first + 1;
        slots[chosen ^ 1].Uses -= (ushort)((slots[chosen ^ 1].Uses + 1) / 4);
        ref Slot slot = ref slots[chosen];
        if (slot.Key == 0)
        {
            slot.Entry = entryCount++ * EntryLength;
            if (slot.Entry == Entries.Length)
            {
                sbyte[] entries = Entries;
                Array.Resize(ref entries, SlotCount * EntryLength);
                Entries = entries;
            }
        }

        reader.Read(word);
        Embed();
        weights.Window.Multiply(vector, 0, products);
        Kernels.Narrow(products, weights.Window.Factors, weights.Window.Biases, -127, Entries, slot.Entry);
        (slot.Key, slot.Candidates, slot.Uses) = (key, (ushort)weights.Candidates[reader.SpellingHash], 0);
        return ref slot;
    }

    /// <summary>The mean of the piece vectors plus the other embeddings, scaled to a fixed root mean square, shifted and clamped.</summary>
    [MethodImpl(Jit.Hot)]
    private void Embed()
    {
        short[] total = sums;
        Array.Clear(total, 0, Width);
        for (int i = 0; i < reader.PieceCount; i++)
        {
            Kernels.Add(total, 0, weights.PieceVectors, reader.Pieces[i] * Width, Width);
        }

        Kernels.Scale(total, 32_768 / reader.PieceCount, 15, null);
        Kernels.Add(total, 0, weights.WordVectors, weights.WordRows[reader.WordHash] * Width, Width);
        foreach (int row in reader.Features)
        {
            Kernels.Add(total, 0, weights.HashedVectors, row * Width, Width);
        }

        // A square root is exact in IEEE arithmetic, so this factor is the same everywhere.
        const double Unit = 127 / DistilledWeights.SpellingCeiling * 4096;
        Kernels.Scale(total, (int)(Unit / Math.Sqrt(1 + (Kernels.SumOfSquares(total) / (double)Width))), 12, weights.SpellingBiases);
        Kernels.Activate(total, 0, vector, 0, Width);
    }

    private struct Slot
    {
        public ulong Key;
        public int Entry;
        public ushort Candidates;

        /// <summary>Gains a bit with each use, and loses a quarter whenever the other slot is filled.</summary>
        public ushort Uses;
    }
}
