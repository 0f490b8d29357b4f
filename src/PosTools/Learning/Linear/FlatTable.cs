using System.Runtime.CompilerServices;
using PosTools.Infrastructure.Numerics;
using PosTools.Infrastructure.Storage;

namespace PosTools.Learning.Linear;

/// <summary>Maps well-mixed hashes to numbers from 1, in two flat arrays that load without parsing.</summary>
internal sealed class FlatTable
{
    private const int NoSlot = -1;

    /// <summary>A lookup gives up after this many slots, so even a damaged table answers quickly.</summary>
    private const int MostProbes = 64;

    private readonly uint[] hashes;
    private readonly ushort[] numbers;
    private readonly int slotMask;

    private FlatTable(uint[] hashes, ushort[] numbers)
    {
        this.hashes = hashes;
        this.numbers = numbers;
        slotMask = hashes.Length - 1;
    }

    /// <summary>The hash's number, or 0.</summary>
    public int this[uint hash]
    {
        get
        {
            int slot = SlotOf(hash);
            return slot >= 0 ? numbers[slot] : 0;
        }
    }

    /// <summary>The most entries that keep lookups quick: three for every four slots.</summary>
    public static int CapacityOf(int slotCount) => slotCount / 4 * 3;

    /// <summary>Takes the entries in order of importance, and drops any that finds no slot.</summary>
    /// <param name="entries">Hashes and their numbers.</param>
    /// <param name="slotCount">A power of two.</param>
    public static FlatTable Of(IEnumerable<(uint Hash, int Number)> entries, int slotCount)
    {
        var table = new FlatTable(new uint[slotCount], new ushort[slotCount]);
        foreach ((uint hash, int number) in entries)
        {
            int slot = table.SlotOf(hash);
            if (slot >= 0)
            {
                table.hashes[slot] = hash;
                table.numbers[slot] = checked((ushort)number);
            }
        }

        return table;
    }

    public static FlatTable Read(ModelReader reader, int numbersBelow)
    {
        uint[] hashes = reader.Array<uint>();
        ushort[] numbers = reader.Array<ushort>(hashes.Length);
        bool isPowerOfTwo = hashes.Length > 0 && (hashes.Length & (hashes.Length - 1)) == 0;
        reader.Require(isPowerOfTwo, "a table's size is out of range");
        reader.Require(Vectors.HighestAndNonZero(numbers).Highest < numbersBelow, "a table entry is out of range");
        return new FlatTable(hashes, numbers);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(uint hash)
    {
        int slot = (int)hash & slotMask;
        Infrastructure.Numerics.Prefetch.Lines(hashes, slot, 1);
        Infrastructure.Numerics.Prefetch.Lines(numbers, slot, 1);
    }

    public void Write(ModelWriter writer)
    {
        writer.Array(hashes);
        writer.Array(numbers);
    }

    /// <summary>The slot that holds the hash, or the empty one where it would go.</summary>
    private int SlotOf(uint hash)
    {
        for (int probe = 0; probe < MostProbes; probe++)
        {
            int slot = (int)(hash + probe) & slotMask;
            if (numbers[slot] == 0 || hashes[slot] == hash)
            {
                return slot;
            }
        }

        return NoSlot;
    }
}
