namespace PosTools;

/// <summary>What to count words by.</summary>
public enum CountBy
{
    /// <summary>Their tag.</summary>
    Tag,

    /// <summary>Their Universal tag.</summary>
    UniversalTag,

    /// <summary>Content, Function or Punctuation.</summary>
    Category,

    /// <summary>Their dictionary form; the word itself where it has none.</summary>
    Lemma,

    /// <summary>What their spelling shows them to be: see <see cref="Token.Kind"/>.</summary>
    Kind,

    /// <summary>The word as it is written.</summary>
    Text,
}
