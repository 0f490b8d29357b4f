namespace PosTools.Answers.Messages;

/// <summary>How readily a word is taken for a name.</summary>
internal enum WordRank
{
    /// <summary>It says what happened, as verbs, adjectives and negations do. It is never a name.</summary>
    Fixed,

    /// <summary>An identifier from a program, such as <c>SCREEN_ON</c> or <c>getTasks</c>.</summary>
    Identifier,

    /// <summary>A common noun, or a word that could be one.</summary>
    Noun,

    /// <summary>A proper noun.</summary>
    Proper,
}
