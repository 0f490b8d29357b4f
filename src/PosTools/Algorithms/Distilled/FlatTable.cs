using System.Runtime.CompilerServices;
using PosTools.Ground.Numerics;
using PosTools.Ground.Storage;

namespace PosTools.Algorithms.Distilled;

/// <summary>Maps well-mixed hashes to numbers from 1, in two flat arrays that load without parsing.</summary>
internal sealed class FlatTable
{
    private const int SlotCount = 1 << 15;

    /// <summary>A lookup gives up after this many slots, so even a damaged table answers quickly.</summary>
    private const int MostProbes = 64;

    private readonly uint[] hashes;
    private readonly ushort[] numbers;

    private FlatTable(uint[] hashes, ushort[] numbers) => (this.hashes, this.numbers) = (hashes, numbers);

    /// <summary>The hash's number, or 0.</summary>
    public int this[uint hash] => SlotOf(hash) is >= 0 and int slot ? numbers[slot] : 0;

    /// <summary>Takes the entries in order of importance, and drops any that finds no slot.</summary>
    public static FlatTable Of(IEnumerable<(uint Hash, int Number)> entries)
    {
        var table = new FlatTable(new uint[SlotCount], new ushort[SlotCount]);
        foreach ((uint hash, int number) in entries)
        {
            if (table.SlotOf(hash) is >= 0 and int slot)
            {
                (table.hashes[slot], table.numbers[slot]) = (hash, checked((ushort)number));
            }
        }

        return table;
    }

    public static FlatTable Read(ModelReader reader, int numbersBelow)
    {
        var table = new FlatTable(reader.Array<uint>(SlotCount), reader.Array<ushort>(SlotCount));
        reader.Require(
            Vectors.HighestAndNonZero(table.numbers).Highest < numbersBelow,
            "a table entry is out of range"
        );
        return table;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(uint hash)
    {
        Ground.Numerics.Prefetch.Lines(hashes, (int)hash & (SlotCount - 1), 1);
        Ground.Numerics.Prefetch.Lines(numbers, (int)hash & (SlotCount - 1), 1);
    }

    public void Write(ModelWriter writer)
    {
        writer.Array(hashes);
        writer.Array(numbers);
    }

    private int SlotOf(uint hash)
    {
        for (int probe = 0; probe < MostProbes; probe++)
        {
            int slot = (int)(hash + probe) & (SlotCount - 1);
            if (numbers[slot] == 0 || hashes[slot] == hash)
            {
                return slot;
            }
        }

        return -1;
    }
}
