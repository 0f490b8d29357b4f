namespace PosTools.Analysis.Messages;

/// <summary>How readily a word is taken for a name.</summary>
internal enum WordRank
{
    /// <summary>A listed outcome or action, or the type of an exception. It is never a name.</summary>
    Outcome,

    /// <summary>By its tag it says what happened, as verbs, adjectives and function words do.</summary>
    Predicate,

    /// <summary>An identifier from a program, such as <c>SCREEN_ON</c> or <c>getTasks</c>.</summary>
    Identifier,

    /// <summary>A common noun, or a word that could be one.</summary>
    Noun,

    /// <summary>A proper noun.</summary>
    Proper,
}
