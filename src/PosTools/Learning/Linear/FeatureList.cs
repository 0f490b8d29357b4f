using System.Runtime.CompilerServices;
using PosTools.Infrastructure.Numerics;

namespace PosTools.Learning.Linear;

/// <summary>The hashed features of one decision.</summary>
internal sealed class FeatureList
{
    /// <summary>The most features that a decision can have.</summary>
    public const int Capacity = 128;

    private const int RowLength = 6;

    private uint nextTemplate;

    public uint[] Hashes { get; } = new uint[Capacity];

    /// <summary>Scratch space for whoever scores the features.</summary>
    public int[] Rows { get; } = new int[Capacity];

    public int Count { get; private set; }

    /// <summary>Each feature in words; null unless the list was made <see cref="WithNames"/>.</summary>
    public List<string>? Names { get; private set; }

    /// <summary>A list that spells each feature out as well, for an explanation.</summary>
    public static FeatureList WithNames() => new() { Names = [] };

    public void Clear()
    {
        Count = 0;
        nextTemplate = 0;
        Names?.Clear();
    }

    /// <param name="template">The template's number, which saved models depend on.</param>
    /// <param name="name">The template in words.</param>
    /// <param name="value">What the template found.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(uint template, string name, Atom value)
    {
        Hashes[Count] = Atom.Mix(template, value.Hash);
        Count++;
        Names?.Add(name + " = " + value.Text);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(uint template, string name, Atom first, Atom second)
    {
        Hashes[Count] = Atom.Mix(template, (first & second).Hash);
        Count++;
        Names?.Add(name + " = " + first.Text + ", " + second.Text);
    }

    /// <summary>
    /// Adds a row of unnamed features, whose templates are numbered in the order that they come since <see
    /// cref="Clear"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Atom a, Atom b, Atom c, Atom d, Atom e, Atom f)
    {
        uint[] hashes = Hashes;
        int at = Count;
        uint template = nextTemplate;
        hashes[at] = Atom.Mix(template, a.Hash);
        hashes[at + 1] = Atom.Mix(template + 1, b.Hash);
        hashes[at + 2] = Atom.Mix(template + 2, c.Hash);
        hashes[at + 3] = Atom.Mix(template + 3, d.Hash);
        hashes[at + 4] = Atom.Mix(template + 4, e.Hash);
        hashes[at + 5] = Atom.Mix(template + 5, f.Hash);
        Count = at + RowLength;
        nextTemplate = template + RowLength;
    }

    /// <summary>Starts over from features that were hashed earlier.</summary>
    public void Load(uint[] hashes)
    {
        Array.Copy(hashes, Hashes, hashes.Length);
        Count = hashes.Length;
    }

    public uint[] ToArray()
    {
        uint[] copy = new uint[Count];
        Array.Copy(Hashes, copy, Count);
        return copy;
    }
}
