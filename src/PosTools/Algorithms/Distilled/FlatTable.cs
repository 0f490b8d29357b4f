using System.Runtime.CompilerServices;
using PosTools.Ground.Numerics;
using PosTools.Ground.Storage;

namespace PosTools.Algorithms.Distilled;

/// <summary>Maps well-mixed hashes to numbers from 1, in two flat arrays that load without parsing.</summary>
internal sealed class FlatTable
{
    private const int SlotCount = 1 << 15;
    private const int SlotMask = SlotCount - 1;
    private const int NoSlot = -1;

    /// <summary>A lookup gives up after this many slots, so even a damaged table answers quickly.</summary>
    private const int MostProbes = 64;

    private readonly uint[] hashes;
    private readonly ushort[] numbers;

    private FlatTable(uint[] hashes, ushort[] numbers)
    {
        this.hashes = hashes;
        this.numbers = numbers;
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

    /// <summary>Takes the entries in order of importance, and drops any that finds no slot.</summary>
    public static FlatTable Of(IEnumerable<(uint Hash, int Number)> entries)
    {
        var table = new FlatTable(new uint[SlotCount], new ushort[SlotCount]);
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
        uint[] hashes = reader.Array<uint>(SlotCount);
        ushort[] numbers = reader.Array<ushort>(SlotCount);
        reader.Require(Vectors.HighestAndNonZero(numbers).Highest < numbersBelow, "a table entry is out of range");
        return new FlatTable(hashes, numbers);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(uint hash)
    {
        int slot = (int)hash & SlotMask;
        Ground.Numerics.Prefetch.Lines(hashes, slot, 1);
        Ground.Numerics.Prefetch.Lines(numbers, slot, 1);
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
            int slot = (int)(hash + probe) & SlotMask;
            if (numbers[slot] == 0 || hashes[slot] == hash)
            {
                return slot;
            }
        }

        return NoSlot;
    }
}
