using System.Runtime.CompilerServices;

namespace PosTools.Parts.Linear;

/// <summary>Numbers well-mixed hashes from 0 in order of arrival, by open addressing.</summary>
internal sealed class HashIndex
{
    private (uint Hash, int NumberPlusOne)[] slots;

    public HashIndex(int expected = 0)
    {
        int size = 1024;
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

        slots[slot] = (hash, ++Count);
        if (2 * Count > slots.Length)
        {
            (uint Hash, int NumberPlusOne)[] old = slots;
            slots = new (uint, int)[2 * old.Length];
            foreach ((uint Hash, int NumberPlusOne) entry in old.Where(static entry => entry.NumberPlusOne > 0))
            {
                slots[SlotOf(entry.Hash)] = entry;
            }
        }

        return Count - 1;
    }

    public IEnumerable<(uint Hash, int Number)> InHashOrder() =>
        slots
            .Where(static slot => slot.NumberPlusOne > 0)
            .Select(static slot => (slot.Hash, slot.NumberPlusOne - 1))
            .OrderBy(static slot => slot.Hash);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(uint hash)
    {
        (uint Hash, int NumberPlusOne)[] table = slots;
        int slot = (int)hash & (table.Length - 1);
        while (table[slot].NumberPlusOne > 0 && table[slot].Hash != hash)
        {
            slot = (slot + 1) & (table.Length - 1);
        }

        return slot;
    }
}
