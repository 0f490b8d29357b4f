using System.Runtime.CompilerServices;

namespace PosTools.Ground.Numerics;

/// <summary>A hashed value in a feature. Saved models depend on these hash functions, so they never change.</summary>
internal readonly struct Atom
{
    /// <summary>Stands for a word or tag beyond the ends of the sentence.</summary>
    public static readonly Atom Edge = "<edge>";

    private static readonly Atom Yes = "yes";
    private static readonly Atom No = "no";

    public Atom(uint hash, string? text = null) => (Hash, Text) = (hash, text);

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
        uint hash = 2166136261;
        foreach (char c in text)
        {
            hash = (hash ^ c) * 16777619;
        }

        return hash;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Mix(uint first, uint second)
    {
        ulong product = (((ulong)first << 32) | second) * 0x9E3779B97F4A7C15;
        product = (product ^ (product >> 29)) * 0xBF58476D1CE4E5B9;
        return (uint)(product >> 32);
    }
}
