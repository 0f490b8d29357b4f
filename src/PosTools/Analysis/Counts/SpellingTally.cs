using System.Runtime.CompilerServices;
using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Models;
using PosTools.Text.Splitting;

namespace PosTools.Analysis.Counts;

/// <summary>
/// Counts pairs of a spelling and a tag, so that each pair is named once however often it comes. Only a new pair makes
/// a string.
/// </summary>
/// <param name="nameOf">Takes a spelling and its tag, which is <see cref="AsName"/> for a passage's name.</param>
internal sealed class SpellingTally(Func<string, int, string> nameOf) : Tally
{
    public const int AsName = -1;

    private const uint FnvPrime = 16777619;

    /// <summary>
    /// A power of two of them, at most half in use. A pair takes the first free one from its hash on.
    /// </summary>
    private Slot[] slots = new Slot[1 << 12];
    private int used;

    public override void Report(Action<string, long> receive)
    {
        foreach (Slot slot in slots)
        {
            if (slot.Spelling is not null)
            {
                receive(nameOf(slot.Spelling, slot.Tag), slot.Count);
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    protected override void Add(TaggedBuffer sentence)
    {
        char[] text = sentence.Words.Chars;
        for (int word = 0; word < sentence.Count; word++)
        {
            ref WordPlace place = ref sentence.Words.Places[word];
            int tag = place.IsName ? AsName : sentence.Choices.Tags[word];
            uint hash = HashOf(text, place.Start, place.Length, tag);
            int at = (int)hash & (slots.Length - 1);
            while (
                slots[at].Spelling is { } spelling
                && !(slots[at].Hash == hash && slots[at].Tag == tag && IsSame(spelling, text, place))
            )
            {
                at = (at + 1) & (slots.Length - 1);
            }

            slots[at].Count++;
            if (slots[at].Spelling is null)
            {
                Fill(at, new string(text, place.Start, place.Length), tag, hash);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint HashOf(char[] text, int start, int length, int tag)
    {
        uint hash = 1;
        for (int i = start; i < start + length; i++)
        {
            hash = (hash ^ text[i]) * FnvPrime;
        }

        return Atom.Mix(hash, (uint)tag);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSame(string spelling, char[] text, in WordPlace place)
    {
        bool isSame = spelling.Length == place.Length;
        for (int i = 0; isSame && i < spelling.Length; i++)
        {
            isSame = spelling[i] == text[place.Start + i];
        }

        return isSame;
    }

    private void Fill(int at, string spelling, int tag, uint hash)
    {
        slots[at] = new Slot
        {
            Spelling = spelling,
            Tag = tag,
            Hash = hash,
            Count = 1,
        };
        used++;
        if (2 * used > slots.Length)
        {
            Grow();
        }
    }

    private void Grow()
    {
        var larger = new Slot[2 * slots.Length];
        foreach (Slot slot in slots)
        {
            int at = (int)slot.Hash & (larger.Length - 1);
            while (slot.Spelling is not null && larger[at].Spelling is not null)
            {
                at = (at + 1) & (larger.Length - 1);
            }

            larger[at] = slot.Spelling is null ? larger[at] : slot;
        }

        slots = larger;
    }

    private struct Slot
    {
        public string? Spelling;
        public long Count;
        public uint Hash;
        public int Tag;
    }
}
