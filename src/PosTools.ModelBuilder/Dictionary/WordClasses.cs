namespace PosTools.ModelBuilder.Dictionary;

/// <summary>What WordNet says that a spelling can be.</summary>
[Flags]
internal enum WordClasses
{
    None = 0,
    Noun = 1 << 0,
    Plural = 1 << 1,
    Verb = 1 << 2,
    ThirdPerson = 1 << 3,
    Past = 1 << 4,
    Gerund = 1 << 5,
    Adjective = 1 << 6,
    Compared = 1 << 7,
    Adverb = 1 << 8,
    Name = 1 << 9,

    /// <summary>It can be a noun too, but WordNet has met it more often, or in more senses, as a verb.</summary>
    MostlyVerb = 1 << 10,
}
