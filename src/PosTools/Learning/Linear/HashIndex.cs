using System.Runtime.CompilerServices;

namespace PosTools.Learning.Linear;

/// <summary>Numbers well-mixed hashes from 0 in order of arrival, by open addressing.</summary>
internal sealed class HashIndex
{
    private const int LeastSlots = 1024;

    /// <summary>A power of two of them, at most half in use. A slot of zeros is free.</summary>
    private (uint Hash, int NumberPlusOne)[] slots;

    public HashIndex(int expected = 0)
    {
        int size = LeastSlots;
        while (size < 2L * expected)
        {
            size *= 2;
        }

        slots = new (uint, int)[size];
    }

    public int Count { get; private set; }

    /// <summary>The hash's number, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(uint hash) => slots[SlotOf(hash)].NumberPlusOne - 1;

    public int FindOrAdd(uint hash)
    {
        int slot = SlotOf(hash);
        if (slots[slot].NumberPlusOne > 0)
        {
            return slots[slot].NumberPlusOne - 1;
        }

        int number = Count;
        slots[slot] = (hash, number + 1);
        Count++;
        if (2 * Count > slots.Length)
        {
            Grow();
        }

        return number;
    }

    public IEnumerable<(uint Hash, int Number)> InHashOrder() =>
        slots
            .Where(static slot => slot.NumberPlusOne > 0)
            .Select(static slot => (slot.Hash, slot.NumberPlusOne - 1))
            .OrderBy(static slot => slot.Hash);

    private void Grow()
    {
        (uint Hash, int NumberPlusOne)[] old = slots;
        slots = new (uint, int)[2 * old.Length];
        foreach ((uint Hash, int NumberPlusOne) entry in old)
        {
            if (entry.NumberPlusOne > 0)
            {
                slots[SlotOf(entry.Hash)] = entry;
            }
        }
    }

    /// <summary>The slot that holds the hash, or else the free one where it belongs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(uint hash)
    {
        (uint Hash, int NumberPlusOne)[] table = slots;
        int mask = table.Length - 1;
        int slot = (int)hash & mask;
        while (table[slot].NumberPlusOne > 0 && table[slot].Hash != hash)
        {
            slot = (slot + 1) & mask;
        }

        return slot;
    }
}
