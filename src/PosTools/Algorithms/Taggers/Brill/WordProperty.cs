namespace PosTools.Algorithms.Taggers.Brill;

/// <summary>What a Brill rule can look at. Saved models depend on the numbers.</summary>
internal enum WordProperty
{
    /// <summary>The word's current tag: the one property that changes as rules apply.</summary>
    Tag,

    /// <summary>The simplified word.</summary>
    Word,

    /// <summary>The tags that the word commonly takes, such as <c>NN|VB</c>.</summary>
    UsualTags,

    /// <summary>Its pattern of capitals, digits and marks.</summary>
    Shape,

    LastLetters,

    /// <summary>Any number of last letters. Only written rules test it.</summary>
    Ending,
}
