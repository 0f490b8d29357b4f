using System.Runtime.CompilerServices;

namespace PosTools.Algorithms.Splitters.Boundaries;

/// <summary>What a large text says of a word, in any letter case, packed into sixteen bits.</summary>
/// <param name="Bits">0 for a word that the text does not have.</param>
internal readonly record struct WordTraits(int Bits)
{
    // Where each part starts. The lowest bit is set for every known word.
    private const int CapitalsAt = 1;
    private const int StartsAt = 4;
    private const int EndsAt = 6;
    private const int TagAt = 8;
    private const int CommonAt = 13;
    private const int VerbAt = 14;

    public bool IsKnown => Bits != 0;

    /// <summary>
    /// How often it has a capital inside a sentence, in steps from 1; 0 when it was never inside one.
    /// </summary>
    public int Capitals => Part(CapitalsAt, StartsAt);

    /// <summary>How often it starts a sentence, in steps from 0 to 3.</summary>
    public int Starts => Part(StartsAt, EndsAt);

    /// <summary>How often a full stop or the like follows it, in steps from 0 to 3.</summary>
    public int Ends => Part(EndsAt, TagAt);

    /// <summary>Its commonest Universal tag, as an index from 1; 0 when the treebank lacks it.</summary>
    public int Tag => Part(TagAt, CommonAt);

    /// <summary>Whether it is an ordinary word, and not only a name, an abbreviation or jargon.</summary>
    public bool IsCommon => Part(CommonAt, VerbAt) == 1;

    /// <summary>Whether it is a verb's base form.</summary>
    public bool IsVerb => Part(VerbAt, VerbAt + 1) == 1;

    public static WordTraits Of(int capitals, int starts, int ends, int tag, bool isCommon, bool isVerb)
    {
        int steps = (capitals << CapitalsAt) | (starts << StartsAt) | (ends << EndsAt);
        int common = isCommon ? 1 << CommonAt : 0;
        int verb = isVerb ? 1 << VerbAt : 0;
        return new WordTraits(1 | steps | (tag << TagAt) | common | verb);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Part(int start, int end) => (Bits >> start) & ((1 << (end - start)) - 1);
}
