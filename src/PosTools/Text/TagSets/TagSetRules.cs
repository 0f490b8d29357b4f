namespace PosTools.Text.TagSets;

/// <summary>How the tag sets relate to each other.</summary>
internal static class TagSetRules
{
    public const int Count = (int)TagSet.Claws7 + 1;

    /// <summary>The sets that tags can be converted to, from the finest to the coarsest.</summary>
    public static readonly TagSet[] Targets = [TagSet.Penn, TagSet.Universal, TagSet.Universal12];

    /// <summary>Whether the set is one of <see cref="Targets"/>.</summary>
    public static bool IsTarget(TagSet set) => set is TagSet.Penn or TagSet.Universal or TagSet.Universal12;

    /// <summary>Whether both sets are among <see cref="Targets"/>, and the first is no finer than the second.</summary>
    public static bool IsCoarserOrSame(TagSet set, TagSet other) => IsTarget(other) && CanGive(other, set);

    /// <summary>Whether tags of one set settle those of another, which holds when the other is no finer.</summary>
    public static bool CanGive(TagSet own, TagSet wanted) =>
        wanted switch
        {
            _ when wanted == own => true,
            TagSet.Universal12 => own != TagSet.Custom,
            TagSet.Universal => own is TagSet.Penn or TagSet.Brown or TagSet.Claws5 or TagSet.Claws7,
            _ => false,
        };
}
