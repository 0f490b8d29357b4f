using PosTools.Infrastructure.Numerics;

namespace PosTools.Algorithms.Taggers.Brill;

/// <summary>The left side of a rule in training: a current tag, and numbered values for a template's slots.</summary>
internal readonly record struct BrillCondition(int Template, int From, int First, int Second, int Third)
{
    private const int TemplateBits = 8;
    private const int OddMultiplier = 65_599;

    public override int GetHashCode()
    {
        uint tagAndTemplate = (uint)((From << TemplateBits) | Template);
        uint laterSlots = (uint)((Second * OddMultiplier) + Third);
        return (int)Atom.Mix(Atom.Mix(tagAndTemplate, (uint)First), laterSlots);
    }
}
