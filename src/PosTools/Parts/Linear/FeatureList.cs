using System.Runtime.CompilerServices;
using PosTools.Ground.Numerics;

namespace PosTools.Parts.Linear;

/// <summary>The hashed features of one decision.</summary>
/// <param name="keepsNames">Whether to spell each feature out as well, for an explanation.</param>
internal sealed class FeatureList(bool keepsNames = false)
{
    private const int Capacity = 128;

    private uint nextTemplate;

    public uint[] Hashes { get; } = new uint[Capacity];

    /// <summary>Scratch space for whoever scores the features.</summary>
    public int[] Rows { get; } = new int[Capacity];

    public int Count { get; private set; }

    public List<string>? Names { get; } = keepsNames ? [] : null;

    public void Clear()
    {
        (Count, nextTemplate) = (0, 0);
        Names?.Clear();
    }

    /// <param name="template">The template's number, which saved models depend on.</param>
    /// <param name="name">The template in words.</param>
    /// <param name="value">What the template found.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(uint template, string name, Atom value)
    {
        Hashes[Count++] = Atom.Mix(template, value.Hash);
        Names?.Add(name + " = " + value.Text);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(uint template, string name, Atom first, Atom second)
    {
        Hashes[Count++] = Atom.Mix(template, (first & second).Hash);
        Names?.Add(name + " = " + first.Text + ", " + second.Text);
    }

    /// <summary>Adds a row of unnamed features, whose templates are numbered in the order that they come since <see cref="Clear"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Atom a, Atom b, Atom c, Atom d, Atom e, Atom f)
    {
        (uint[] hashes, int at, uint template) = (Hashes, Count, nextTemplate);
        (hashes[at], hashes[at + 1], hashes[at + 2]) = (
            Atom.Mix(template, a.Hash),
            Atom.Mix(template + 1, b.Hash),
            Atom.Mix(template + 2, c.Hash)
        );
        (hashes[at + 3], hashes[at + 4], hashes[at + 5]) = (
            Atom.Mix(template + 3, d.Hash),
            Atom.Mix(template + 4, e.Hash),
            Atom.Mix(template + 5, f.Hash)
        );
        (Count, nextTemplate) = (at + 6, template + 6);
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
