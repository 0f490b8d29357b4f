using System.Runtime.CompilerServices;

namespace PosTools.Infrastructure.Numerics;

/// <summary>A hashed value in a feature. Saved models depend on these hash functions, so they never change.</summary>
internal readonly struct Atom
{
    /// <summary>Stands for a word or tag beyond the ends of the sentence.</summary>
    public static readonly Atom Edge = "<edge>";

    private const uint FnvOffsetBasis = 2166136261;
    private const uint FnvPrime = 16777619;

    // Two of SplitMix64's multipliers.
    private const ulong FirstMultiplier = 0x9E3779B97F4A7C15;
    private const ulong SecondMultiplier = 0xBF58476D1CE4E5B9;
    private const int FoldShift = 29;

    private static readonly Atom Yes = "yes";
    private static readonly Atom No = "no";

    public Atom(uint hash, string? text = null)
    {
        Hash = hash;
        Text = text;
    }

    public uint Hash { get; }

    /// <summary>The value in words; null for a combination.</summary>
    public string? Text { get; }

    public static implicit operator Atom(string text) => new(HashOf(text), text);

    /// <summary>Combines two values, in order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Atom operator &(Atom first, Atom second) => new(Mix(first.Hash, second.Hash));

    public static Atom Of(bool value) => value ? Yes : No;

    /// <summary>FNV-1a over UTF-16 units.</summary>
    public static uint HashOf(string text)
    {
        uint hash = FnvOffsetBasis;
        foreach (char c in text)
        {
            hash = (hash ^ c) * FnvPrime;
        }

        return hash;
    }

    /// <summary>Hashes a pair. A product's high bits depend on all of its input, so those are the ones kept.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Mix(uint first, uint second)
    {
        ulong pair = ((ulong)first << 32) | second;
        ulong product = pair * FirstMultiplier;
        ulong folded = product ^ (product >> FoldShift);
        return (uint)((folded * SecondMultiplier) >> 32);
    }
}
